"""The wheel, in a new environment outside the checkout, with the dependencies it declares."""

import json
import os
import shutil
import subprocess
import sys

from tests.chapters import ROOT


def call(*command, **options):
    result = subprocess.run(command, capture_output=True, **options)
    assert result.returncode == 0, (result.stdout + result.stderr).decode(errors="replace")
    return result.stdout


def test_the_wheel_works_away_from_the_checkout(tmp_path):
    call(sys.executable, "-m", "build", "--outdir", tmp_path, ROOT)  # by way of the source archive
    call(sys.executable, "-m", "venv", tmp_path / "env")
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    python = shutil.which("python", path=scripts)
    [wheel] = tmp_path.glob("*.whl")
    call(python, "-m", "pip", "install", "--no-compile", "-c", ROOT / "constraints.txt", wheel)

    def hxlib(*arguments, encoding="utf-8"):
        environment = os.environ | {"PYTHONIOENCODING": encoding, "PYTHONPATH": ""}
        return call(shutil.which("hxlib", path=scripts), *arguments, cwd=tmp_path, env=environment)

    for command in ("house", "rerate", "annual"):
        assert b"usage" in hxlib(command, "--help", encoding="cp437")
        assert hxlib(command, "--example", "--out", f"{command}.html", encoding="cp1252")
        assert "<img" in (tmp_path / f"{command}.html").read_text(encoding="utf-8")
        assert json.loads(hxlib(command, "--example", "--json", encoding="cp437"))

    hxlib("lab", "Übungen 1", "--no-start")
    copies = {path.name: path.read_bytes() for path in (tmp_path / "Übungen 1").iterdir()}
    assert copies == {path.name: path.read_bytes() for path in ROOT.glob("notebooks/*.ipynb")}

    export = "from hxlib.explorer import *; explore('t')(lambda: []).to_html('alone.html')"
    call(python, "-c", export, cwd=tmp_path)
    assert "class HxExplorer" in (tmp_path / "alone.html").read_text(encoding="utf-8")
