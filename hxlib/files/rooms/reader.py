"""Read a room list: one row for each radiator, on one sheet or on two."""

import math
import re
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import pairwise
from pathlib import Path

from hxlib.checks import InputError
from hxlib.files.rooms import columns
from hxlib.files.rooms.emitters import EmitterReader, ListedEmitter
from hxlib.files.rooms.grouping import Room, grouped, plain
from hxlib.files.rooms.totals import drop_totals
from hxlib.files.tables.headings import Chosen
from hxlib.files.tables.locate import Place, only, places
from hxlib.files.tables.reader import read_place, require_chosen, suspect
from hxlib.files.tables.sheet import LISTS, Stored
from hxlib.files.tables.source import open_source
from hxlib.files.tables.table import Reading, Table, listed, quoted
from hxlib.units.numbers import parse

#: Of the template, which names it in its last heading. Those that name none are of 1.
VERSION = 2
#: A smaller load with no unit in its cell is more likely to be kW than W.
_LEAST_LOAD = 20.0


@dataclass
class RoomList:
    """Rooms by name, in the file's order, and their emitters. NaN is what the list does not say."""

    heat_load: dict[str, float] = field(default_factory=dict)
    t_room: dict[str, float] = field(default_factory=dict)
    area: dict[str, float] = field(default_factory=dict)
    load_per_area: dict[str, float] = field(default_factory=dict)
    emitters: list[tuple[str, ListedEmitter]] = field(default_factory=list)
    #: For each emitter that cannot be rated: its room, and its place with what is missing.
    unrated: list[tuple[str, str]] = field(default_factory=list)
    reading: Reading = field(default_factory=Reading)


def read_rooms(
    path: str | Path, *, chosen: Chosen = (), sheet: str | None = None, encoding: str | None = None
) -> RoomList:
    """Read a room list, or raise one `InputError` with a line for every problem."""
    source, headings = (
        open_source(path, LISTS, sheet=sheet, encoding=encoding),
        columns.headings(chosen),
    )
    everywhere = places(source, headings)
    named = [p for p in everywhere if "room" in p.names and len(p.sheet.numbers) > p.rows.stop]
    loaded = [place for place in named if "heat_load" in place.names]
    equipped = [place for place in named if _has_emitters(place)]
    used = [place for place in loaded if _has_emitters(place)]
    if not used and len(loaded) == len(equipped) == 1:
        used = [*loaded, *equipped]
    else:
        used = [only(used or everywhere, source.name, headings)]
    require_chosen(used, headings)
    found = RoomList()
    tables = [read_place(place, source, headings, columns.arrange) for place in used]
    rooms = _read_rooms(tables[0], found)
    _read_emitters(tables[-1], rooms if len(tables) == 1 else _matched(tables[1], found), found)
    _check_sizes(tables[0], found)
    _check_repeats(tables[0], found)
    if others := [quoted(p.sheet.name) for p in equipped if all(p is not own for own in used)]:
        tables[0].doubt(
            f"The sheet {listed(others)} lists radiators too, and was not used. Choose with "
            "--sheet."
        )
    found.reading = tables[0].finish()
    if len(tables) == 2:
        second = tables[1].finish()
        second.columns = [
            (f"{used[1].sheet.name}!{entry[0]}", *entry[1:]) for entry in second.columns
        ]
        for part in ("columns", "doubts", "warnings", "notes"):
            getattr(found.reading, part).extend(getattr(second, part))
    return found


def _has_emitters(place: Place) -> bool:
    names = place.names
    return bool(
        names & {"nominal_output", "emitter", "size"}
        or ("panel_type" in names and names & {*columns.SIZES, "spacing"})
    )


def _read_rooms(table: Table, found: RoomList) -> dict[str, Room]:
    stated = re.search(
        r"hxlib room list, version (\d+)", " ".join(h for h, _ in table.unused.values())
    )
    if stated and int(stated[1]) > VERSION:
        raise InputError(
            f"{table.source} is a room list of version {stated[1]}: it needs a newer hxlib"
        )
    loads_add_up = drop_totals(table)
    rooms = grouped(table)
    repeated, added = list[str](), list[str]()
    for name, room in rooms.items():
        loads = [
            x
            for i in room.rows
            if (x := table.number(i, "heat_load")) > 0
            and (table.rows[i], "heat_load") not in table.merged
        ]
        if len(loads) > 1:
            (added if loads_add_up else repeated).append(quoted(name))
        load = sum(loads) if len(loads) > 1 and loads_add_up else _once(table, room, "heat_load")
        found.heat_load[name] = load
        found.t_room[name] = _once(table, room, "t_room")
        areas = [x for i in room.rows if (x := table.number(i, "area")) > 0]
        found.area[name] = max(areas, default=math.nan)
        found.load_per_area[name] = (
            _once(table, room, "load_per_area") if math.isnan(load) else math.nan
        )
        if (
            math.isnan(load)
            and not areas
            and not any(table.has_problem(i, "heat_load") for i in room.rows)
        ):
            column = "heat_load" if "heat_load" in table else "area"
            table.problem(
                room.rows[0], column, f"must give the load of {quoted(name)}, or its area"
            )
        if (table.rows[room.rows[0]], "heat_load") in table.merged:
            table.problem(
                room.rows[0], "heat_load", "is merged over two rooms: give each its own load"
            )
        for i in [] if math.isnan(load) else room.rows:  # then nothing rests on them
            table.forgive(i, "area")
            table.forgive(i, "load_per_area")
    if not any(map(math.isnan, found.heat_load.values())):
        for unneeded in ("area", "load_per_area"):
            table.forgive(None, unneeded)
            table.settle(unneeded)
    if repeated:
        table.reading.notes.append(
            f"A load repeated on a room's rows counts once: {listed(repeated)}."
        )
    if added:
        table.reading.notes.append(
            f"The total shows that the loads on a room's rows add up: {listed(added)}."
        )
    if examples := [quoted(name) for name in rooms if name.startswith("Example: ")]:
        table.reading.warnings.append(
            f"The template's examples are still counted: {listed(examples)}."
        )
    suspect(
        table,
        columns.BY_NAME["t_room"],
        lambda t: ((t >= 12) & (t <= 28)) | ((t >= 59) & (t <= 78)),
    )
    return rooms


