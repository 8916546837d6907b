"""The radiators and heated floors on each row of a room list."""

import math
import re
from dataclasses import dataclass, field

import numpy as np

from hxlib.files.rooms import notation
from hxlib.files.rooms.columns import BY_NAME, OF_EMITTER, RADIATOR, SIZES, WORDS
from hxlib.files.rooms.points import Points
from hxlib.files.tables.headings import VAGUE, folded
from hxlib.files.tables.quantities import BLANKS
from hxlib.files.tables.reader import suspect
from hxlib.files.tables.table import Table, listed, option, quoted
from hxlib.published.emitters import COLUMN_DEPTHS, NEEDS, PITCH, STANDARD
from hxlib.units.kinds import POWER
from hxlib.units.numbers import parse

NOTHING = BLANKS | {
    "0", "none", "no", "nil", "no radiator", "no rad", "no emitter", "unheated",
    "kein", "keiner", "keine", "ohne", "kein hk", "kein heizkörper", "unbeheizt",
}  # fmt: skip
#: No radiator has a smaller rating in W.
_LEAST_RATING = 40.0
GONE = (
    r"remov\w*|disconnect\w*|scrap\w*|decommission\w*|entfall\w*|entfern\w*|ausgebaut"
    r"|ausbau\w*|demont\w*|ruckbau|stillgelegt|take[n ]* out"
)
REMOVED = re.compile(
    rf"(?:(?:to|will|be|being|is|was|rad|radiator|wird|zu|hk|heizkorper) )*(?:{GONE})\W*"
)
_YES, _NO = ("yes", "y", "x", "ja", "j", "true", "1"), ("no", "n", "nein", "false", "0")
_SHOWN = {
    "height": ("mm", 1e3),
    "length": ("mm", 1e3),
    "depth": ("mm", 1e3),
    "spacing": ("mm", 1e3),
}
_FLOOR = ("floor_area", "spacing", "covering")


@dataclass
class ListedEmitter:
    """An emitter by its rating, or by its kind and size. NaN is what the list does not say."""

    row: int
    count: float
    exponent: float
    factor: float
    #: One of `hxlib.published.emitters.KINDS`.
    kind: str = "rated"
    rating: float = math.nan
    nominal: notation.RatingPoint = STANDARD
    size: dict[str, float] = field(default_factory=dict)
    #: What it would take to rate it; empty if it can be rated.
    missing: str = ""


