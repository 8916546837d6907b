"""The Sphinx extension that makes the site live, light and complete in itself.

`scripts` gives each page the scripts that it needs, `code` its switch for the code, and `formulas`
its MathML. When the pages are written, `weight` and `styles` cut down what a visit loads, and
`archive` adds the handbook as a zip file.
"""

import re
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config

from hxlib.explorer.text import unbroken
from tools.site_extension import archive, code, formulas, scripts, styles, weight


def setup(app: Sphinx) -> dict[str, bool]:
    scripts.connect(app)
    code.connect(app)
    formulas.connect(app)
    app.connect("config-inited", _add_templates)
    app.connect("doctree-resolved", _bind_units)
    app.connect("html-page-context", _offer_notebook)
    app.connect("html-page-context", _mark_outputs)
    app.connect("build-finished", _finish, priority=900)  # after the theme has coloured code
    return {"parallel_read_safe": True}


def _add_templates(_: Sphinx, config: Config) -> None:
    config.templates_path.append(str(Path(__file__).with_name("templates")))


def _bind_units(_: Sphinx, page: nodes.document, __: str) -> None:
    """Keep a number and its unit on one line of the prose."""
    for paragraph in page.findall(nodes.paragraph):
        paragraph[:] = [
            nodes.Text(unbroken(child)) if isinstance(child, nodes.Text) else child
            for child in paragraph.children
        ]


def _offer_notebook(_: Sphinx, page: str, __: str, context: dict[str, Any], ___: Any) -> None:
    if context.get("page_source_suffix") == ".ipynb" and page[0].isdigit():
        address = context["pathto"](f"_sources/{page}.ipynb", 1)
        link = f'<a href="{escape(address)}" download>Download this chapter as a notebook</a>'
        paragraph = f'</h1><p class="hx-download">{link}</p>'
        context["body"] = context["body"].replace("</h1>", paragraph, 1)


def _mark_outputs(app: Sphinx, _: str, __: str, context: dict[str, Any], ___: Any) -> None:
    """In the dark the theme sets ``text_html`` on a light card. Our outputs follow the theme."""
    body = re.sub(
        r'text_html">(?=<hx-|<svg class="hx-)', 'hx-output hx-wide">', context.get("body", "")
    )
    context["body"] = re.sub(r'text_html">(?=<\w+ class="hx-)', 'hx-output">', body)
    if "<hx-calculator" in body:
        app.add_js_file(None, body='document.documentElement.classList.add("hx-tool")')


def _finish(app: Sphinx, error: Exception | None) -> None:
    if error:
        return
    site = Path(app.outdir)
    (site / ".nojekyll").touch()  # or GitHub Pages would hide _static
    for page in site.glob("*.html"):
        weight.lighten(page)
    styles.join(site)
    formulas.write_font(site)
    archive.write(Path(__file__).resolve().parents[2], site / "handbook.zip")
