"""Open JupyterLab on the start page of a folder of chapters."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

__all__: list[str] = []


def start(folder: Path, options: Sequence[str] = ()) -> None:
    """Run JupyterLab in this process until it is shut down."""
    from jupyterlab.labapp import LabApp

    arguments = [
        f"--ServerApp.root_dir={folder.resolve()}",
        "--LabApp.default_url=/lab/tree/00_start.ipynb",
        f"--LabApp.app_settings_dir={Path(__file__).with_name('jupyter_settings')}",
        # Browsers in a sandbox, such as Ubuntu's Firefox, may not open Jupyter's redirect file.
        "--ServerApp.use_redirect_file=False",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        arguments.append("--allow-root")  # in a container there is often no other user
    print("Starting JupyterLab. Keep this window open; press Ctrl+C twice to stop.", flush=True)
    sys.argv[1:] = [*arguments, *options]
    LabApp.launch_instance()


if __name__ == "__main__":
    start(Path(sys.argv[1]), sys.argv[2:])
