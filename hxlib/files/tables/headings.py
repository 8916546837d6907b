"""Describe the columns that a table may have, and recognise their headings."""

import difflib
import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal, NamedTuple

from hxlib.checks import InputError
from hxlib.units.kinds import KINDS, Quantity, Unit

#: What ``--column`` gives: texts such as "t_room=Wunsch (°C)", or the same as a mapping.
Chosen = Sequence[str] | Mapping[str, str]
#: How sure a match is. Set by the user; a synonym; the right words; and vague in two degrees.
SET, EXACT, LIKE, VAGUE, VAGUER = range(5)

_UMLAUTS = re.compile(r"(?<=[aou])e")
_BRACKETS = re.compile(r"[(\[{（]([^)\]}）]*)[)\]}）]")
_STANDARD = re.compile(r"(?:\b(?:DIN|BS|EN|ISO|TS)[ /_-]*)+\d{3,5}(?:-\d)?", re.IGNORECASE)
_JOINTS = re.compile(
    r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})|(?<=[a-zA-Z]{2})(?=\d)"
)
FILLERS = frozenset(
    ["at", "bei", "the", "of", "des", "der", "to", "nach", "gem", "gemass", "optional"]
)


@dataclass(frozen=True)
class Column:
    """A column that a table may have.

    Headings are compared without case, accents, punctuation and units. The patterns are searched
    for in a heading's words, joined by spaces. In a pattern, " & " joins parts that must all occur.
    """

    #: Its key in the table, and a heading too.
    name: str
    kind: Quantity | Literal["text"]
    synonyms: Sequence[str] = ()
    _: KW_ONLY
    #: Patterns of headings that say what the column is, that only suggest it, and that rule it out.
    like: Sequence[str] = ()
    vague: Sequence[str] = ()
    never: str = "$^"
    #: Whole headings that only suggest it, the likeliest first.
    fallbacks: Sequence[str] = ()
    #: The heading must be there, unless one of those ``instead`` is.
    required: bool = False
    instead: Sequence[str] = ()
    #: Whether a cell that cannot be read is a gap in a recording, rather than a mistake.
    gaps: bool = False
    #: The unit where neither heading nor cell has one. With None, the file must state it.
    unit: str | None = None
    #: Sensible values, in the base unit. They also settle numbers such as 1.288, as does
    #: ``least``, below which no value but zero is likely.
    low: float = -math.inf
    high: float = math.inf
    least: float = 0.0
    #: A part of the heading that the subject reads itself, such as a rating point.
    qualifier: re.Pattern[str] | None = None


class Match(NamedTuple):
    """A heading that names a column."""

    column: Column
    rank: float
    unit: Unit | None = None
    #: What looks like a unit, but is none of this column's.
    unknown: str = ""
    heading: str = ""
    position: int = -1


