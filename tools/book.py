"""Build the site into book/_build/html: ``python run.py book``."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tools import pages

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "book" / "_build"


def build() -> int:
    shutil.rmtree(BUILD, ignore_errors=True)
    # Sphinx wants all pages under one folder, and Windows has no dependable links.
    source = BUILD / "source"
    skipped = shutil.ignore_patterns("_build", ".ipynb_checkpoints")
    shutil.copytree(ROOT / "book", source, ignore=skipped)
    for notebook in (ROOT / "notebooks").glob("*.ipynb"):
        if notebook.name != "00_start.ipynb":
            shutil.copy(notebook, source)
    (source / "_parts").mkdir()
    for name, text in pages.parts().items():
        (source / "_parts" / name).write_text(text, encoding="utf-8")

    # A kernel would report this on standard error, on a new machine, and so fail its notebook.
    import matplotlib.font_manager  # noqa: F401

    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build"]
    options = [str(source), "--path-output", str(BUILD.parent), "--warningiserror", "--keep-going"]
    environment = os.environ | {"HXLIB_VIEW": "site", "PYTHONUTF8": "1"}
    print("Running the notebooks and building the site", flush=True)
    return subprocess.call([*command, *options, "--quiet"], cwd=ROOT, env=environment)


if __name__ == "__main__":
    sys.exit(build())
