"""The handbook as a zip file. It asks no git, so a site can be built from that file in turn."""

import zipfile
from pathlib import Path

#: By name and by kind, since users keep their own room lists and results beside our files.
_OURS = (
    ".ci/run",
    ".gitattributes",
    ".github/workflows/*.yml",
    ".gitignore",
    "LICENSE",
    "README.md",
    "constraints.txt",
    "deno.json",
    "environment.yml",
    "pyproject.toml",
    "run.py",
    "notebooks/*.ipynb",
    "tests/release/*/*",
    "hxlib/py.typed",
    *(f"book/**/*.{kind}" for kind in ("md", "yml", "css", "svg", "png")),
    *(
        f"{folder}/**/*.{kind}"
        for folder in ("hxlib", "tools", "tests")
        for kind in ("py", "js", "css", "json", "html")
    ),
)
_MADE = {"_build", "__pycache__", ".ipynb_checkpoints"}


def write(root: Path, target: Path) -> None:
    names = {path.relative_to(root) for pattern in _OURS for path in root.glob(pattern)}
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name in sorted(names):
            if _MADE.isdisjoint(name.parts):
                archive.write(root / name, Path("handbook", name))