def folded(text: str) -> str:
    """One spelling for Höhe, Hoehe and HOHE."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return _UMLAUTS.sub("", plain.casefold())


def words(text: str) -> list[str]:
    """The words of a heading, `folded`."""
    return [word for word in re.findall(r"[^\W_]+|%", folded(text)) if word not in FILLERS]


def phrase(text: str) -> str:
    """A heading as the patterns see it. Tags such as AHU1_SupplyAirTemp fall into words."""
    return " ".join(re.findall(r"[^\W_]+|%", folded(_JOINTS.sub(" ", text[:200]))))


def fits(pattern: str, text: str) -> bool:
    """Whether a `phrase` has all parts of a pattern."""
    return all(re.search(folded(part), text) for part in pattern.split(" & "))


class Headings:
    """Recognises the headings of these columns.

    ``other`` is the pattern of headings that are known to be something else, and ``groups`` that of
    an upper heading which changes the meaning of those below it.
    """

    def __init__(
        self,
        columns: Sequence[Column],
        chosen: Chosen = (),
        *,
        other: str = "$^",
        groups: str = "$^",
    ) -> None:
        self.columns, self._other, self._groups = columns, other, groups
        self._ranks = {
            c.name: {"".join(words(s)): VAGUE + (s.endswith("?")) for s in c.fallbacks}
            | {"".join(words(s)): EXACT for s in (c.name, *c.synonyms)}
            for c in columns
        }
        self._seen: dict[str, Match | None] = {}
        #: The user's (quantity, heading): no quantity for "ignore", no heading for "there is none".
        self.chosen = [self._choice(*pair) for pair in _pairs(chosen)]

    def match(self, heading: str) -> Match | None:
        """The column that this heading names, if any."""
        if heading not in self._seen:
            self._seen[heading] = self._best(heading)
        return self._seen[heading]

    def set_for(self, heading: str, *also: str) -> list[tuple[int, Match | None]]:
        """Which of the user's choices name this heading, or one of its other names."""
        found: list[tuple[int, Match | None]] = []
        for index, (column, text) in enumerate(self.chosen):
            bare, stated = re.findall(r"(?s)^(.*?)(?:[(\[]([^(\[]*)[)\]])?$", text)[0]
            names = {_squeezed(n) for n in (heading, _BRACKETS.sub("", heading), *also)} - {""}
            if _squeezed(text) in names:
                stated = ""
            elif not (stated and _squeezed(bare) in names and _is_unit(stated)):
                continue
            if column is None or not isinstance(column.kind, Quantity):
                found.append((index, Match(column, SET, heading=heading) if column else None))
            elif stated:
                unit = column.kind.find(stated)
                found.append((index, Match(column, SET, unit, "" if unit else stated, heading)))
            else:
                unit, unknown, _ = _unit(self._without_qualifier(heading, column), column.kind)
                found.append((index, Match(column, SET, unit, unknown, heading)))
        return found

    def is_other(self, heading: str) -> bool:
        return fits(self._other, phrase(heading))

    def is_group(self, heading: str) -> bool:
        return fits(self._groups, phrase(heading))

    def resembles(self, heading: str, column: Column) -> bool:
        """Whether a heading that names no column may be this one's, misspelt."""
        key = "".join(words(_BRACKETS.sub(" ", heading[:120])))
        names = [name for name, rank in self._ranks[column.name].items() if rank == EXACT]
        barred = fits(column.never, phrase(heading))
        return not barred and len(key) > 4 and bool(difflib.get_close_matches(key, names, 1, 0.88))

    def _choice(self, name: str, heading: str) -> tuple[Column | None, str]:
        key = "".join(words(name))
        named = [c for c in self.columns if self._ranks[c.name].get(key) == EXACT]
        if not named and key != "ignore":
            known = ", ".join(column.name for column in self.columns)
            raise InputError(f"--column names {name!r}, but must name one of: {known}, ignore")
        return named[0] if named else None, heading.strip()

    def _best(self, heading: str) -> Match | None:
        if own := self.set_for(heading):
            return own[0][1]
        if len(heading) > 200 or not re.search(r"[^\W\d_]{2}|^[^\W\d_]", heading):
            return None
        found = [m for c in self.columns if (m := self._match(heading, c))]
        found.sort(key=lambda m: (bool(m.unknown), m.rank))
        if len(found) > 1 and (found[0].rank, found[0].unknown) == (
            found[1].rank,
            found[1].unknown,
        ):
            return found[0] if found[0].rank == EXACT else None  # it could be either
        return found[0] if found else None

    def _without_qualifier(self, heading: str, column: Column) -> str:
        text = _STANDARD.sub(" ", heading)
        return column.qualifier.sub(" ", text) if column.qualifier else text

    def _match(self, heading: str, column: Column) -> Match | None:
        ranks, kind = self._ranks[column.name], column.kind
        text = self._without_qualifier(heading, column)
        qualified = text != _STANDARD.sub(" ", heading)
        unit, unknown, rest = _unit(text, kind) if isinstance(kind, Quantity) else (None, "", text)
        whole = ranks.get("".join(words(rest)))
        if whole is None and not unit and (rank := ranks.get("".join(words(text)))) is not None:
            return Match(column, rank, heading=heading)  # as in "Temperature (air in)"
        said = phrase(rest)
        if whole is None and fits(
            column.never, phrase(text) + (" unit c" if unit and unit.base == "°C" else "")
        ):
            return None
        ranked = [whole, ranks.get("".join(words(_BRACKETS.sub(" ", rest))))]
        if not unknown or not _is_unit(unknown):  # another quantity's unit rules the words out
            # The unit can say what the words leave open, as in "Water in (°C)" or "W @ ΔT50".
            said += f" unit {phrase(unit.base)} {phrase(unit.symbol)}" if unit else ""
            said += " qualified" if qualified else ""
            ranked += [LIKE if any(fits(p, said) for p in column.like) else None]
            ranked += [VAGUE if any(fits(p, said) for p in column.vague) else None]
        rank = min((rank for rank in ranked if rank is not None), default=None)
        return None if rank is None else Match(column, rank, unit, unknown, heading)


