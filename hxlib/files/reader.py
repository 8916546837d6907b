"""Read a table from a .csv, .txt or .xlsx file, as people save them."""

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import islice, zip_longest
from pathlib import Path

import numpy as np

from hxlib.checks import InputError
from hxlib.files.headings import Column, Headings, Match
from hxlib.files.numbers import parse
from hxlib.files.quantities import BLANKS, NumberColumn
from hxlib.files.sheet import (
    HEADING_ROWS,
    MAX_ROWS,
    Cell,
    Sheet,
    Stored,
    column_letter,
    read_bytes,
    too_many_rows,
)
from hxlib.files.table import Table, listed, quoted
from hxlib.files.text_sheet import read_text_sheet
from hxlib.files.times import read_times
from hxlib.files.units import Quantity

#: A word that marks a row of sums or means.
TOTAL = re.compile(
    r"(?<![^\W\d_])(?:(?:sub|grand)?-?totals?|sum|\w*summen?|(?:ins)?gesamt(?:\w*last|ergebnis)?"
    r"|ergebnis|übertrag|average|mean|mittel(?:wert)?|durchschnitt|[σ∑])(?![^\W\d_])",
    re.IGNORECASE,
)


def read_table(
    path: str | Path,
    columns: Sequence[Column],
    *,
    check: Callable[[Table], None] | None = None,
    keep_all_rows: bool = False,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Table:
    """Read these columns, or raise one `InputError` with a line for every problem.

    ``check`` is called before that, to add problems of its own with `Table.problem`.
    Rows of totals and footnotes are left out and noted, unless ``keep_all_rows`` leaves that to
    ``check``. ``sheet`` chooses among a workbook's sheets; ``encoding`` overrides the guess.
    """
    path, headings = Path(path), Headings(columns)
    found, several = _choose(_sheets(path, headings, sheet, encoding), path, headings)
    table = Table(f"{path.name}, sheet {found.name}" if several else path.name, notes=found.notes)
    heading, body = _split(found, headings, table)
    if len(body) > MAX_ROWS:
        raise too_many_rows(path)
    matches = _assign(heading, headings, table)
    _gather(found, heading, body, table)
    _convert(matches, found.delimiter, table)
    if not keep_all_rows:
        _drop_remarks(table)
    if check:
        check(table)
    if hidden := [row for row in table.rows if row in found.hidden_rows]:
        table.warnings.append(
            f"Hidden rows are included: {listed(hidden)}. Delete them if they should not count."
        )
    table.raise_problems()
    if not table.rows:
        raise InputError(f"{table.source} has headings, but no rows of data below them")
    return table


def _sheets(path: Path, headings: Headings, name: str | None, encoding: str | None) -> list[Sheet]:
    data = read_bytes(path)
    if data.startswith(b"PK\x03\x04"):
        from hxlib.files.workbook import read_workbook

        return read_workbook(data, path, name)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            f"{path.name} is an old .xls file or has a password: save it as a plain .xlsx or .csv"
        )
    if name:
        raise InputError(f"{path.name} is no workbook, so it has no sheet {name!r}")
    return [read_text_sheet(data, path, encoding, lambda row: _score(row, headings))]


def _named(row: Sequence[Cell], headings: Headings) -> set[str]:
    return {m.column.name for cell in row if (m := headings.match(str(cell)))}


def _score(row: Sequence[Cell], headings: Headings) -> int:
    names = _named(row, headings)
    return sum(100 if column.required else 1 for column in headings.columns if column.name in names)


def _heading_row(sheet: Sheet, headings: Headings) -> int:
    head = islice(sheet.rows, HEADING_ROWS)
    scores = {number: _score(sheet.rows[number], headings) for number in head}
    # The first row with all that is required: rows above a later, fuller one may hold data.
    enough = max(2, 100 * sum(column.required for column in headings.columns))
    wide = max((len(_named(sheet.rows[number], headings)) for number in scores), default=0)
    for number, score in scores.items():
        if score >= enough and 2 * len(_named(sheet.rows[number], headings)) > wide:
            return number
    return max(scores, key=scores.__getitem__, default=0)


