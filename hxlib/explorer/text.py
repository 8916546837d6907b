"""Numbers and symbols as a reader sees them. static/text.js words numbers in the same way."""

import math
import re
from html import escape

_SUBSCRIPT = re.compile(r"(?<=[^\W_])_([^\W_]+(?:,[^\W_]+)*)")
#: Holds the place of a number that the browser fills in. It may be an exponent too.
GAP = "\0"
# A number, or anything in brackets, which may hold one more level of brackets.
_POWER = re.compile(rf"\^(?:([−-]?(?:\d+(?:\.\d+)?|{GAP}))|\(((?:[^()]|\([^()]*\))+)\))")


def fixed(value: float, digits: int) -> str:
    """With so many decimals, and a dash for no value."""
    return f"{value:z.{digits}f}".replace("-", "−") if math.isfinite(value) else "–"


def brief(value: float, digits: int = 4) -> str:
    """With at most so many significant digits, but all of those before the point."""
    if not abs(value) < 10 ** (digits - 1):
        return fixed(value, 0)
    return re.sub("^-", "−", f"{value:z.{digits}g}")


def subscripts(text: str) -> list[str]:
    """The pieces of a text, of which every second one is a subscript, as in ``t_air``."""
    return _SUBSCRIPT.split(text)


def as_html(text: str) -> str:
    """Escaped, with ``x_word`` as a subscript, and ``x^0.8`` or ``x^(1/n)`` as a power."""
    pieces = map(escape, subscripts(text))
    html = "".join(f"<sub>{p}</sub>" if i % 2 else p for i, p in enumerate(pieces))
    return _POWER.sub(r"<sup>\1\2</sup>", html)


def unbroken(text: str) -> str:
    """With no line break between a number, or a {field}, and its unit."""
    units = r"%|°C|€|(?:K|k?W|k?J|[kM]Wh|k?Pa|m|mm|kg|h|bar)\b|m[²³]"
    return re.sub(rf"(?<=[\d}}]) (?={units})", "\xa0", text)