def _matched(table: Table, found: RoomList) -> dict[str, Room]:
    """The rooms on a sheet of radiators, under the names that they have on the other sheet."""
    drop_totals(table)
    names, rooms = {plain(name): name for name in found.heat_load}, {}
    for name, room in grouped(table).items():
        if plain(name) not in names:
            table.problem(
                room.rows[0], "room", "is not on the sheet of rooms: spell it alike on both"
            )
            continue
        name = names[plain(name)]
        rooms[name] = room
        if math.isnan(found.t_room[name]):
            found.t_room[name] = _once(table, room, "t_room")
    return rooms


def _read_emitters(table: Table, rooms: dict[str, Room], found: RoomList) -> None:
    reader = EmitterReader(table)
    for name, room in rooms.items():
        for one in (one for i in room.rows for one in reader.read(i, found.area[name])):
            if one.missing:
                found.unrated.append((name, f"row {one.row} ({quoted(name)}): {one.missing}"))
            else:
                found.emitters.append((name, one))
    reader.finish()
    for name in ("heat_load", "nominal_output", "count"):
        cells = table.cells.get(name, ())
        if zeros := [
            table.rows[i]
            for i, cell in enumerate(cells)
            if isinstance(cell, Stored) and cell.formula_zero
        ]:
            table.doubt(
                f"A formula gives 0 for {quoted(table.heading(name))} in row {listed(zeros)}. It "
                "may never have been calculated: recalculate and save the file, or type the 0."
            )


def _once(table: Table, room: Room, name: str) -> float:
    """A room's value, which may stand on one of its rows or be repeated."""
    rows = [i for i in room.rows if not math.isnan(table.number(i, name))]
    if name == "heat_load":  # a zero below the load says "no more", not "another load"
        rows = [i for i in rows if table[name][i] > 0] or rows
    for i in rows[1:]:
        if not math.isclose(table[name][i], table[name][rows[0]], rel_tol=1e-4):
            table.problem(
                i,
                name,
                f"differs from {quoted(table.text(rows[0], name))} in row {table.rows[rows[0]]} "
                f"for {quoted(room.name)}: give a room one value, and each room its own name",
            )
    return table.number(rows[0], name) if rows else math.nan


def _has_own_unit(table: Table, index: int, name: str) -> bool:
    cell = table.cells[name][index]
    typed = cell if isinstance(cell, Stored) else parse(cell)
    return bool(typed and typed.unit)


def _check_repeats(table: Table, found: RoomList) -> None:
    alike = [
        f"{quoted(a)} and {quoted(b)}"
        for (a, load), (b, next_load) in pairwise(found.heat_load.items())
        if load == next_load
        and re.findall(r"\d+|\b\w\b", a) == re.findall(r"\d+|\b\w\b", b)
        and SequenceMatcher(None, a[:60], b[:60]).ratio() >= 0.85
    ]
    if alike:
        table.doubt(
            f"Taken as two rooms, each with the whole load: {listed(alike)}. "
            "If they are one, spell them alike."
        )


def _check_sizes(table: Table, found: RoomList) -> None:
    """Catch loads that only make sense in another unit."""
    loads = [table.number(i, "heat_load") for i in range(len(table))]
    ratings: dict[str, float] = {}
    for name, one in found.emitters:
        ratings[name] = ratings.get(name, 0.0) + one.rating * one.count
    all_small = not any(load >= 50 for load in loads)
    for i, load in enumerate(loads):
        if 0 < load < 5 or (
            0 < load < (50 if all_small else _LEAST_LOAD)
            and not _has_own_unit(table, i, "heat_load")
        ):
            advice = f', or write "{load:g} W" if it is so little' if load >= 5 else ""
            message = f"makes a load of only {load:g} W. Is it in kW? Say so in the heading"
            table.problem(i, "heat_load", message + advice)
    remarks = " ".join(
        [*table.titles, *(str(text) for _, c in table.unused.values() for text in c.distinct)]
    )
    unit = re.search("btu|kcal", remarks, re.IGNORECASE)
    if unit and not re.search("btu|kcal", " ".join(table.written.values()), re.IGNORECASE):
        table.doubt(
            f"The file mentions {unit[0]}, but only a unit in a heading or beside a number counts. "
            "Numbers with neither were read as W."
        )
    odd = [quoted(name) for name, x in ratings.items() if x > 30 * found.heat_load[name] > 0]
    if odd:
        table.doubt(
            f"The rating is over 30 times the load in {listed(odd)}. Check the units, and that "
            "the load is the room's and not one per m²."
        )
