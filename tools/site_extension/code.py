"""A notebook's page reads without its code, and one switch in the page's header shows it."""

from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

_HERE = Path(__file__).parent


def connect(app: Sphinx) -> None:
    app.connect("doctree-read", _mark_cells)
    app.connect("html-page-context", _offer_switch)


def _mark_cells(app: Sphinx, page: nodes.document) -> None:
    """A solution keeps its own fold, and a Markdown page shows code in order to teach it."""
    if Path(app.env.doc2path(app.env.docname)).suffix != ".ipynb":
        return
    for cell in page.findall(nodes.container):
        if cell.get("nb_element") == "cell_code" and cell.get("hide_mode") != "all":
            cell["hide_mode"] = None
            cell["classes"].append("hx-switched")
            if not any(c.get("nb_element") == "cell_code_output" for c in cell.children):
                cell["classes"].append("hx-silent")


def _offer_switch(app: Sphinx, _: str, __: str, context: dict[str, Any], ___: Any) -> None:
    body = context.get("body", "")
    # A calculator's one cell is an import, which teaches nothing.
    context["code_switch"] = "hx-switched" in body and "<hx-calculator" not in body
    if context["code_switch"]:
        app.add_js_file(None, body=(_HERE / "static/code.js").read_text(encoding="utf-8"))
