"""A refusal or a warning as data, which each view words for its own reader.

A message's text is a template with three kinds of place:

- ``{t}``, ``{t:°C}`` and ``{heat:.1f kW}`` show a value, with its decimals and its metric unit.
- ``{29:°C}``, ``{75/65/20:°C}`` and ``{20,000}`` are fixed numbers, which a view may convert too.
- ```t_air_in``` names a quantity. The command shows its option there, and a page its label.

A program tells messages apart by their code, never by their words.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

#: Its groups are the key, the decimals and the unit. A calculator's scripts use it too.
PLACE = r"\{(\w+|-?\d[\d.,/e+-]*)(?::(?:\.(\d)f ?)?([^{}]*))?\}"
_PLACE_OR_NAME = re.compile(rf"{PLACE}|`([^`]*)`")
#: The first of two places with one unit, as in "from 5 to 20 °C".
_SPAN = re.compile(r"\{([^{}:]+):([^{}]+)\} to (?=\{[^{}:]+:\2\})")


class Place(NamedTuple):
    """Where a template shows a value, or fixed numbers."""

    key: str
    decimals: int | None
    unit: str

    @property
    def is_fixed(self) -> bool:
        return not self.key.isidentifier()

    def __str__(self) -> str:
        form = f"{'' if self.decimals is None else f'.{self.decimals}f'} {self.unit}".strip()
        return f"{{{self.key}:{form}}}" if form else f"{{{self.key}}}"


def filled(template: str, place: Callable[[Place], str], name: Callable[[str], str]) -> str:
    """The template with each place and each name put into words."""

    def words(found: re.Match[str]) -> str:
        key, decimals, unit, named = found.groups()
        if key is None:
            return name(named)
        return place(Place(key, None if decimals is None else int(decimals), unit or ""))

    return _PLACE_OR_NAME.sub(words, template)


def places(template: str) -> list[Place]:
    """The places of a template that show a value."""
    found = re.findall(PLACE, template)
    every = [Place(key, int(decimals) if decimals else None, unit) for key, decimals, unit in found]
    return [place for place in every if not place.is_fixed]


def names(template: str) -> list[str]:
    """The quantities that a template names."""
    return list(dict.fromkeys(found[-1] for found in _PLACE_OR_NAME.findall(template) if found[-1]))


@dataclass(frozen=True)
class Message:
    """A template, its values and its code. Without a code, the text is no template."""

    text: str
    values: Mapping[str, Any] = field(default_factory=dict)
    code: str = ""

    @property
    def sentence(self) -> str:
        """The text with a capital letter and a full stop."""
        text = self.text[0].upper() + self.text[1:] if re.match("[a-z]+ ", self.text) else self.text
        return text if text.endswith((".", "?", "!")) else f"{text}."

    def renamed(self, others: Mapping[str, str]) -> "Message":
        if not self.code:
            return self
        return replace(self, text=filled(self.text, str, lambda x: f"`{others.get(x, x)}`"))

    def plain(self) -> str:
        """The text for programmers: bare names, metric units, and ``{key}`` for each value."""

        def place(each: Place) -> str:
            number = each.key if each.is_fixed else f"{{{each.key}}}"
            return f"{number} {each.unit.partition('|')[0]}".rstrip()

        return filled(_SPAN.sub(r"{\1} to ", self.text), place, str) if self.code else self.text

    def __str__(self) -> str:
        shown = {
            key: value if isinstance(value, str) else f"{value + 0.0:.6g}"
            for key, value in self.values.items()
        }
        return re.sub(r"\{(\w+)\}", lambda found: shown.get(found[1], found[0]), self.plain())
