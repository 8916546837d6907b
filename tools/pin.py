"""Write constraints.txt: ``python run.py pin``, with ``--upgrade`` to take newer versions."""

import subprocess
import sys

# Universal: one file for every platform and Python. No header: it would name this machine.
_OPTIONS = "--universal --python-version 3.11 --all-extras --no-annotate --no-header --quiet"

if __name__ == "__main__":
    command = ["uv", "pip", "compile", "pyproject.toml", "-o", "constraints.txt", *_OPTIONS.split()]
    sys.exit(subprocess.call([sys.executable, "-m", *command, *sys.argv[1:]]))
