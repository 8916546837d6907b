"""An explorer as HTML: the ``<hx-explorer>`` element, its script and its style sheet."""

import base64
import json
import re
from html import escape
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from hxlib.explorer import scene
from hxlib.explorer.controls import LOG_STEPS, Choice, Control
from hxlib.explorer.drawing import PIXELS, TEXT_PIXELS
from hxlib.explorer.model import Model
from hxlib.explorer.palette import COLOURS, DIVERGING
from hxlib.explorer.recording.packing import Pieces
from hxlib.explorer.recording.record import record
from hxlib.explorer.views import picture

_STATIC = Path(__file__).with_name("static")


def library() -> str:
    """The JavaScript that replays a program and draws its panels. It defines no element."""
    # uPlot formats none of our numbers and dates. The real Intl is slow to start, and throws if
    # the browser's language is "C".
    intl = "{ NumberFormat: class { format = String }, "
    intl += "DateTimeFormat: class { resolvedOptions = Object } }"
    uplot = f"const uPlot = ((Intl) => {{\n{_uplot('uPlot.iife.js')}\nreturn uPlot;\n}})({intl});"
    shared = f"const LOG_STEPS = {LOG_STEPS};"
    shared += f"const DRAWING = {{ width: {PIXELS}, text: {TEXT_PIXELS} }};"
    return f"{uplot}\n{shared}\n{_ours('replay', 'text', 'colours', 'shapes', 'drawing', 'plot')}"


def script() -> str:
    """All the JavaScript, as one classic script: browsers load no modules from ``file://``."""
    # The guard lets several exported explorers be pasted into one page.
    guard = 'if (customElements.get("hx-explorer")) return;'
    elements = _ours("csv", "start", "element", "solved", "exercise", "prediction")
    return enclosed(guard, library(), elements)


def enclosed(*parts: str) -> str:
    """One script that keeps its names to itself, without indents and lines of comment."""
    code = re.sub(r"(?m)^[ \t]*(//.*)?\n|^[ \t]+", "", "\n".join(parts))  # a fifth less
    code = re.sub("(?m)^export ", "", code)  # it marks what the other scripts use
    return f'(() => {{\n"use strict";\n{code}\n}})();'


def solved_page(copy: str, name: str) -> str:
    """An exercise's mark alone, for a frame in JupyterLab, where a widget can run no script."""
    mark = f'<hx-solved data-copy="{escape(copy)}" data-name="{escape(name)}"></hx-solved>'
    return f"<!doctype html><body>{mark}<script>{_ours('text', 'solved', 'framed')}</script>"


def _ours(*names: str) -> str:
    return "\n".join((_STATIC / f"{name}.js").read_text(encoding="utf-8") for name in names)


def stylesheet() -> str:
    colours = "".join(f"--hx-{name}:{colour};" for name, colour in COLOURS.items())
    colours += f"--hx-ramp:{','.join(DIVERGING)};"
    ours = (_STATIC / "explorer.css").read_text(encoding="utf-8")
    return f"{_uplot('uPlot.min.css')}\n:root{{{colours}}}\n{ours}"


def page(explorer: Model) -> str:
    """A whole page with one explorer."""
    return document(explorer.title, f"{element(explorer)}\n<script>{script()}</script>")


def document(title: str, body: str) -> str:
    """A whole page with our style sheet, around a body of HTML."""
    return f"""<!doctype html>
<html lang="en" class="hx-alone">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{escape(title)}</title>
<style>{stylesheet()}</style>
</head>
<body>
{body}
</body>
</html>
"""


def element(explorer: Model) -> str:
    """The element in its default state, which is complete before any script runs."""
    name = escape(explorer.name)
    controls = {
        key: {"label": c.label, "options": list(c.options)}
        if isinstance(c, Choice)
        else {"label": c.label, "unit": c.unit, "log": c.log, "whole": c.whole}
        | {"low": float(c.low), "high": float(c.high), "default": float(c.default)}
        for key, c in explorer.controls.items()
    }
    description = {"controls": controls} | _packed(record(explorer))
    data = json.dumps(description, separators=(",", ":")).replace("<", "\\u003c")
    outcome = explorer.evaluate()
    shown = outcome.scene or scene.Scene([], [])
    still = base64.b64encode(picture.still(shown.panels)).decode()
    rows = "".join(_control(name, escape(key), c) for key, c in explorer.controls.items())
    readouts = "".join(
        f'<label><span>{escape(r.label)}</span><output name="{escape(r.name)}">'
        f"{escape(scene.readout_text(r))}</output> <span>{escape(r.unit)}</span></label>"
        for r in shown.readouts
    )
    warnings = "".join(f"<p>{escape(text)}</p>" for text in outcome.warnings)
    title = escape(explorer.title)
    caption = escape("; ".join(repr(explorer).splitlines()[1:]))
    return f"""<hx-explorer id="{name}" class="mathjax_ignore" role="group" aria-label="{title}">
<p class="hx-title">{title}</p>
<div class="hx-controls">{rows}</div>
<div class="hx-stage"><div class="hx-plots"></div>
<p class="hx-error" role="alert">{escape(outcome.error or "")}</p></div>
<div class="hx-readouts">{readouts}</div>
<div class="hx-warnings" role="status">{warnings}</div>
<div class="hx-actions"><button type="button" class="hx-reset">Reset</button>
<button type="button" class="hx-csv">Download CSV</button>
<a class="hx-link" href="#{name}">Copy link to these settings</a></div>
<div class="hx-still"><img alt="{title}, at the default settings"
src="data:image/png;base64,{still}"><p>{caption}</p></div>
<script type="application/json">{data}</script>
</hx-explorer>"""


def _packed(programs: list[dict[str, Any]]) -> dict[str, Any]:
    """The programs of an explorer's choices are much alike, so they share pieces of tape."""
    pieces = Pieces()
    return {
        "programs": [program | {"steps": pieces.pack(program["steps"])} for program in programs],
        "pieces": [json.loads(line) for line in pieces.lines],
        "operations": list(pieces.operations),
    }


def _control(explorer: str, name: str, control: Control) -> str:
    label, identity = escape(control.label), f"{explorer}-{name}"
    if isinstance(control, Choice):
        options = "".join(
            f'<option value="{escape(text)}">{escape(text)}</option>' for text in control.options
        )
        inputs = f'<select id="{identity}" name="{name}" autocomplete="off">{options}</select>'
    else:
        low, high, step = control.track
        unit = escape(control.unit)
        # Phones' decimal keypads have no minus sign.
        keys = "decimal" if control.low >= 0 else "text"
        inputs = (
            f'<input type="text" inputmode="{keys}" data-for="{name}" autocomplete="off" '
            f'aria-label="{label}, exact value {unit}" value="{control.default:.12g}">'
            f'<span class="hx-unit">{unit or "–"}</span>'
            f'<input type="range" id="{identity}" name="{name}" min="{low:.12g}" max="{high:.12g}" '
            f'step="{step:.12g}" value="{control.position(control.default):.12g}" '
            'autocomplete="off">'
        )
    return (
        f'<div class="hx-control"><label for="{identity}">{label}</label>{inputs}'
        '<p class="hx-refusal" role="alert"></p></div>'
    )


def _uplot(name: str) -> str:
    path = distribution("uplot-python").locate_file(f"uplot/static/{name}")
    return Path(str(path)).read_text(encoding="utf-8")
