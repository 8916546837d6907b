"""The time and the memory that `hxlib schedule` takes, from a table to its saved result."""

import tempfile
from pathlib import Path

import pandas as pd

from tests.benchmarks.log import timed
from tests.benchmarks.rows import Job, counted
from tests.studies.schedule.coils import coolers, heaters

HEADINGS = {
    "air_flow": "Air flow (kg/s)",
    "t_air_in": "Air in (°C)",
    "humidity_in": "Humidity in (%)",
    "t_air_out": "Air out (°C)",
    "t_liquid_in": "Liquid in (°C)",
    "t_liquid_out": "Liquid out (°C)",
    "required_t_air_out": "Required air out (°C)",
}


def figures(sizes=(1_000, 10_000)):
    with tempfile.TemporaryDirectory() as folder:
        path, result = Path(folder, "coils.csv"), Path(folder, "result.csv")
        for kind, coils, supply in (("heaters", heaters, 45), ("wet coolers", coolers, 9)):
            options = [f"--new-t-liquid-in={supply}", f"--out={result}"]
            command = f"assert main(['schedule', sys.argv[1], *{options}]) == 0"
            for size in sizes:
                write_schedule(path, coils(size))
                imports = "from hxlib.cli import main; import hxlib.jobs.schedule"
                seconds, peak = timed(imports, command, path)
                yield Job(f"`hxlib schedule`, {counted(size)} {kind}", seconds, peak or None)


def write_schedule(path, columns):
    table = pd.DataFrame(columns)
    if "humidity_in" in table:
        table["humidity_in"] *= 100
    table = table.round(2).rename(columns=HEADINGS).rename(index="C-{}".format)
    table.to_csv(path, index_label="Tag")
