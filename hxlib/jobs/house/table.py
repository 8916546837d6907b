"""The table of rooms: what its scripts need to know, which is the command's reader's words."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from hxlib.description import Source
from hxlib.explorer.calculator import GRID
from hxlib.files.rooms import columns, emitters, notation
from hxlib.files.rooms.reader import VERSION
from hxlib.files.tables import headings
from hxlib.files.tables.quantities import BLANKS
from hxlib.files.tables.reader import MEAN, TOTAL
from hxlib.jobs.house import arrays
from hxlib.published import emitters as published
from hxlib.published import panels
from hxlib.studies import example_house
from hxlib.units.kinds import Quantity, unit_key

#: A tape has a fixed number of rooms and of emitters. The smallest that is enough runs.
SIZES = (20, 56, 112, 200)

# In the selector's order: the label, which the command reads as a heading too, and a width in em.
_LABELS = {
    "room": ("Room", 8),
    "heat_load": ("Heat load", 7),
    "t_room": ("Room temp.", 8),
    "nominal_output": ("Rating", 10),
    "exponent": ("Exponent", 7),
    "count": ("Count", 5.5),
    "panel_type": ("Type", 7.5),
    "height": ("Height", 5.8),
    "length": ("Length", 5.8),
    "depth": ("Depth", 5.8),
    "sections": ("Sections", 6.5),
    "size": ("Size", 9),
    "emitter": ("Radiator", 12),
    "rating_point": ("Rating point", 8.5),
    "factor": ("Cover factor", 8.5),
    "area": ("Area", 5.5),
    "load_per_area": ("Specific load", 9),
    "floor_area": ("Heated area", 8.5),
    "spacing": ("Pipe spacing", 8.5),
    "covering": ("Covering", 7),
    "room_number": ("Room no.", 7),
    "floor": ("Storey", 6),
    "flat": ("Flat", 6),
    "status": ("Status", 7),
}
_US = {
    "W": "BTU/h",
    "°C": "°F",
    "mm": "in",
    "m²": "ft²",
    "W/m²": "BTU/(h ft²)",
}


def _script(pattern: str | re.Pattern[str]) -> str:
    """A pattern in JavaScript's spelling."""
    text = pattern if isinstance(pattern, str) else pattern.pattern
    return text.replace("(?P<", "(?<").replace(r"[^\W\d_]", "[a-zäöüß]")


def _quantity(column: headings.Column) -> dict[str, Any]:
    def keys(names: Any) -> list[str]:
        return ["".join(headings.words(name)) for name in names]

    label, width = _LABELS[column.name]
    units = [
        vars(unit) | {"spellings": [unit_key(text) for text in (unit.symbol, *unit.spellings)]}
        for unit in (column.kind.units if isinstance(column.kind, Quantity) else ())
    ]
    return {
        "label": label,
        "width": width,
        "units": units,
        "unit": column.unit or "",
        "us": _US.get(column.unit or ""),
        "low": max(column.low, -1e9),
        "high": min(column.high, 1e9),
        "least": column.least,
        "exact": keys([column.name, *column.synonyms]),
        "fallbacks": keys(name for name in column.fallbacks if not name.endswith("?")),
        "remote": keys(name for name in column.fallbacks if name.endswith("?")),
        "like": list(map(headings.folded, column.like)),
        "vague": list(map(headings.folded, column.vague)),
        "never": headings.folded(column.never),
        "qualifier": column.qualifier and _script(column.qualifier),
    }


def _data() -> dict[str, Any]:
    quantities = {name: _quantity(columns.BY_NAME[name]) for name in _LABELS}
    quantities["nominal_output"] |= {
        "qualified": "Rating point",
        "qualifiers": ["75/65/20", "90/70/20", "70/55/20", "55/45/20"],
    }
    quantities["panel_type"]["suggestions"] = [
        kind.removeprefix("type ").capitalize() for kind in published.NEEDS if "upright" not in kind
    ]
    return {
        "title": "Rooms and radiators",
        "mostRows": SIZES[-1],
        "beyond": "The command hxlib house takes longer lists.",
        "quantities": quantities,
        "fillers": sorted(headings.FILLERS),
        "other": headings.folded(columns.OTHER),
        "blanks": sorted(BLANKS),
        "example": _example_table(),
        "sizes": SIZES,
        "mostPresets": arrays.MOST_PRESETS,
        "weatherClasses": arrays.CLASS_ENDS.size,
        "byRoom": arrays.BY_ROOM,
        "byEmitter": arrays.BY_EMITTER,
        "version": VERSION,
        "ofEmitter": columns.OF_EMITTER,
        "words": {
            "total": _script(TOTAL),
            "mean": _script(MEAN),
            "nothing": sorted(emitters.NOTHING),
            "gone": emitters.GONE,
            "removed": _script(emitters.REMOVED),
            "kinds": notation.KINDS,
            "panels": notation.PANELS,
            "namedType": _script(notation.NAMED_TYPE),
            "size": _script(notation.SIZE),
            "labels": notation.LABELS,
            "coverings": notation.COVERINGS,
            "usualHeights": notation.USUAL_HEIGHTS,
            "usualPoints": {f"{x:g}": point for x, point in notation.USUAL_POINTS.items()},
        },
        "kinds": published.KINDS,
        "needs": published.NEEDS,
        "pitch": published.PITCH,
        "depths": published.COLUMN_DEPTHS,
        "types": list(panels.TYPES),
    }


def _example_table() -> dict[str, Any]:
    house, names = example_house(), list(_LABELS)[:9]
    rows = []
    for room, name in enumerate(house.rooms):
        own = np.flatnonzero(house.room_of == room)
        first = [name, f"{house.heat_load[room]:g}", f"{house.t_room[room]:g}"]
        for cells in [[f"{house.rating[i]:g}", f"{house.exponent[i]:g}"] for i in own] or [[]]:
            rows.append([*first, *cells, *[""] * len(names)][: len(names)])
            first = [""] * 3
    heads = [
        {"heading": "", "as": name, "unit": columns.BY_NAME[name].unit or "", "sure": True}
        for name in names
    ]
    return {"columns": heads, "rows": rows}


_STATIC = Path(__file__).with_name("static")
ROOMS = Source(
    "Open a .csv or .txt file",
    scripts=[
        *GRID,
        *(_STATIC / f"{n}.js" for n in ("notation", "columns", "rooms", "emitters", "table")),
    ],
    shapes=[arrays.shapes(size) for size in SIZES],
    read=arrays.read,
    late=arrays.regions,
    data=_data,
    accept=".csv,.txt,.tsv,.xlsx,.xls,.ods",
    most_bytes=1_000_000,
    wide=True,
)