def _choose(sheets: list[Sheet], path: Path, headings: Headings) -> tuple[Sheet, bool]:
    """The one sheet that holds the table, and whether there are others."""
    sheets = [sheet for sheet in sheets if sheet.rows]
    if not sheets:
        raise InputError(f"{path.name} is empty")
    required = [column for column in headings.columns if column.required]
    rows = [(sheet, _heading_row(sheet, headings)) for sheet in sheets]
    rows.sort(key=lambda pair: -_score(pair[0].rows[pair[1]], headings))
    enough = max(1, 100 * len(required))
    fit = [(s, n) for s, n in rows if _score(s.rows[n], headings) >= enough]
    filled = [sheet for sheet, number in fit if max(sheet.rows) > number]
    if len(filled) > 1:
        raise InputError(
            f"{path.name} has such a table on several sheets "
            f"({listed([quoted(sheet.name) for sheet in filled])}): "
            "choose one with --sheet, or put them together on one"
        )
    if fit:
        return (filled or [fit[0][0]])[0], len(sheets) > 1
    sheet, number = rows[0]
    names = _named(sheet.rows[number], headings)
    missing = [column for column in required or headings.columns if column.name not in names]
    wanted = (" and " if required else " or ").join(
        f"{c.name} (or {', '.join(map(quoted, c.synonyms[:2]))})" if c.synonyms else c.name
        for c in missing[:4]
    )
    seen = listed([quoted(str(cell)) for cell in sheet.rows[number] if cell])
    raise InputError(f"{path.name} has no column headed {wanted}.\nRow {number} has: {seen}")


def _split(sheet: Sheet, headings: Headings, table: Table) -> tuple[list[str], list[int]]:
    """The headings, joined with a second row of units if there is one, and the rows below."""
    table.heading_row = number = _heading_row(sheet, headings)
    table.titles = [" ".join(map(str, r)).strip() for n, r in sheet.rows.items() if n < number]
    own = [sheet.rows[number]]
    heading = [str(cell) for cell in own[0]]
    body = [n for n in sheet.rows if n > number]
    for _ in range(2):
        below = sheet.rows[body[0]] if body else []
        pairs = list(zip_longest(heading, map(str, below), fillvalue=""))
        if not _continues(pairs, headings):
            break
        heading = [f"{a} ({b.strip('()[]')})" if a and b else a or b for a, b in pairs]
        own.append(sheet.rows[body.pop(0)])
    # Printed lists repeat their headings on every page.
    repeats = [[cell for cell in row if cell] for row in own]
    return heading, [n for n in body if [cell for cell in sheet.rows[n] if cell] not in repeats]


def _continues(pairs: list[tuple[str, str]], headings: Headings) -> bool:
    """Whether the lower cells hold only units and qualifiers of the headings above them."""
    verdicts = []
    for above, below in pairs:
        match = headings.match(above)
        if match is None or below.strip("()[]") in BLANKS:
            continue
        if isinstance(match.column.kind, Quantity):
            joined = headings.match(f"{above} ({below.strip('()[]')})")
            verdicts.append(joined is not None and not joined.unknown)
        elif match.column.required and parse(below):
            return False
    return bool(verdicts) and all(verdicts)


def _assign(heading: list[str], headings: Headings, table: Table) -> dict[str, Match]:
    found = [(i, match) for i, text in enumerate(heading) if (match := headings.match(text))]
    matches = {}
    for column in headings.columns:
        rivals = [(i, match) for i, match in found if match.column is column]
        best = [(i, m) for i, m in rivals if m.rank == min(m.rank for _, m in rivals)]
        if not best:
            continue
        name = column.name
        position, matches[name] = best[0]
        table.positions[name], table.headings[name] = position, heading[position]
        if len(best) > 1:
            others = listed([f"{column_letter(i)} ({quoted(heading[i])})" for i, _ in best[1:]])
            table.problem(None, name, f"column {others} gives {name} too: rename or delete one")
        elif matches[name].unknown and isinstance(column.kind, Quantity):
            unknown = quoted(matches[name].unknown)
            table.problem(None, name, f"{unknown} is no known unit: use {column.kind.symbols}")
    unused = [t for i, t in enumerate(heading) if t and i not in table.positions.values()]
    if unused:
        table.notes.append(f"Columns that were not used: {listed(list(map(quoted, unused)), 20)}.")
    for text in unused:
        for column in headings.columns:
            if column.name not in matches and headings.resembles(text, column):
                table.warnings.append(
                    f"The column {quoted(text)} was not used. If it holds {column.name}, "
                    f"head it {quoted(column.name)}."
                )
                break
    return matches


