import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from hxlib import __version__
from hxlib.cli import COMMANDS, main

HXLIB = [sys.executable, "-m", "hxlib"]


def test_help_lists_the_commands_and_loads_none_of_them():
    code = (
        "import sys; from hxlib.cli import main; main(['--help']); main(['--version']);"
        "assert not any(m.startswith(('hxlib.commands', 'hxlib.jobs')) for m in sys.modules);"
        "[main([name, '--help']) for name in sys.argv[1:]];"
        "assert not {'pandas', 'matplotlib', 'openpyxl', 'scipy'} & set(sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code, "house"], capture_output=True, check=True)
    assert all(word.encode() in done.stdout for word in [*COMMANDS, __version__, "--spread"])


def test_numbers_take_a_decimal_comma_and_a_minus_sign(capsys):
    assert main(["house", "--example", "--spread", "7,5", "--outdoor", "-12,5", "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert (data["spread"], data["heating_curve"][0]["t_outdoor"]) == (7.5, -12.5)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["boat"], "invalid choice"),
        (["house"], "give one of"),
        (["house", "a.csv", "--example"], "give one of"),
        (["house", "missing.csv"], "no such file"),
        (["house", "."], "is a folder"),
        (["house", "--example", "--spread", "nan"], "“nan” is not a number"),
        (["house", "--example", "--spread", "0"], "--spread: “0” must be from"),
        (["house", "--example", "--supply", "55W"], "unknown unit"),
        (["house", "--example", "--out", "r.pdf"], "must end in .csv, .xlsx or .html"),
        (["house", "--example", "--json", "--out", "none/r.csv"], "there is no folder"),
        (["house", "--example", "--\x1b"], "unrecognized"),
    ],
)
def test_a_refusal_is_short_and_alone(words, message, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(words) != 0
    out, err = capsys.readouterr()
    assert message in err and len(err.splitlines()) <= 2 and "\x1b" not in err
    assert not out and not list(tmp_path.iterdir())


def test_a_locked_file(capsys, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Path, "open", locked)
    assert main(["house", __file__]) == 1
    assert "open in another program" in capsys.readouterr().err


@pytest.mark.parametrize("encoding", ["cp1252", "cp437"])
def test_a_console_that_is_not_utf8(tmp_path, encoding):
    (tmp_path / "a.csv").write_text("Room,Heat load,Rating\nKüche Ω浴,500,900", encoding="utf-8")
    done = subprocess.run(
        [*HXLIB, "house", tmp_path / "a.csv"],
        capture_output=True,
        check=True,
        env=os.environ | {"PYTHONIOENCODING": encoding},
    )
    assert "Küche" in done.stdout.decode(encoding)


def test_a_closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*HXLIB, "house", "--example"], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")
