"""What the values and the unused columns say against a reading.

Each doubt names the quantity that it is about. A heat balance that closes settles those.
"""

from collections.abc import Collection

import numpy as np

from hxlib.files.operating_points import columns as words
from hxlib.files.operating_points.choice import ask
from hxlib.files.operating_points.columns import BY_NAME, INPUTS, OUTLETS
from hxlib.files.tables.headings import VAGUE, Column, fits, other_unit, phrase
from hxlib.files.tables.quantities import NumberColumn
from hxlib.files.tables.table import Table, listed, option, quoted
from hxlib.units.kinds import TEMPERATURE

#: In °C: what a column seldom exceeds.
_USUAL = {"t_air_in": 45, "t_air_out": 75, "t_liquid_in": 110, "t_liquid_out": 95}
_USUAL |= {"t_dew": 32, "t_wet_bulb": 35}
_US_UNITS = {"cfm", "gpm", "lb/h", "°F"}
_MOST_QUESTIONS = 5


def doubt_values(table: Table) -> None:
    _doubt_fahrenheit(table)
    if _is_vague(table, "t_liquid_out") and np.isfinite(t := table["t_liquid_out"]).sum() > 2:
        low, high = np.nanpercentile(t, [10, 90])
        asked = any(about == "t_liquid_out" for about, _ in table.doubts)
        if low > 18 and high < 28 and high - low < 4 and not asked:
            taken_for = "the liquid, though its values are those of a room's air"
            ask(table, "t_liquid_out", table.heading("t_liquid_out"), taken_for)
    for name in ("liquid_flow", "t_liquid_in", "t_liquid_out"):
        if not table.is_set(name) and fits(words.PRIMARY, phrase(table.heading(name))):
            taken_for = "the coil's own liquid, though a mixing valve may lie in between"
            ask(table, name, table.heading(name), taken_for)
    if _is_vague(table, "t_air_in"):
        unused = (h for i, (h, _) in table.unused.items() if i not in table.ignored)
        if heading := next((h for h in unused if fits(words.BEFORE_COIL, phrase(h))), None):
            taken_for = (
                f"the air that enters the coil, though {quoted(heading)} points to heat recovery "
                "or mixing in between"
            )
            ask(table, "t_air_in", table.heading("t_air_in"), taken_for)


def doubt_unknown(table: Table, assumed: Collection[str]) -> None:
    """Ask about unknown columns that would fit where an input is assumed or a heading is vague."""
    vague = [name for name in (*INPUTS, *OUTLETS) if _is_vague(table, name)]
    lacking = [n for n in (*INPUTS, *OUTLETS) if n not in table and not table.is_set(n)]
    questions = []
    for position in sorted(table.unknown):
        fitting = [name for name in (*lacking, *vague) if _would_fit(table, position, name)]
        if about := [name for name in fitting if name in assumed or name in vague]:
            questions.append((table.unused[position][0], about, fitting))
    for heading, about, fitting in questions[:_MOST_QUESTIONS]:
        name = fitting[0] if len(fitting) == 1 else "QUANTITY"
        which = name if len(fitting) == 1 else f"one of {', '.join(fitting)}"
        table.doubt(
            f"The column {quoted(heading)} was not used, but it may hold {which}. If it does, add "
            f"{option(name, heading)}; if not, {option('ignore', heading)}.",
            about[0],
        )
    if rest := questions[_MOST_QUESTIONS:]:
        headings = listed([quoted(heading) for heading, _, _ in rest])
        table.doubt(f"The same question holds for {headings}.", rest[0][1][0])


def _is_vague(table: Table, name: str) -> bool:
    if name == "air_flow" and name in table and not table.is_set(name):
        return fits(words.OUTDOOR, phrase(table.heading(name)))  # it may be only a part
    return name in table and table.matches[name].rank >= VAGUE


def _would_fit(table: Table, position: int, name: str) -> bool:
    (heading, cells), column = table.unused[position], BY_NAME[name]
    said = phrase(heading)
    assert not isinstance(column.kind, str)
    # A last word "in" is no inch here.
    if other_unit(heading, column.kind) and not said.endswith(" in"):
        return False
    if fits(words.RULES_OUT[name], said):
        return False
    sample = cells.take(slice(None, None, len(cells) // 2000 + 1))
    anything = Column(name, column.kind, unit=column.kind.units[0].symbol)
    values = NumberColumn(anything, None, sample).values(table.marks or {"."})
    values = values[np.isfinite(values)]
    if len(values) < max(1, 0.5 * np.count_nonzero(sample.each(bool))):
        return False
    # Row numbers, time stamps and switches fit almost anything.
    if len(values) > 2 and (np.ptp(np.diff(values)) == 0 != values[1] - values[0]):
        return False
    if set(values.tolist()) <= {0, 1}:
        return False
    low, high = (-40, 210) if column.kind is TEMPERATURE else (0, 1e6)
    return bool(np.mean((values >= low) & (values <= high)) >= 0.7)


def _doubt_fahrenheit(table: Table) -> None:
    bare = [
        name
        for name, match in table.matches.items()
        if name in _USUAL and match.unit is None and table.written[name] == "°C"
    ]
    usual = dict(_USUAL)
    if "t_air_in" in table and "t_air_out" in table:
        heated = np.nanmedian(np.append(table["t_air_out"] - table["t_air_in"], 0)) > 0
        usual["t_air_in"] = 32 if heated else usual["t_air_in"]
    if _US_UNITS & set(table.written.values()):  # then whatever could be in °F probably is
        usual |= {"t_liquid_in": 35, "t_air_out": 45}
    if odd := [name for name in bare if np.mean(table[name] > usual[name]) > 0.3]:
        options = " ".join(option(name, table.heading(name), "°F") for name in bare)
        table.doubt(
            f"The values of {quoted(table.heading(odd[0]))} look like °F, but were read as °C. "
            f"Add {options}, or the same with (°C)."
        )
