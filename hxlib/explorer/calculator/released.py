"""`Say` and `Step` for calculators that users have written, whose texts are plain sentences.

There a unit simply follows its number, as in "{t:.1f} °C" or "at most 5 m", and a field's name
stands bare. `marked` turns that into a template of `hxlib.messages`. Our own jobs need none of it.
"""

import re
from collections.abc import Callable, Collection
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any

from hxlib import description
from hxlib.description.parts import Lists, Tone
from hxlib.description.wording import Wording
from hxlib.messages import Message
from hxlib.units.display import US, Display

_METRIC = "|".join(map(re.escape, sorted([*US, "m³/h"], key=len, reverse=True)))
_AMOUNT = r"\{\w+(?::\.\df)?\}|(?<![\w.,{])[−-]?\d+(?:\.\d+)?"
# In "45/35 °C" and "from 2 to 5 K" the unit belongs to both numbers.
_MEASURE = re.compile(
    rf"((?:{_AMOUNT})(?:(?:/|–| to | and | or )(?:{_AMOUNT}))*)[ \xa0]"
    rf"((?:{_METRIC})(?:\|[\w/³²]+)?)(?![\w/²³])"
)
# A name without an underscore is an ordinary word too, and needs a sign that the field is meant.
_NAME = re.compile(r"\{[^}]*\}|`(\w+)`|\b([a-z]\w*_\w+|[a-z]+(?= is (?:\{|-?\d)))")


def marked(text: str) -> str:
    """The sentence with each unit inside the place of its number.

    Examples
    --------
    >>> marked("From {a:.1f} to 60 °C, with {flow} m³/h|gpm")
    'From {a:.1f °C} to {60:°C}, with {flow:m³/h|gpm}'
    """

    def measure(found: re.Match[str]) -> str:
        def place(amount: re.Match[str]) -> str:
            inner = amount[0].strip("{}").replace("−", "-")
            return f"{{{inner}{' ' if ':' in inner else ':'}{found[2]}}}"

        return re.sub(_AMOUNT, place, found[1])

    return _MEASURE.sub(measure, text)


def _template(text: str) -> str:
    """Here a backtick marks no name."""
    return marked(text.replace("`", "'"))


def marked_group(group: description.Group) -> description.Group:
    fields = {name: replace(each, help=_template(each.help)) for name, each in group.fields.items()}
    return replace(group, fields=fields, note=_template(group.note))


class Say(description.Say):
    """A sentence in which ``{name}`` or ``{name:.1f}`` shows one of ``values``.

    An answer stands at the top, a warning under it, an assumption in a folded list, and a note
    where it is returned.

    Examples
    --------
    >>> from hxlib.explorer.calculator import Word
    >>> Say("It {verb} by {dt:.1f} K.", verb=Word(1, ["heats", "cools"]), dt=4.26).worded({})
    'It cools by 4.3 K.'
    """

    def __init__(self, text: str, /, *, tone: Tone = "note", **values: Any) -> None:
        super().__init__(_template(text), tone=tone, **values)

    def worded(self, lists: Lists) -> str:
        return Wording(Display(rounded=False), lists=lists).say(self)


@dataclass(frozen=True)
class Step(description.Step):
    """A function from `Inputs` to parts. Its refusal blanks its own results and all later ones.

    Parameters
    ----------
    function : callable
        Recorded like an explorer's.
    names : mapping
        The field for each argument that a message may name, where the two names differ.
    reword : callable
        Rewrites a message. An empty result drops a warning.
    aside : bool
        A refusal blanks this step alone, and shows in its place.
    slow : bool
        Runs when the keys have rested.
    """

    _: KW_ONLY
    reword: Callable[[str], str] = str

    def finding(self, message: Message, inputs: Collection[str]) -> Message | None:
        def named(found: re.Match[str]) -> str:
            name = found[1] or found[2]
            name = self.names.get(name, name)
            return f"`{name}`" if name in inputs else found[0].strip("`")

        text = _NAME.sub(named, self.reword(message.plain()))
        return Message(marked(text), message.values, message.code or "own") if text else None
