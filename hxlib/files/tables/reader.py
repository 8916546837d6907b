"""Give a sheet's columns their names and read their cells, noting whatever is in doubt."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from hxlib.checks import InputError, Values
from hxlib.files.tables.headings import SET, VAGUER, Column, Headings, Match, other_unit
from hxlib.files.tables.locate import Place, only, places
from hxlib.files.tables.quantities import BLANKS, NumberColumn
from hxlib.files.tables.sheet import Cell, Cells, Stored, column_letter, too_many_rows
from hxlib.files.tables.source import Source
from hxlib.files.tables.table import Table, listed, option, quoted
from hxlib.units.kinds import Quantity
from hxlib.units.numbers import parse

#: The headings that may be each quantity's, the likeliest first. A subject may rearrange them.
Candidates = dict[str, list[Match]]

#: The words that mark a row of sums, and one of means.
TOTAL = re.compile(
    r"(?<![^\W\d_])(?:(?:sub|grand)?[ -]?totals?|sum|\w{0,20}summen?|übertrag|ergebnis|[σ∑]"
    r"|(?:ins)?gesamt(?:\w*(?:last|bedarf|leistung)|ergebnis)?)(?![^\W\d_])",
    re.IGNORECASE,
)
MEAN = re.compile(r"average|mean|mittel(?:wert)?|durchschnitt|ø", re.IGNORECASE)


def read_table(
    source: Source, headings: Headings, arrange: Callable[[Candidates, Table], None] | None = None
) -> Table:
    """The file's one table, without totals and footnotes. The subject calls its ``finish``."""
    place = only(places(source, headings), source.name, headings)
    require_chosen([place], headings)
    table = read_place(place, source, headings, arrange)
    _drop_remarks(table)
    return table


def require_chosen(found: list[Place], headings: Headings) -> None:
    """Refuse a ``--column`` that names no heading."""
    texts = [(i, text) for place in found for i, text in enumerate(place.heading)]
    met = {index for i, text in texts for index, _ in headings.set_for(text, column_letter(i))}
    for index, (_, heading) in enumerate(headings.chosen):
        if heading and index not in met:
            seen = listed([quoted(text) for _, text in texts if text], 30)
            raise InputError(f"--column names {quoted(heading)}, but {found[0].source} has: {seen}")


def read_place(
    place: Place,
    source: Source,
    headings: Headings,
    arrange: Callable[[Candidates, Table], None] | None = None,
) -> Table:
    """All rows below the headings, with their problems not yet raised."""
    sheet, head = place.sheet, place.sheet.head()
    titles = [" ".join(row).strip() for row in head[: place.rows[0]]]
    table = Table(place.source, sheet.numbers, int(sheet.numbers[place.rows[0]]), titles)
    table.reading.notes = list(sheet.notes)
    table.hidden_rows, table.struck_rows = sheet.hidden_rows, sheet.struck_rows
    table.absent = {column.name for column, heading in headings.chosen if column and not heading}
    candidates = _candidates(place, headings, table)
    if arrange:
        arrange(candidates, table)
    candidates = {name: found for name, found in candidates.items() if found}
    table.matches = {name: found[0] for name, found in candidates.items()}
    _gather(place, table)
    if len(table) > source.limits.rows:
        raise too_many_rows(source.name, source.limits)
    _convert(table, sheet.delimiter)
    for name, found in candidates.items():
        _weigh_rivals(table, name, found)
        if found[0].position in sheet.hidden_columns and not table.is_set(name):
            heading = found[0].heading
            table.doubt(
                f"The hidden column {quoted(heading)} was read as {name}. Confirm that with "
                f"{option(name, heading)}, or leave it out with {option('ignore', heading)}.",
                name,
            )
    for i in sorted(table.unknown):
        heading = table.unused[i][0]
        missing = [c for c in headings.columns if c.name not in table and not table.is_set(c.name)]
        if column := next((c for c in missing if headings.resembles(heading, c)), None):
            _doubt_unused(table, i, column.name)
    return table


