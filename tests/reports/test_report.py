import csv
import json
import os

import numpy as np
import openpyxl
import pytest

from hxlib import InputError
from hxlib.explorer import Axis, Bars
from hxlib.reports import terminal
from hxlib.reports.content import Field, Figure, Section
from hxlib.reports.report import Report

NAMES = ["=1+1", "<b>x</b>", "@a", "-1.10", "a;=2", "\x1b[31mred\x07\ufffe", "#N/A", "$\\x$"]


def report(**more):
    values = np.array([1.25, np.nan, np.inf, -0.001, 5, 6, 7, 8])
    fields = [Field("name", "Name", NAMES), Field("x", "Φ", values, "°C", 2)]
    sections = [Section("rows", "Rows: <all>", fields)]
    return Report("<b>T</b>", summary=NAMES, warnings=NAMES, sections=sections, **more)


def test_json_has_no_nan_and_keeps_the_text():
    data = json.loads(report(values={"a": {"b": np.float64("nan"), "c": np.arange(2)}}).to_json())
    assert data["a"] == {"b": None, "c": [0, 1]}
    assert [row["name"] for row in data["rows"]] == NAMES
    assert [row["x"] for row in data["rows"]][:3] == [1.25, None, None]


@pytest.mark.parametrize(("comma", "delimiter", "number"), [(0, ",", "1.25"), (1, ";", "1,25")])
def test_csv_opens_in_excel_and_starts_no_formula(tmp_path, comma, delimiter, number):
    report(decimal_comma=comma).save(tmp_path / "r.csv")
    text = (tmp_path / "r.csv").read_text(encoding="utf-8")
    assert text.startswith("\ufeff")
    rows = list(csv.reader(text[1:].splitlines(), delimiter=delimiter))
    assert rows[:3] == [["Name", "Φ (°C)"], ["'=1+1", number], ["<b>x</b>", ""]]
    assert [row[0] for row in rows[3:6]] == ["'@a", "'-1.10", "a;'=2"]


def test_xlsx_holds_text_as_text_and_numbers_as_numbers(tmp_path):
    report().save(tmp_path / "r.XLSX")
    book = openpyxl.load_workbook(tmp_path / "r.XLSX")
    assert {cell.data_type for sheet in book for cell in sheet["A"]} == {"s"}
    assert [cell.value for cell in book.worksheets[0][2]] == ["=1+1", 1.25]


@pytest.mark.filterwarnings("error::UserWarning")
def test_the_page_escapes_text_and_holds_its_plots(tmp_path):
    bars = Bars(Axis("x", ""), {"$\\x$ 浴室": 1.0})
    report(figures=[Figure('"><b>', [bars])]).save(tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "<b>" not in page and "\x1b" not in page
    assert "&lt;b&gt;x&lt;/b&gt;" in page and "data:image/png;base64," in page
    assert "body" not in report()._repr_html_().replace("tbody", "")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp437", "ascii"])
def test_text_suits_the_console_and_its_columns_stay_aligned(encoding):
    text = terminal.text(report(), encoding)
    assert text.encode(encoding) and "\x1b" not in text and "\x07" not in text
    table = text.split("Rows: <all>\n")[1].splitlines()
    assert len({len(line) for line in table}) == 1


def test_an_input_is_never_replaced_under_any_name(tmp_path):
    source = tmp_path / "in.csv"
    source.write_text("mine")
    (tmp_path / "sub").mkdir()
    os.link(source, tmp_path / "linked.csv")
    for name in ["in.csv", "sub/../in.csv", "linked.csv"]:
        with pytest.raises(InputError, match="is an input"):
            report(inputs=[source]).save(tmp_path / name)
    assert source.read_text() == "mine"


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "r.csv").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        report().save(tmp_path / "r.csv")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
