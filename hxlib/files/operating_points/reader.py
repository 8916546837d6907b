"""Read a table of operating points, and say which of its rows and cells cannot be used."""

import re
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from hxlib.checks import InputError
from hxlib.files.operating_points.choice import arrange
from hxlib.files.operating_points.columns import COLUMNS, GROUPS, INPUTS, OTHER
from hxlib.files.operating_points.doubts import doubt_values
from hxlib.files.tables.headings import Chosen, Headings
from hxlib.files.tables.quantities import NumberColumn
from hxlib.files.tables.reader import read_table
from hxlib.files.tables.sheet import LOGS
from hxlib.files.tables.source import open_source
from hxlib.files.tables.table import Table, quoted
from hxlib.units.kinds import TEMPERATURE

_OFF = re.compile(
    r"0+([.,]0*)? ?(%|hz)?|off|aus|false|falsch|no|nein|stop(ped)?|inactive", re.IGNORECASE
)


def read_points(
    path: str | Path,
    *,
    cooler: bool = False,
    columns: Chosen = (),
    sheet: str | None = None,
    encoding: str | None = None,
) -> Table:
    """The columns of `COLUMNS` that the table has. A cell that cannot be read is NaN.

    Of a log with a heater and a cooler, ``cooler`` says which is meant.
    """
    headings = Headings(COLUMNS, columns, other=OTHER, groups=GROUPS)
    source = open_source(path, LOGS, sheet=sheet, encoding=encoding)
    table = read_table(source, headings, partial(arrange, cooler=cooler))
    table.settle("running")  # any of several switches will do
    _refuse_many(table)
    if not len(table):
        table.finish()
    _drop_dead_sensors(table)
    if not any(name in table for name in INPUTS):
        raise InputError(
            f"{table.source} has none of the columns {', '.join(INPUTS)}. "
            'Name them with --column "t_air_in=Its heading".'
        )
    for column in COLUMNS:
        if column.kind is TEMPERATURE and column.name in table:
            t = table[column.name]
            t[t == 99.9] = np.nan  # the one usual code for a gap that lies in the sensible range
    doubt_values(table)
    return table


def refuse_gaps(table: Table, rows: Any) -> None:
    """Name the cells that lack a value in these rows."""
    for name, values in table.values.items():
        match = table.matches[name]
        numbers = NumberColumn(match.column, match.unit, table.cells[name])
        numbers.values(table.marks)
        for i in np.flatnonzero(rows & np.isnan(values))[:10].tolist():
            fault = "is a code for a missing value" if table.text(i, name) else "is empty"
            table.problem(i, name, numbers.problems.get(table.cells[name].codes[i], fault))
    table.raise_problems()


def is_off(table: Table) -> Any:
    """The rows in which the log itself says that the plant stands still."""
    if "running" not in table:
        return False
    return table.cells["running"].each(lambda cell: bool(_OFF.fullmatch(str(cell))))


def _drop_dead_sensors(table: Table) -> None:
    """An empty column is no column, so that the others may still give a verdict."""
    for name in [name for name, values in table.values.items() if np.isnan(values).all()]:
        if len(table) > 1 and not table.cells[name].each(bool).any():
            match = table.matches.pop(name)
            table.unused[match.position] = match.heading, table.cells.pop(name)
            del table.values[name]
            table.reading.warnings.append(f"The column {quoted(match.heading)} is empty.")


def _refuse_many(table: Table) -> None:
    """What is wrong with a whole column of a log is said once."""
    seen: set[str] = set()
    for row, name in list(table.problems):
        if name in seen:
            del table.problems[row, name]
        seen.add(name)
    table.raise_problems()