class EmitterReader:
    """Checks what concerns all emitters at once, and then reads them row by row."""

    def __init__(self, table: Table) -> None:
        self.table = table
        endings = {
            name.partition(" ")[2] for name in table.matches if name.split()[0] in OF_EMITTER
        }
        self.groups = ["", *(f" {ending}" for ending in sorted(endings - {""}))]
        self.points = {group: Points(table, group) for group in self.groups}
        self.used: set[str] = set()
        self.removed: list[int] = []
        self.unsure: dict[str, list[int]] = {}
        if not any(
            name.split()[0] in ("nominal_output", *WORDS, "spacing") for name in table.matches
        ):
            unused = listed([quoted(heading) for heading, _ in table.unused.values()])
            hint = option("nominal_output", "Its heading")
            table.problem(
                None,
                "",
                'no column is headed "Rating" or "Normleistung", nor is there one with the '
                "radiator's type"
                + (f". Not recognised: {unused}. Name it with {hint}" if unused else ""),
            )

    def read(self, index: int, room_area: float) -> list[ListedEmitter]:
        if self._is_removed(index):
            self.removed.append(self.table.rows[index])
            self._forgive(index, [f"{n}{g}" for n in (*OF_EMITTER, *_FLOOR) for g in self.groups])
            return []
        found = [one for group in self.groups if (one := self._one(index, group, room_area))]
        if not found and self._is_remarked(index):
            message = "Row {} counts as no radiator, but a remark there describes one. Rate it."
            self._doubt(self.table.rows[index], message + " If there is none, clear the remark.")
        return found

    def finish(self) -> None:
        """Raise the doubts that only all rows together show, and drop those that do not matter."""
        table = self.table
        for name in table.matches:
            if name.split()[0] in (*WORDS, *SIZES, *_FLOOR) and name not in self.used:
                table.settle(name)
                table.forgive(None, name)
        if self.removed:
            table.reading.notes.append(
                f"Radiators marked as removed are left out: row {listed(self.removed)}."
            )
        for message, rows in self.unsure.items():
            table.doubt(message.format(listed(rows)))
        if (
            "exponent" in table
            and table.heading("exponent").casefold() == "n"
            and not table.is_set("exponent")
            and np.nanmax(table["exponent"], initial=0) == 1
        ):
            table.doubt(
                'The column "n" was read as the exponent, and holds only 1. '
                f"If it counts the radiators, add {option('count', 'n')}."
            )
        if "length" in self.used and table.matches["length"].rank >= VAGUE + 10:
            self._doubt_room_size()
        suspect(
            table, BY_NAME["count"], lambda x: (x % 1 == 0) & (x >= 0) & (x <= 9) & np.any(x > 1)
        )
        suspect(table, BY_NAME["exponent"], lambda x: (x > 1.05) & (x < 1.5))
        if self.used:  # some rating is an estimate
            suspect(table, BY_NAME["nominal_output"], lambda x: (x >= 200) & (x <= 15000))

    def _doubt_room_size(self) -> None:
        table, match = self.table, self.table.matches["length"]
        units = {table.written.get(name) for name in ("height", "length") if name in self.used}
        if np.nanmedian(table["length"]) > 2.2 or (len(units) > 1 and match.rank >= VAGUE + 20):
            table.doubt(
                f"The column {quoted(match.heading)} was read as the radiator's length, but may be "
                f"the room's. Confirm it with {option('length', match.heading)}, or name another."
            )

    def _is_removed(self, index: int) -> bool:
        table, row = self.table, self.table.rows[index]
        status, heading = (
            folded(x) for x in (table.text(index, "status"), table.heading("status"))
        )
        if (status in _YES and re.search(GONE, heading)) or (
            status in _NO and re.search("keep|kept|retain|bleibt", heading)
        ):
            return True
        texts = [table.text(index, name) for name in ("nominal_output", *WORDS)]
        texts = [
            status,
            *map(folded, texts),
            *(folded(str(cells[index])) for _, cells in table.unused.values()),
        ]
        if any(map(REMOVED.fullmatch, texts)) or any(
            re.search(rf"[(,;-] ?(?:{REMOVED.pattern})$", t) for t in texts[:5]
        ):
            return True
        if row in table.struck_rows or any(
            re.search(GONE, t) and not re.search(r"\b(not|nicht|trv|valve)\b", t) for t in texts
        ):
            self._doubt(
                row,
                "The radiator in row {} is counted, though it may be marked as removed. "
                "If it goes, delete it.",
            )
        elif re.search(r"\b(new|neu)\b|propos|planned|geplant", status):
            self._doubt(
                row,
                "The radiator in row {} is counted, though it is marked as planned. If it is"
                " there, clear the mark.",
            )
        return False

    def _is_remarked(self, index: int) -> bool:
        """Whether a column that is not used tells of an emitter."""
        table = self.table
        texts = [
            folded(str(c[index])) for i, (_, c) in table.unused.items() if i not in table.ignored
        ]
        return any(
            (re.search(folded(RADIATOR), text) or notation.described(text).kind)
            and not re.search(r"\b(no|none|not|without|from|by|kein\w*|ohne|uber|vom?n?)\b", text)
            for text in texts
            if re.search("[a-z]", text)
        )

    def _doubt(self, row: int, message: str) -> None:
        self.unsure.setdefault(message, []).append(row)

    def _forgive(self, index: int, names: list[str]) -> None:
        for name in names:
            self.table.forgive(index, name)

    def _one(self, index: int, group: str, room_area: float) -> ListedEmitter | None:
        """The emitter in one group of columns; None if there is none."""
        table, key = self.table, f"nominal_output{group}"
        rating, count, exponent, factor = (
            table.number(index, name + group)
            for name in ("nominal_output", "count", "exponent", "factor")
        )
        texts = {
            n + group: t
            for n in WORDS
            if (t := table.text(index, n + group)).casefold() not in NOTHING
        }
        said = notation.described(" ".join(texts.values()), " ".join(map(table.heading, texts)))
        if count % 1 > 0:
            table.problem(index, f"count{group}", "must be a whole number")
        one = ListedEmitter(
            int(table.rows[index]),
            (said.count or 1.0) if math.isnan(count) else count,
            exponent,
            factor,
        )
        if table.text(index, key).casefold() in NOTHING:
            table.forgive(index, key)
        for typed in filter(None, map(parse, texts.values())):  # a rating in place of a description
            if math.isnan(rating) and (unit := POWER.find(typed.unit)):
                rating = unit.to_base(typed.readings[-1 if unit.factor <= 1 else 0])
        has_floor = not group and table.text(index, "spacing").casefold() not in NOTHING
        if has_floor and not texts and not rating > 0:
            said.kind = "underfloor"
        elif has_floor and said.kind != "underfloor":
            self._doubt(
                one.row,
                "Row {} has a pipe spacing beside a radiator, which alone is counted. Give the"
                " floor its own row.",
            )
        sizes = [name + group for name in SIZES]
        stated_point = bool(table.text(index, f"rating_point{group}"))
        if not one.count:
            self._forgive(index, [*sizes, *_FLOOR])
            return None
        if said.kind == "electric":
            one.missing = (
                "an electric heater is not on the water circuit. Take its share off the load, and "
                "delete it"
            )
        elif (rating > 0 or table.has_problem(index, key)) and (
            said.kind != "underfloor" or stated_point
        ):
            self._rated(index, group, one, rating)
            one.exponent = 1.0 if said.kind == "underfloor" and math.isnan(exponent) else exponent
        elif texts or said.kind or (rating != 0 and self._is_implied(index, group)):
            self.used |= {*texts}
            self._sized(
                index,
                group,
                one,
                said,
                quoted(" ".join(texts.values())) if texts else "a radiator",
                room_area,
            )
            return one
        else:
            one.count = 0
        self._forgive(index, [*sizes, *_FLOOR])  # free for other uses
        return one if one.count else None

    def _is_implied(self, index: int, group: str) -> bool:
        """Whether a row with no rating and no type still tells of a radiator."""
        table = self.table
        own = [
            n + group
            for n in SIZES
            if n + group in table and table.matches[n + group].rank < VAGUE + 10
        ]
        return any(
            table.number(index, name) > 0 for name in (f"count{group}", f"exponent{group}", *own)
        )

    def _rated(self, index: int, group: str, one: ListedEmitter, rating: float) -> None:
        table, key = self.table, f"nominal_output{group}"
        if rating * one.count < _LEAST_RATING or rating < 10:
            table.problem(
                index,
                key,
                f"makes a rating of only {rating:g} W. Is it in kW? Say so in the heading",
            )
        if (one.row, key) in table.merged:
            table.problem(
                index, key, "is merged over several rows: give each radiator its own rating"
            )
        heading = table.heading(key)
        if re.search(r"(?i)total|gesamt|summe|combined", heading):
            rating /= one.count
        elif re.search(r"(?i)(per|pro|je|/) ?(section|glied|element)", heading):
            rating *= table.number(index, f"sections{group}")
            one.missing = "a rating for each section needs the sections" * math.isnan(rating)
        one.rating, one.nominal = rating, self.points[group].at(index)

    def _sized(
        self,
        index: int,
        group: str,
        one: ListedEmitter,
        said: notation.Described,
        name: str,
        room_area: float,
    ) -> None:
        table, kind = self.table, said.kind
        names = {n: n + group for n in SIZES} | {
            "area": "floor_area",
            "spacing": "spacing",
            "covering": "covering",
        }
        size = {
            n: x for n, own in names.items() if not math.isnan(x := table.number(index, own))
        } | said.size
        if kind == "underfloor":
            size.setdefault(
                "area",
                table.number(index, "area") if table.number(index, "area") > 0 else room_area,
            )
            text = folded(f"{table.text(index, 'covering')} {name}")
            if named := [
                r for pattern, r in notation.COVERINGS.items() if re.search(pattern, text)
            ]:
                size.setdefault("covering", named[0])
                table.forgive(index, "covering")
        if kind == "column" and "depth" in size:
            kind = (
                f"{min(COLUMN_DEPTHS, key=lambda n: abs(COLUMN_DEPTHS[n] - size['depth']))} column"
            )
        if kind in PITCH and "length" in size:
            size.setdefault("sections", round(size["length"] / PITCH[kind]))
        if f"upright {kind}" in NEEDS and size.get("height", 0) >= 1.4:
            kind = f"upright {kind}"
        needs = NEEDS.get(kind, {})
        self.used |= {
            own for n, own in names.items() if n in needs and n not in said.size and own in table
        }
        self._forgive(index, [own for n, own in names.items() if n not in needs or n in said.size])
        lacking = [n for n in needs if not size.get(n, math.nan) >= 0]
        outside = [
            n
            for n, (low, high) in needs.items()
            if n not in lacking and not low - 1e-9 <= size[n] <= high + 1e-9
        ]
        if not needs:
            one.missing = (
                f"{name} needs its rating, or a known type such as 22, K2, 3 column or Underfloor"
            )
        elif lacking:
            words = " and ".join(lacking).replace("spacing", "pipe spacing")
            one.missing = f"{name} needs its {words}" + (
                "" if kind == "underfloor" else ", or its rating"
            )
        elif outside:
            unit, factor = _SHOWN.get(outside[0], ("", 1))
            low, high = (factor * end for end in needs[outside[0]])
            one.missing = (
                f"{name} needs its rating, as the figures cover a {outside[0]} of {low:g} to "
                f"{high:g} {unit}"
            ).rstrip()
        elif kind == "towel rail" and re.search("(?i)chrom|stainless|edelstahl", name):
            one.missing = (
                f"{name} needs its rating, as the figures are for painted rails, which give more"
            )
        elif said.unsure:
            self._doubt(
                one.row,
                "The size in row {} was read as height by length. Write it as 1800(h) x 500(l), or"
                " the other way.",
            )
        one.kind, one.size = kind, {n: size[n] for n in needs if n in size}