def other_unit(heading: str, kind: Quantity) -> bool:
    """Whether a heading has a unit, and it is not of this kind."""
    units = [_unit(heading, each)[0] for each in KINDS]
    return any(unit and unit.symbol for unit in units) and not _unit(heading, kind)[0]


def _unit(text: str, kind: Quantity) -> tuple[Unit | None, str, str]:
    """A heading's unit, what looks like another unit, and the rest of the heading."""
    units, unknown = [], []

    def remark(found: re.Match[str]) -> str:
        inner = found[1].strip(" ,;@")
        pieces = [inner] if kind.find(inner) else re.split(r"[,;] ?| ", inner)
        own = [unit for piece in pieces if piece and (unit := kind.find(piece))]
        if own and (
            ("per" not in pieces and "pro" not in pieces and pieces[0] != "in") or len(pieces) < 3
        ):
            units.extend(own[-1:])
            return " " + " ".join(piece for piece in pieces if not kind.find(piece))
        if _is_unit(inner) or re.search(r"[/²³°]|\bp(er|ro)\b|^[A-Za-z]{1,2}$|\d{3}", inner):
            unknown.append(inner)
            return " "
        return found[0]

    rest = " ".join(_BRACKETS.sub(remark, text).split()).strip(" :*@?")
    # A unit without brackets: "Load in W", "Load / W", "load_w", "Temp°C", "GPM", "W @".
    for cut in [] if units else re.finditer(r"^|[\s_,/.]+(?:in[\s_]+)?|(?=°)", rest):
        tail = rest[cut.end() :]
        if tail and (unit := kind.find(tail)):
            return unit, ", ".join(unknown), rest[: cut.start()]
        if "/" in tail and _is_unit(tail):
            return None, tail, rest[: cut.start()]
    if (
        not units
        and (first := rest.partition(" ")[0])
        and len(first) > 2
        and (unit := kind.find(first))
    ):
        return unit, ", ".join(unknown), rest  # as in "BTU output"
    if len(set(units)) > 1:
        return None, ", ".join(unit.symbol for unit in units), rest
    return next(iter(units), None), ", ".join(unknown), rest


def _is_unit(text: str) -> bool:
    return text.casefold() != "in" and any(kind.find(text) for kind in KINDS) if text else False


def _pairs(chosen: Chosen) -> list[tuple[str, str]]:
    if isinstance(chosen, Mapping):
        return list(chosen.items())
    texts = [chosen] if isinstance(chosen, str) else chosen
    if wrong := [text for text in texts if "=" not in text]:
        raise InputError(f'--column is {wrong[0]!r}, but must read "quantity=Heading (unit)"')
    return [
        text.strip().removeprefix("--column").strip().strip('"').partition("=")[::2]
        for text in texts
    ]


def _squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())
