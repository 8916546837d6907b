"""Set up the Heat Exchanger Handbook in a folder of its own, .venv, and start it.

python run.py              open the chapters in JupyterLab; options go on to JupyterLab
python run.py book         build the site into book/_build/html, or only the pages named
python run.py test         run every check
python run.py refresh      run the notebooks, or those named, and store their outputs
python run.py benchmark    measure speed, and rewrite the figures on the page "Speed"
python run.py pin          write the versions of all dependencies into constraints.txt
python run.py hxlib ...    the hxlib command, as in: python run.py hxlib house --example
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036  (an older Python must get as far as this message)
    sys.exit("The handbook needs Python 3.11 or later: https://www.python.org/downloads/")

import hashlib
import os
import platform
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")

#: The Pythons for which constraints.txt has versions with wheels.
OLDEST, NEWEST = (3, 11), (3, 15)

#: The optional dependencies that each task needs.
EXTRAS = {"lab": "", "hxlib": "", "book": "book"} | dict.fromkeys(
    ["test", "refresh", "benchmark", "pin"], "book,test"
)

PYTEST = ["pytest", "-q", "-n", "2"]
UNIT_TESTS = [*PYTEST, "--dist", "worksteal", "--ignore", "tests/browser"]
#: The browser tests need these. Neither fills two cores, so they run beside the unit tests.
PREPARATIONS = [["tools.book"], ["tools.browsers"]]


def install(extras: str) -> None:
    """Make the environment. A step leaves its stamp when it is whole, so a broken run resumes."""
    files = [(ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt")]
    state = hashlib.sha256(b"".join([*files, os.fsencode(ROOT)])).hexdigest()
    made, installed = ENVIRONMENT / "made", ENVIRONMENT / "installed"
    maker = "\n".join([str(ROOT), sys.base_prefix, platform.python_version(), platform.machine()])

    if not PYTHON.exists() or read(made) != maker:
        print("Making a Python environment in .venv", flush=True)
        # An environment holds its own path and its Python, so ours is made anew if either changed.
        # One without our stamp is half made or the user's own, and is completed.
        command = [sys.executable, "-m", "venv", *(["--clear"] if read(made) else [])]
        if Path(sys.prefix) != ENVIRONMENT and subprocess.call([*command, ENVIRONMENT]):
            sys.exit("That failed. On Debian or Ubuntu, install the package python3-venv first.")
        made.write_text(maker, encoding="utf-8")
    if read(installed).startswith(f"{state} {extras}"):
        return

    print("Installing. This needs the internet, and takes a few minutes once.", flush=True)
    installed.unlink(missing_ok=True)
    # pip writes INSTALLER last. Without it a package was cut off, yet would count as installed.
    for record in list(ENVIRONMENT.glob("[Ll]ib/**/site-packages/*.dist-info")):
        if not (record / "INSTALLER").exists():
            shutil.rmtree(record)
    target = f".[{extras}]" if extras else "."
    pins = ["-c", "constraints.txt"]
    if sys.version_info[:2] > NEWEST:
        pins = []
        print(
            f"Python {platform.python_version()} is newer than the tested packages, "
            f"so their newest versions are installed. If that fails, use Python 3.{NEWEST[1]}.",
            flush=True,
        )
    if call(
        "pip", "install", "--disable-pip-version-check", "--prefer-binary", *pins, "-e", target
    ):
        sys.exit(
            "The installation failed; pip's message is above. Run the same command to resume.\n"
            "On Windows, keep the handbook in a folder with a short path."
        )
    installed.write_text(f"{state} {extras}", encoding="utf-8")


def read(stamp: Path) -> str:
    return stamp.read_text(encoding="utf-8") if stamp.exists() else ""


def call(*command: str, folder: Path = ROOT) -> int:
    """Run a module in the environment."""
    path = os.pathsep.join([str(SCRIPTS), os.environ.get("PATH", "")])
    with subprocess.Popen(
        [PYTHON, "-m", *command], cwd=folder, env=os.environ | {"PATH": path}
    ) as process:
        while True:
            try:
                return process.wait()
            except KeyboardInterrupt:
                continue  # the child gets Ctrl+C too, and JupyterLab asks before it stops


def steps(task: str, options: list[str]) -> list[list[str]]:
    """The commands of a task."""
    return {
        "lab": [["hxlib.commands.lab", "notebooks", *options]],
        "hxlib": [["hxlib", *options]],
        "book": [["tools.book", *options]],
        "refresh": [["tools.refresh", *(str(Path(name).resolve()) for name in options)]],
        "benchmark": [["tools.book"], ["tests.benchmarks.report"]],
        "pin": [["tools.pin", *options]],
        "test": [
            ["ruff", "check"],
            ["ruff", "format", "--check"],
            ["mypy"],
            ["deno", "lint"],
            ["deno", "fmt", "--check"],
            UNIT_TESTS,
            [*PYTEST, "--dist", "loadscope", "--nbval", "--nbval-current-env", "notebooks"],
            [*PYTEST, "--dist", "worksteal", "tests/browser"],
        ],
    }[task]


def main(arguments: list[str]) -> int:
    first = arguments[0] if arguments else ""
    task, options = (first, arguments[1:]) if first in EXTRAS else ("lab", arguments)
    if first in ("-h", "--help"):
        print(__doc__)
        return 0
    if first and first not in EXTRAS and not first.startswith("-"):
        sys.exit(f"There is no task {first!r}.\n\n{__doc__}")
    if options and task in ("test", "benchmark"):
        sys.exit(f"The task {task} takes no options.")
    # hxlib's own output may be JSON for another program, so the set-up talks on standard error.
    output = os.dup(1)
    os.dup2(2, 1)
    install(EXTRAS[task])
    os.dup2(output, 1)
    for command in steps(task, options):
        if task == "test":
            print("\n==", *command, flush=True)
        if command == UNIT_TESTS:
            with ThreadPoolExecutor() as pool:
                jobs = [pool.submit(call, *each) for each in [command, *PREPARATIONS]]
            status = max((job.result() for job in jobs), key=abs)
        else:
            status = call(*command, folder=Path.cwd() if task == "hxlib" else ROOT)
        if status:
            return status
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