def suspect(table: Table, column: Column, would_fit: Callable[[Values], Any]) -> None:
    """Doubt a default that stands in for a column, if an unknown one has values that would fit."""
    if column.name in table or table.is_set(column.name) or not isinstance(column.kind, Quantity):
        return
    for i in sorted(table.unknown):
        heading, cells = table.unused[i]
        if other_unit(heading, column.kind):
            continue
        cells = cells.take(slice(None, None, len(cells) // 2000 + 1))
        anything = replace(column, unit=column.kind.units[0].symbol, low=-np.inf, high=np.inf)
        values = NumberColumn(anything, None, cells).values(table.marks or {"."})
        values = values[cells.each(lambda cell: str(cell).casefold() not in BLANKS)]
        # Row numbers fit almost anything.
        counting = len(values) > 2 and np.array_equal(values, np.arange(len(values)) + 1)
        if len(values) and not counting and np.mean(would_fit(values)) >= 0.7:
            _doubt_unused(table, i, column.name)


def _doubt_unused(table: Table, position: int, name: str) -> None:
    heading = table.unused[position][0] or column_letter(position)
    table.doubt(
        f"The column {quoted(heading)} was not used, but it may hold {name}. If it does, add "
        f"{option(name, heading)}; if not, {option('ignore', heading)}.",
        name,
    )


def _candidates(place: Place, headings: Headings, table: Table) -> Candidates:
    found: Candidates = {}
    for i, text in enumerate(place.heading):
        # A letter names a column only if it is no heading.
        letter = "" if column_letter(i) in place.heading else column_letter(i)
        own = headings.set_for(text, letter)
        match = own[0][1] if own else headings.match(text)
        if match and match.column.name not in table.absent:
            found.setdefault(match.column.name, []).append(match._replace(position=i, heading=text))
        elif own:
            table.ignored.add(i)
        elif not match and not headings.is_other(text):
            table.unknown.add(i)
    for name, matches in found.items():
        matches.sort(key=lambda match: VAGUER + 1 if match.unknown and match.rank else match.rank)
        if matches[0].rank == SET:
            found[name] = [match for match in matches if match.rank == SET]
    return found


def _gather(place: Place, table: Table) -> None:
    sheet = place.sheet
    used = {match.position: name for name, match in table.matches.items()}
    keep = np.zeros(len(sheet.numbers), bool)
    for position in used:
        keep |= sheet.columns[position].each(bool)
    keep[: place.rows.stop] = False
    for row in place.rows:  # printed lists repeat their headings on every page
        keep &= ~np.all([column.codes == column.codes[row] for column in sheet.columns], axis=0)
    table.rows = sheet.numbers[keep]
    for position, column in enumerate(sheet.columns):
        codes = column.codes.copy()
        for _, top, bottom in (m for m in sheet.merges if m[0] == position and position in used):
            first, last = np.searchsorted(sheet.numbers, [top, bottom + 1]).tolist()
            if place.rows.stop <= first < last and sheet.numbers[first] == top:
                codes[first:last] = codes[first]
                table.merged |= {
                    (n, used[position]) for n in sheet.numbers[first + 1 : last].tolist()
                }
        cells = Cells(column.distinct, codes).take(keep)
        if position in used:
            table.cells[used[position]] = cells
        elif place.heading[position] or any(cells.distinct):
            table.unused[position] = place.heading[position], cells
    table.unknown &= table.unused.keys()
    if sheet.delimiter:
        _check_quotes(table, sheet.delimiter, place.heading)


def _check_quotes(table: Table, delimiter: str, heading: list[str]) -> None:
    width = max(i for i, text in enumerate(heading) if text) + 1

    def holds_a_row(text: str) -> bool:
        """Whether two ditto marks, read as quotation marks, have made one cell of a whole row."""
        return ("\n" in text or text.startswith(delimiter)) and text.count(delimiter) >= width - 1

    for position, (_, cells) in table.unused.items():
        for i in np.flatnonzero(cells.each(bool)) if position >= width and delimiter == "," else ():
            message = "there are more cells than headings. Does a number or a name hold a comma?"
            table.problem(int(i), "", message)
    for cells in [*table.cells.values(), *(cells for _, cells in table.unused.values())]:
        if delimiter in "".join(cells.distinct):  # type: ignore[arg-type]
            for i in np.flatnonzero(cells.each(holds_a_row)):
                message = 'a quotation mark (") joins this row with the next: remove it'
                table.problem(int(i), "", message)


def _convert(table: Table, delimiter: str) -> None:
    numeric = {
        name: NumberColumn(match.column, match.unit, table.cells[name])
        for name, match in table.matches.items()
        if isinstance(match.column.kind, Quantity)
    }
    marks = {mark for numbers in numeric.values() for mark in numbers.marks}
    table.reading.decimal_comma = marks == {","} or (delimiter == ";" and not marks)
    # Spreadsheets separate by commas only where the decimal mark is a point.
    table.marks = marks or ({"."} if delimiter == "," else set())
    for name, match in table.matches.items():
        cells = table.cells[name]
        if name in numeric:
            problems = _numbers(table, name, numeric[name])
        else:
            problems = {
                i: cell.fault
                for i, cell in enumerate(() if delimiter else cells.distinct)
                if isinstance(cell, Stored) and cell.fault and not cell.text.startswith("=")
            }
        if name in numeric or not match.column.gaps:
            for i in np.flatnonzero(np.isin(cells.codes, list(problems))).tolist():
                table.problem(i, name, problems[cells.codes[i]])


def _numbers(table: Table, name: str, numbers: NumberColumn) -> dict[int, str]:
    """Store a column's values, and return the problems of its distinct cells."""
    match = table.matches[name]
    values = table.values[name] = numbers.values(table.marks)
    table.units[name] = numbers.used[0].base if numbers.used else ""
    table.written[name] = ", ".join(unit.symbol for unit in numbers.used)
    if match.unknown:  # then nothing is known about its numbers
        values[:] = np.nan
        table.problem(
            None, name, f"{quoted(match.unknown)} is no known unit: use {numbers.kind.symbols}"
        )
        return {}
    if numbers.lacks_unit:
        hint = option(name, match.heading, "unit")
        table.problem(
            None, name, f"add the unit to the heading, or use {hint}: {numbers.kind.symbols}"
        )
    faulty = np.isin(table.cells[name].codes, list(numbers.problems)).sum()
    if match.column.gaps and faulty <= np.isfinite(values).sum():
        return {i: numbers.problems[i] for i in numbers.unclear}
    return numbers.problems


def _weigh_rivals(table: Table, name: str, found: list[Match]) -> None:
    """Doubt the choice between headings of which neither is more specific, unless they agree."""
    first = found[0]
    for rival in found[1:]:
        cells = table.unused[rival.position][1]
        if (
            rival.rank > first.rank
            or (rival.unknown and not first.unknown)
            or not any(cells.distinct)
        ):
            continue
        if name in table.values:
            values = NumberColumn(rival.column, rival.unit, cells).values(table.marks)
            if np.allclose(values, table[name], rtol=0.01, equal_nan=True):
                continue
        elif list(cells) == list(table.cells[name]):
            continue
        same = rival.heading == first.heading
        a, b = (column_letter(m.position) if same else m.heading for m in (first, rival))
        table.doubt(
            f"Both {quoted(first.heading)} and {quoted(rival.heading)} could be {name}, and the "
            f"first was used. Choose with {option(name, a)} or {option(name, b)}.",
            name,
        )


def passed_on(table: Table, cells: Cells) -> tuple[Any, Any]:
    """A column that travels with its rows: each cell as a number, a date or text; and decimals."""

    def kept(cell: Cell) -> tuple[Any, int]:
        if isinstance(cell, Stored):
            text, number = cell.text, None if cell.unit else cell.number
            if cell.moment and cell.moment.year > 1970:
                return cell.moment, 0
        else:
            typed, text, number = parse(cell), cell, None
            if typed and not typed.unit and len(typed.readings) == 1:
                number = typed.readings[0]
            elif typed and not typed.unit and len(table.marks) == 1:
                number = typed.point if "." in table.marks else typed.comma
        if number is None or re.search(r"^[-−+]?0\d|^\+|[eE ]|[.,]$", text):  # names such as 007
            return text or None, 0
        decimals = re.search(r"[.,](\d+)$", text)
        grouped = decimals and len(decimals[1]) == 3 and abs(number) >= 1000 and number.is_integer()
        return (number, len(decimals[1])) if decimals and not grouped else (int(number), 0)

    count = len(cells.distinct)
    values, digits = np.fromiter(cells.distinct, object, count), np.zeros(count, np.int8)
    # Longer text is no number, and that spares a log's half a million times.
    for i in np.flatnonzero(np.fromiter(map(len, cells.distinct), int, count) < 16).tolist():
        values[i], digits[i] = kept(cells.distinct[i])
    return values[cells.codes], digits[cells.codes]


def _drop_remarks(table: Table) -> None:
    """Leave out totals, and lines of text below the table."""

    def is_label(cell: Cell) -> bool:
        text = cell.rstrip(":") if isinstance(cell, str) and not cell[:1].isdigit() else ""
        return bool(text and (TOTAL.fullmatch(text) or MEAN.fullmatch(text)))

    columns = [*table.cells.values(), *(cells for _, cells in table.unused.values())]
    columns = [
        c for c in columns if re.search(r"\n[^\d\n-]", "\n".join(["", *map(str, c.distinct)]))
    ]
    labels = {
        i: str(cells[i]) for cells in columns for i in np.flatnonzero(cells.each(is_label)).tolist()
    }
    for i in reversed(range(len(table))):
        texts = [text for name in table.cells if (text := table.text(i, name))]
        if i in labels:
            continue
        # A legend's line may fall into several cells, but none of them is a number.
        numbers = any(np.isfinite(values[i]) for values in table.values.values())
        if (
            numbers
            or not re.match(r"[#*]|[^\W\d][^:]*: |[^\W\d]{2}", texts[0])
            or i < len(table) - 200
        ):
            break
        labels[i] = texts[0]
    if labels:
        rows = [f"{table.rows[i]} ({quoted(text)})" for i, text in sorted(labels.items())]
        table.reading.notes.append(f"Rows left out as totals or remarks: {listed(rows, 4)}.")
        table.drop(labels)
