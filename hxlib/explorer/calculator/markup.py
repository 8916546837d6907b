"""A calculator as HTML: one ``<hx-calculator>`` element that brings its own style and script."""

import json
from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any

from hxlib import __version__
from hxlib.description import Group, Number, Select, Source, Switch
from hxlib.description.inputs import Field
from hxlib.description.wording import Wording, labels
from hxlib.explorer.calculator.model import Model
from hxlib.explorer.calculator.ways import Recorded
from hxlib.explorer.recording.packing import Pieces
from hxlib.explorer.views.web import markup as web
from hxlib.messages import PLACE
from hxlib.units import typed
from hxlib.units.display import US
from hxlib.units.kinds import EVERY_KIND, UNIT_NOISE, unit_key

STATIC = Path(__file__).with_name("static")
_SCRIPTS = (
    *("units", "typed", "wording", "fields", "source", "steps"),
    *("table", "results", "runner", "work", "report"),
    *("shelf", "contents", "kept", "keeper", "earlier", "calculator"),
)


def page(calculator: Model) -> str:
    """A whole page with one calculator."""
    return web.document(calculator.title, element(calculator))


def element(calculator: Model) -> str:
    """The form, the example's programs, the script that starts at once, and then all the rest."""
    name, title = escape(calculator.name), escape(calculator.title)
    style = _joined(calculator, ".css", [STATIC / "calculator.css"])
    wide = " hx-stacked" * any(source.wide for source in calculator.sources.values())
    examples = "".join(
        f'<button type="button" data-example="{escape(label)}">{escape(label)}</button> '
        for label in calculator.examples
    )
    early, late = programs(calculator.recorded, calculator.first_programs())
    more = {key: source.late() for key, source in calculator.sources.items()}
    return f"""<hx-calculator id="{name}" class="mathjax_ignore{wide}" role="group"
aria-label="{title}">
<style>{style}</style>
<noscript><p>The calculator needs JavaScript.</p><pre>{escape(repr(calculator))}</pre></noscript>
<p class="hx-storage" role="alert"></p>
<div class="hx-top"><p class="hx-private">Nothing that you type or open leaves this browser.
<span class="hx-promise">Your work stays here when you close the page.</span></p>
<div class="hx-tools"><label class="hx-tick"><input type="checkbox" name="us_units"
autocomplete="off"> US units</label>
<button type="button" data-do="save">Save to a file</button>
<label class="hx-button">Open saved work<input type="file" name="work" accept=".json"></label>
<button type="button" class="hx-opener" aria-expanded="false"
aria-controls="{name}-earlier-work">Earlier work</button>
<button type="button" data-do="link">Copy link</button>
<button type="button" data-do="print">Print report</button></div>
<div class="hx-tools"><span>Start again:</span> {examples}
<button type="button" data-do="empty">Empty form</button>
<button type="button" data-do="undo" hidden>Undo</button></div>
<div class="hx-earlier" id="{name}-earlier-work" hidden><ul aria-label="Earlier work"></ul>
<p class="hx-none">There is no work yet. What you type or open will be listed here.</p>
<p class="hx-help">To name your work, type a title below the results. A browser can clear its
storage, so save important work to a file.</p></div>
<div class="hx-notice" role="status"></div></div>
<div class="hx-report"></div>
<div class="hx-body"><div class="hx-form">
{"".join(_group(calculator, group) for group in calculator.groups)}</div>
<div class="hx-results"><div class="hx-head"><p class="hx-failure" role="alert"></p>
<div class="hx-verdict" role="status"></div><div class="hx-warnings"></div></div>
<div class="hx-steps"></div><div class="hx-given"></div>
<details class="hx-assumptions"><summary>Assumptions</summary><ul></ul></details>
<label class="hx-project">Title for the report and the file
<input type="text" name="project" maxlength="200" autocomplete="off"></label></div></div>
<div class="hx-glance hx-off" aria-hidden="true"><div></div></div>
<script type="application/json" class="hx-about">{_json(_about(calculator))}</script>
{early}
<script>{_script(calculator)}</script>
{late}<script type="application/json" class="hx-late">{_json(more)}</script>
<script>document.currentScript.parentElement.calculator.arrived();</script>
</hx-calculator>"""


def programs(steps: Sequence[Recorded], first: Sequence[int] = ()) -> tuple[str, str]:
    """The ``first`` program of each step, and all others, with their pieces of tape.

    Each stands on a line of its own, so that the page parses only what it runs.
    """
    pieces, blocks, start = Pieces(), [], 0
    for early in (True, False):
        lines = [
            f"{i}.{n} {_json(program | {'steps': pieces.pack(program['steps'])})}"
            for i, step in enumerate(steps)
            for n, program in enumerate(step.programs)
            if ((i, n) in enumerate(first)) == early
        ]
        lines += [f"operations {_json(list(pieces.operations))}"]
        # Pieces are numbered by their order, which compresses better than a number on each.
        text = "\n".join([*lines, *list(pieces.lines)[start:]])
        blocks.append(f'<script type="text/plain" class="hx-lines">{text}</script>')
        start = len(pieces.lines)
    return blocks[0], blocks[1]


