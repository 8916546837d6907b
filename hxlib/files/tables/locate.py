"""Find a table in a file: its sheets, and on each the row of headings."""

from collections.abc import Sequence
from typing import NamedTuple

from hxlib.checks import InputError
from hxlib.files.tables.headings import Headings
from hxlib.files.tables.quantities import BLANKS
from hxlib.files.tables.sheet import Sheet, column_letter
from hxlib.files.tables.source import Source
from hxlib.files.tables.table import listed, quoted
from hxlib.files.tables.text import read_text
from hxlib.units.kinds import Quantity
from hxlib.units.numbers import parse


class Place(NamedTuple):
    """Where a table stands."""

    #: The file's name and, if it has several, the sheet's.
    source: str
    sheet: Sheet
    #: The headings, joined if they take several rows, and the indices of those rows.
    heading: list[str]
    rows: range
    #: The columns that the headings name, and how well they fit.
    names: set[str]
    score: int


def places(source: Source, headings: Headings) -> list[Place]:
    """The likeliest table on each sheet, the best first."""
    if source.workbook:
        from hxlib.files.tables.workbooks import read_workbook  # openpyxl is slow to import

        sheets = read_workbook(source)
    else:
        sheets = [read_text(source, lambda row: _score(row, headings))]
    sheets = [sheet for sheet in sheets if len(sheet.numbers)]
    if not sheets:
        raise InputError(f"{source.name} is empty")
    names = [f"{source.name}, sheet {s.name}" if len(sheets) > 1 else source.name for s in sheets]
    found = [_place(name, sheet, headings) for name, sheet in zip(names, sheets, strict=True)]
    return sorted(found, key=lambda place: -place.score)


def only(found: list[Place], name: str, headings: Headings) -> Place:
    """The one place that has all that is required."""
    required = [column for column in headings.columns if column.required]
    fit = [place for place in found if place.score >= max(1, 100 * len(required))]
    filled = [place for place in fit if len(place.sheet.numbers) > place.rows.stop]
    if len(filled) > 1:
        raise InputError(
            f"{name} has such a table on several sheets "
            f"({listed([quoted(place.sheet.name) for place in filled])}): "
            "choose one with --sheet, or put them together on one"
        )
    if fit:
        return (filled or fit)[0]
    best = found[0]
    missing = [column for column in required or headings.columns if column.name not in best.names]
    wanted = (" and " if required else " or ").join(
        f"{c.name} (or {', '.join(map(quoted, c.synonyms[:2]))})" if c.synonyms else c.name
        for c in missing[:4]
    )
    seen = listed([quoted(text) for text in best.heading if text], 20)
    raise InputError(
        f"{name} has no column headed {wanted}.\nRow {best.sheet.numbers[best.rows[0]]} has: {seen}"
        f'\nIf one of these is it, say so: --column "{missing[0].name}=Its heading"'
    )


def _named(row: Sequence[str], headings: Headings) -> set[str]:
    names = {m.column.name for cell in row if cell and (m := headings.match(cell))}
    letters = {column_letter(i) for i, cell in enumerate(row) if cell}
    names |= {c.name for c, text in headings.chosen if c and text.split(" (")[0] in letters}
    return names | {column.name for column in headings.columns if names & set(column.instead)}


def _score(row: Sequence[str], headings: Headings) -> int:
    names = _named(row, headings)
    return sum(100 if column.required else 1 for column in headings.columns if column.name in names)


def _place(name: str, sheet: Sheet, headings: Headings) -> Place:
    head = sheet.head()
    options = []
    for index in range(len(head)):
        heading, rows = head[index], range(index, index + 1)
        if sum(map(_is_number, heading)) * 2 < sum(map(bool, heading)):
            heading, rows = _joined(head, index, sheet, headings)
        names, score = _named(heading, headings), _score(heading, headings)
        options.append(Place(name, sheet, heading, rows, names, score))
    # The first row with all that is required: rows above a later, fuller one may hold data.
    enough = max(2, 100 * sum(column.required for column in headings.columns))
    wide = max(len(option.names) for option in options)
    good = [o for o in options if o.score >= enough and 2 * len(o.names) > wide]
    # A row that the next one's headings include as their upper row is no better.
    if len(good) > 1 and good[1].rows[0] <= good[0].rows[-1] + 1 and good[1].score > good[0].score:
        return good[1]
    return good[0] if good else max(options, key=lambda option: option.score)


def _joined(
    head: list[list[str]], index: int, sheet: Sheet, headings: Headings
) -> tuple[list[str], range]:
    """A row's headings, joined with a row of groups above, and with rows of units below."""
    heading, first, last = head[index], index, index + 1
    if index and sheet.numbers[index - 1] + 1 == sheet.numbers[index]:
        grouped = _grouped(head[index - 1], heading, headings)
        if grouped != heading and not any(map(_is_number, [*head[index - 1], *heading])):
            heading, first = grouped, index - 1
    while last < min(len(head), index + 3) and _continues(heading, head[last], headings):
        pairs = zip(heading, head[last], strict=True)
        heading = [f"{a} ({b.strip('()[]')})" if a and b else a or b for a, b in pairs]
        last += 1
    return heading, range(first, last)


def _grouped(upper: list[str], lower: list[str], headings: Headings) -> list[str]:
    # An upper row with no gaps is a row of headings itself, and one cell at the left a title.
    spans = any(below and not above for above, below in zip(upper, lower, strict=True))
    if not spans or not any(upper[1:]):
        return lower
    joined, group = [], ""
    for above, below in zip(upper, lower, strict=True):
        group = above or group
        if not below:
            joined.append(above)
            group = ""
        elif group and (headings.is_group(group) or not headings.match(below)):
            both = f"{group} {below}"
            known = headings.match(both) or headings.is_other(both) or not headings.match(below)
            joined.append(both if known else below)
        else:
            joined.append(below)
    return joined


def _is_number(text: str) -> bool:
    return bool((typed := parse(text)) and len(typed.unit) < 4)


def _continues(heading: list[str], below: list[str], headings: Headings) -> bool:
    """Whether the lower cells hold only units and qualifiers of the headings above them."""
    verdicts = []
    for above, cell in zip(heading, below, strict=True):
        match, inner = headings.match(above), cell.strip("()[]")
        if match is None or inner in BLANKS:
            continue
        column = match.column
        if isinstance(column.kind, Quantity):
            rest = column.qualifier.sub("", inner).strip(" ,;@") if column.qualifier else inner
            verdicts.append(not rest or column.kind.find(rest) is not None)
        elif column.required and parse(cell):
            return False
    return bool(verdicts) and all(verdicts)
