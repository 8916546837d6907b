"""Work as users store it. ``python -m tests.release.work FOLDER`` types it in, and stores it.

Each case gives a saved file, and in work.json its link, the browser's storage and its results.
"""

import json
import math
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.browser.calculators.forms import Form
from tests.browser.driving import Visit, launch
from tools import browsers

ROOMS = """Room;Heat load (W);Area (m²);Room temperature;Rating 90/70/20 (W);Type;Height;Length
Lounge;1450;;21;2150;;;
;;;;;22;600;800
Bath;480;;24;1020;;;
Küche;;12,5;20;;21;600;1200
Hall;180;;18;;;;
"""


def weather():
    """An invented January and July, as an EPW file."""
    lines = ["LOCATION,Invented", "DATA PERIODS,1,1,Data,Sunday,1/1,12/31"]
    for month, mean in ((1, -3), (7, 17)):
        for hour in range(31 * 24):
            t = mean + 5 * math.sin(hour * math.pi / 12) + 4 * math.sin(hour / 50)
            lines.append(f"2020,{month},{hour // 24 + 1},{hour % 24 + 1},0,x,{t:.1f},0,50,99000")
    return "\n".join(lines)


FILES = {"rooms.csv": ROOMS, "weather.epw": weather()}
#: What is typed over the example, in this order. A name of `FILES` is opened.
CASES = {
    "coil-metric": {
        "project": "Kühler 3",
        **{"t_air_in": "28", "humidity_in": "55", "t_air_out": "13,5", "t_liquid_in": "6"},
        **{"t_liquid_out": "", "liquid_flow": "7,250", "glycol": "ethylene", "by_volume": "25"},
        **{"liquid_velocity": "1.4", "new_t_liquid_in": "45F", "new_wet_bulb": "22", "want": "15"},
    },
    "coil-us": {
        "us_units": True,
        **{"air_flow": "3500", "t_air_in": "10", "t_liquid_in": "180", "t_liquid_out": "160"},
        **{"dp_air": "0.25", "dp_liquid": "4", "tube_diameter": "0.625", "new_t_liquid_in": "120"},
    },
    "recovery-metric": {
        **{"weather": "13", "hours": "6:30-20", "days": "5", "rows": "16", "row_cost": "40"},
        **{"surface": "wavy", "extract_humidity": "40", "extract_flow": "9 000"},
    },
    "recovery-us": {
        "us_units": True,
        **{"weather_file": "weather.epw", "form": "datasheet", "air_flow": "5000"},
        **{"design_supply": "65", "dp_air": "0.6", "dp_liquid": "20", "no_frost_protection": True},
    },
    "house-metric": {
        **{"project": "Mill Lane 4", "rooms": "rooms.csv", "load_per_area": "55", "target": "50"},
        **{"valve_kv": "1=0.1 2=0.2 N=0.45", "weather": "4"},
    },
    "house-us": {"us_units": True, "target": "120", "spread": "12", "supply": "140"},
}


def results(form):
    """The read-outs, and the numbers of each table. A dash is None."""
    found = {"": form.results()}
    for name in form.page.locator("table[data-name]").evaluate_all(
        "(all) => all.map((table) => table.dataset.name)"
    ):
        found[name] = {key: list(values) for key, values in form.table(name).items()}
    return json.loads(json.dumps(found), parse_constant=lambda _: None)


def stored(browser, case, folder, scratch):
    name = case.partition("-")[0]
    page = scratch / f"{name}.html"
    import_module(f"hxlib.calculators.{name}").calculator.to_html(page)
    form = Form(Visit(browser, page.as_uri()).page)
    for key, value in CASES[case].items():
        if value in FILES:
            (scratch / value).write_text(FILES[value], encoding="utf-8")
            form.open_file(key, scratch / value)
        else:
            form.fill(**{key: value})
    assert not form.error(), form.error()
    (folder / f"{case}.json").write_bytes(form.download("Save to a file", scratch).read_bytes())
    return {
        "link": "#" + form.link().partition("#")[2],
        "storage": form.page.evaluate("({...localStorage})"),
        "results": results(form),
    }


if __name__ == "__main__":
    target, chromium = Path(sys.argv[1]), browsers.ensure()
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as temporary:
        running = launch(playwright, chromium)
        work = {case: stored(running, case, target, Path(temporary)) for case in CASES}
    lines = [json.dumps({case: each}, ensure_ascii=False)[1:-1] for case, each in work.items()]
    (target / "work.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
