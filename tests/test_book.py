"""The reference pages name only what exists, and the code on them passes ruff."""

import re
import subprocess
import sys

import pytest

from tests.chapters import PAGES, ROOT, code_cells


@pytest.mark.parametrize("page", ["nomenclature", "formulas"])
def test_names_in_code_exist(page):
    source = "\n".join(path.read_text(encoding="utf-8") for path in ROOT.glob("hxlib/**/*.py"))
    defined = set(re.findall(r"(?:def|class) (\w+)", source) + re.findall(r"(\w+): ", source))
    text = (ROOT / f"book/{page}.md").read_text(encoding="utf-8")
    named = {part for name in re.findall(r"`(.+?)`", text) for part in name.split(".")}
    assert len(named) > 20
    assert named <= defined


@pytest.mark.parametrize(
    "path",
    [*(p for p in PAGES if p.suffix == ".md"), ROOT / "book/dataframes.md"],
    ids=lambda p: p.stem,
)
def test_code_cells_pass_ruff(path):
    command = [sys.executable, "-m", "ruff", "check", "--ignore", "ANN,B018", "-"]
    code = "\n".join(code_cells(path)).encode()
    result = subprocess.run(command, input=code, cwd=ROOT, capture_output=True)
    assert result.returncode == 0, result.stdout.decode()


def test_the_teachers_example_has_twenty_lines():
    [cell] = code_cells(ROOT / "book/teaching.md")
    assert len(cell.splitlines()) <= 20