def _script(calculator: Model) -> str:
    shared = f"const RULES = {_json(_rules(calculator))};"
    ours = _joined(calculator, ".js", [STATIC / f"{name}.js" for name in _SCRIPTS])
    start = 'new Calculator(document.currentScript.closest("hx-calculator"));'
    return web.enclosed(web.library(), shared, ours, start)


def _rules(calculator: Model) -> dict[str, Any]:
    """What the scripts share with `hxlib.units` and `hxlib.messages`."""

    def row(unit: Any) -> list[Any]:
        spellings = dict.fromkeys(map(unit_key, (unit.symbol, *unit.spellings)))
        return [unit.symbol, unit.base, unit.factor, unit.offset, " ".join(spellings)]

    return {
        "kinds": [[row(unit) for unit in kind.units] for kind in EVERY_KIND],
        "unitNoise": UNIT_NOISE,
        "us": US,
        "american": typed.AMERICAN,
        "fraction": typed.FRACTION,
        "refusals": typed.REFUSALS,
        "place": PLACE,
        "rounded": calculator.job.rounded,
    }


def _joined(calculator: Model, suffix: str, paths: list[Path]) -> str:
    paths += dict.fromkeys(p for source in calculator.sources.values() for p in source.scripts)
    return "\n".join(path.read_text(encoding="utf-8") for path in paths if path.suffix == suffix)


def _about(calculator: Model) -> dict[str, Any]:
    fields = {}
    for name, field in calculator.fields.items():
        about = {key: x for key, x in vars(field).items() if key not in ("help", "only", "aliases")}
        if isinstance(field, Source):
            about = {"label": field.label, "most_bytes": field.most_bytes, "data": field.data()}
        elif isinstance(field, Select):
            about["options"] = list(field.options)
        more = {"called": calculator.job.labels[name], "when": calculator.job.conditions[name]}
        fields[name] = about | more | {"kind": _kind(field), "empty": field.empty}
    steps = [
        {"ways": recorded.ways, "aside": step.aside, "slow": step.slow, "printed": step.printed}
        for step, recorded in zip(calculator.steps, calculator.recorded, strict=True)
    ]
    head = {"name": calculator.name, "title": calculator.title, "release": __version__}
    return head | {"fields": fields, "steps": steps, "examples": calculator.examples}


def _group(calculator: Model, group: Group) -> str:
    wording = Wording(names=labels(calculator.job))
    note = _hint(group.note, wording)
    fields = "".join(
        _field(f"{calculator.name}-{name}", name, field, wording)
        for name, field in group.fields.items()
        if name in calculator.fields
    )
    if not fields:
        return ""
    return (
        f'<details class="hx-group"{"" if group.folded else " open"}><summary>'
        f'{escape(group.title)}</summary>{note}<div class="hx-fields">{fields}</div></details>'
    )


def _kind(field: Field) -> str:
    return "number" if isinstance(field, Number) else type(field).__name__.lower()


def _hint(template: str, wording: Wording) -> str:
    """The script words it, in the reader's units."""
    text = escape(wording.named(template))
    return f'<p class="hx-help" data-text="{text}"></p>' if template else ""


def _field(identity: str, name: str, field: Field, wording: Wording) -> str:
    common = f'id="{identity}" name="{name}" aria-describedby="{identity}-note" autocomplete="off"'
    label = f'<label for="{identity}">{escape(field.label)}</label>'
    if isinstance(field, Source):
        inputs = (
            f'<div class="hx-tools"><label class="hx-button">{escape(field.label)}'
            f'<input type="file" {common} accept="{escape(field.accept)}"></label></div>'
        )
    elif isinstance(field, Select):
        options = "".join(
            f'<option value="{escape(value)}">{escape(text)}</option>'
            for value, text in field.options.items()
        )
        inputs = f"{label}<select {common}>{options}</select>"
    elif isinstance(field, Switch):
        inputs = f'<input type="checkbox" {common}>{label}'
    elif isinstance(field, Number):
        keys = "decimal" if field.low >= 0 else "text"  # phones' decimal keypads have no minus sign
        unit = f'<select aria-label="Unit of {escape(field.label)}"></select>' if field.also else ""
        inputs = (
            f'{label}<div class="hx-entry"><input type="text" inputmode="{keys}" {common} '
            f'maxlength="200"><span class="hx-unit">{unit}</span></div>'
        )
    else:
        inputs = f'{label}<input type="text" {common} maxlength="200">'
    hint = _hint(field.help, wording)
    return (
        f'<div class="hx-field hx-{_kind(field)}" data-field="{name}">{inputs}'
        f'<div id="{identity}-note" class="hx-notes"><p class="hx-refusal"></p>{hint}</div></div>'
    )


def _json(data: Any) -> str:
    text = json.dumps(data, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
    return text.replace("<", "\\u003c")
