"""One published value beside ours."""

from dataclasses import dataclass
from typing import Literal

Evidence = Literal[
    "measurement", "simulation", "article's calculation", "textbook", "manufacturer", "program"
]


@dataclass(frozen=True)
class Comparison:
    """A published or measured value, our value for it, and how far apart they may be."""

    quantity: str
    published: float
    ours: float
    unit: str
    #: In ``unit``: the source's stated accuracy, or the rounding of its printed figures.
    tolerance: float
    source: str
    evidence: Evidence
    #: Why the two differ by more than the tolerance. Empty if and only if they agree.
    disagreement: str = ""

    @property
    def agrees(self) -> bool:
        return bool(abs(self.ours - self.published) <= self.tolerance)
