"""What a benchmark module's ``figures()`` returns: rows for the tables on the page "Speed"."""

from dataclasses import dataclass

from hxlib.units.display import grouped


def counted(number):
    return grouped(str(number))


def time(seconds):
    return f"{seconds:.2f} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


@dataclass(frozen=True)
class Race:
    """Ours beside a peer in the same run, in seconds. ``aim`` is the least ratio of the speeds.

    An aim below 1 is for a peer that does less, and shows as the largest ratio of the times.
    """

    task: str
    ours: float
    peer: str
    theirs: float
    aim: float

    TITLE = "Formulas"
    HEADINGS = ("Task", "Ours", "Peer", "Its time", "Ours has", "Aim")

    def cells(self):
        verdict = (
            [f"{self.theirs / self.ours:.0f} × the speed", f"at least {self.aim:g}"]
            if self.aim >= 1
            else [f"{self.ours / self.theirs:.1f} × the time", f"at most {1 / self.aim:.2g}"]
        )
        return [self.task, time(self.ours), self.peer, time(self.theirs), *verdict]


@dataclass(frozen=True)
class Job:
    """A whole job that has no peer: its seconds, and perhaps its peak of memory in bytes."""

    name: str
    seconds: float
    peak: float | None = None

    TITLE = "Whole jobs"
    HEADINGS = ("Job", "Time", "Memory")

    def cells(self):
        return [self.name, time(self.seconds), f"{self.peak / 1e6:.0f} MB" if self.peak else ""]
