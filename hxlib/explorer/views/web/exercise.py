"""An exercise as the ``<hx-exercise>`` element, which static/exercise.js brings to life."""

import json
from collections.abc import Mapping
from html import escape
from typing import Any

from hxlib.explorer import answers
from hxlib.explorer.exercises import LAST_CASE, VERDICTS, VERSION, Problem, Sheet, Text
from hxlib.explorer.recording.record import Slot, program, recording
from hxlib.explorer.text import GAP, as_html
from hxlib.explorer.views.exercise import letters, question, situation, solution


def element(problem: Problem) -> str:
    """The element at its first case, which is complete before any script runs."""
    first = problem.sheets(0)

    def describe(inputs: Mapping[str, Any]) -> dict[str, Any]:
        sheets = problem.sheets(inputs["case"], list(inputs["typed"]))
        stated = _text(problem.situation(inputs["case"]))
        return {"situation": stated, "parts": list(map(_recorded, sheets))}

    with recording(f"Exercise {problem.name}", problem.function):
        recorded = program(describe, {"case": (), "typed": (len(first),)})
    recorded |= {"version": VERSION, "lastCase": LAST_CASE, "verdicts": VERDICTS}
    data = json.dumps(recorded, separators=(",", ":")).replace("<", "\\u003c")
    name, title = escape(problem.name), escape(problem.title)
    return f"""<hx-exercise id="{name}" role="group" aria-label="{title}">
<p class="hx-title">{title}</p>
{situation(problem.situation())}
{"".join(map(_part, first, letters(len(first))))}
<div class="hx-actions"><button type="button" class="hx-new">New numbers</button>
<label>Case <input type="text" name="case" inputmode="numeric" autocomplete="off"></label>
<a class="hx-link" href="#{name}">Copy link to this case</a></div>
<hx-solved data-name="{name}"></hx-solved>
<script type="application/json">{data}</script>
</hx-exercise>"""


def _part(sheet: Sheet, letter: str) -> str:
    return f"""<div class="hx-part">{question(sheet, letter)}
<form class="hx-answer"><label>Your answer {letter}<input type="text" name="answer"
autocomplete="off" autocapitalize="off" spellcheck="false">
{escape(sheet.unit)}</label> <button>Check</button></form>
<p class="hx-reply" role="status"></p>
{solution(sheet)}</div>"""


def _text(text: Text) -> list[Any]:
    # The text is marked up as a whole, since an exponent may hold a number.
    first, *rest = as_html("".join(p if isinstance(p, str) else GAP for p in text)).split(GAP)
    numbers = (p for p in text if not isinstance(p, str))
    parts: list[Any] = [first] if text else []  # the page takes [] as "no situation"
    for number, words in zip(numbers, rest, strict=True):
        parts += [[Slot(number.value), number.digits], words]
    return parts


def _recorded(sheet: Sheet) -> dict[str, Any]:
    return {
        "question": _text(sheet.question),
        "solution": list(map(_text, sheet.steps)),
        "replies": list(map(_text, sheet.replies)),
        "reply": Slot(sheet.reply),
        "rules": answers.rules(sheet.unit),
    }