def _gather(sheet: Sheet, heading: list[str], body: list[int], table: Table) -> None:
    def cells(position: int) -> list[Cell]:
        rows = (sheet.rows[number] for number in table.rows)
        return [row[position] if position < len(row) else "" for row in rows]

    used = table.positions.values()
    table.rows = [n for n in body if any(any(sheet.rows[n][i : i + 1]) for i in used)]
    table.cells = {name: cells(position) for name, position in table.positions.items()}
    table.unused = {
        text: list(map(str, cells(i))) for i, text in enumerate(heading) if text and i not in used
    }
    names = {position: name for name, position in table.positions.items()}
    for position, top, bottom in sheet.merges:
        if position in names and top > table.heading_row:
            value = (sheet.rows.get(top, [])[position : position + 1] or [""])[0]
            for i in range(bisect_right(table.rows, top), bisect_right(table.rows, bottom)):
                table.cells[names[position]][i] = value
                table.merged.add((table.rows[i], names[position]))
    for i, number in enumerate(table.rows if sheet.delimiter else ()):
        row = sheet.rows[number]
        if sheet.delimiter == "," and any(row[len(heading) :]):
            table.problem(
                i, "", "there are more cells than headings. Does a number or a name hold a comma?"
            )
        elif any("\n" in str(c) and str(c).count(sheet.delimiter) >= len(heading) - 1 for c in row):
            table.problem(i, "", 'a quotation mark (") joins this row with the next: remove it')


def _convert(matches: dict[str, Match], delimiter: str, table: Table) -> None:
    numeric = {
        name: NumberColumn(match.column, match.unit, table.cells[name])
        for name, match in matches.items()
        if isinstance(match.column.kind, Quantity)
    }
    marks = {mark for numbers in numeric.values() for mark in numbers.marks}
    table.decimal_comma = marks == {","} or (delimiter == ";" and not marks)
    # Spreadsheets separate by commas only where the decimal mark is a point.
    marks = marks or ({"."} if delimiter == "," else set())
    for name, match in matches.items():
        cells = table.cells[name]
        if name in numeric:
            numbers = numeric[name]
            table.values[name] = np.array(numbers.values(marks), dtype=float)
            table.units[name], problems = numbers.base, numbers.problems
            if numbers.lacks_unit:
                table.problem(None, name, f"add the unit to the heading: {numbers.kind.symbols}")
            if match.unknown:  # then nothing is known about its numbers
                table.values[name][:], problems = np.nan, {}
        elif match.column.kind == "time":
            times, problems = read_times(cells)
            table.values[name] = np.array(times, dtype="datetime64[s]")
        else:
            table.values[name] = np.array([str(cell) for cell in cells], dtype=object)
            problems = {
                i: cell.fault
                for i, cell in enumerate(cells)
                if isinstance(cell, Stored) and cell.fault and not cell.text.startswith("=")
            }
        for i, message in problems.items():
            table.problem(i, name, message)
        for i, cell in enumerate(cells):
            empty = not cell or (name in numeric and str(cell).casefold() in BLANKS)
            if empty and match.column.filled:
                table.problem(i, name, "needs a value")


def _drop_remarks(table: Table) -> None:
    """Leave out totals, and lines of text below the table."""
    columns = [*table.cells.values(), *table.unused.values()]
    labels = {
        i: str(cell)
        for column in columns
        for i, cell in enumerate(column)
        if isinstance(cell, str) and TOTAL.fullmatch(cell.rstrip(":"))
    }
    for i in reversed(range(len(table))):
        texts = [(name, text) for name in table.cells if (text := table.text(i, name))]
        if i in labels:
            continue
        if len(texts) > 1 or not re.match(r"[#*]|[^\W\d]{2}", texts[0][1]):
            break
        labels[i] = texts[0][1]
    if labels:
        rows = [f"{table.rows[i]} ({quoted(text)})" for i, text in sorted(labels.items())]
        table.notes.append(f"Rows left out as totals or remarks: {listed(rows)}.")
        table.drop(labels)
