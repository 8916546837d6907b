"""Join the theme's style sheets into one, with only the rules and the icons that the site uses."""

import base64
import hashlib
import io
import logging
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import tinycss2
from fontTools import subset, ttLib

_LINK = re.compile(r'<link (?=[^>]*rel="stylesheet")[^>]*href="([^"?]*)[^>]*>')


def join(site: Path) -> None:
    pages = {page: page.read_text(encoding="utf-8") for page in sorted(site.glob("*.html"))}
    everything = "".join(pages.values())
    scripts = set(re.findall(r'"(_static/[^"?]*\.js)[?"]', everything))
    everything += "".join(
        (site / name).read_text(encoding="utf-8") for name in scripts if "programs" not in name
    )
    words = set(re.findall(r"[\w-]+", everything))

    sheets = dict.fromkeys(name for text in pages.values() for name in _LINK.findall(text))
    css = "\n".join(_sheet(site / name, words) for name in sheets)
    css = _icons(site, css) + css
    (site / "_static/site.css").write_text(css, encoding="utf-8")
    version = hashlib.sha256(css.encode()).hexdigest()[:8]
    link = f'<link rel="stylesheet" href="_static/site.css?v={version}">\n</head>'
    for page, text in pages.items():
        page.write_text(_LINK.sub("", text).replace("</head>", link, 1), encoding="utf-8")


def _sheet(path: Path, words: set[str]) -> str:
    text = path.read_text(encoding="utf-8-sig")
    if path.name.startswith("hx-") or path.name == "book.css":
        return text  # our scripts compute class names, too
    imported = [_sheet(path.parent / name, words) for name in re.findall('@import "(.*?)"', text)]
    return "".join([*imported, *_used(tinycss2.parse_stylesheet(text, True, True), words)])


def _used(rules: Iterable[Any], words: set[str]) -> Iterator[str]:
    for rule in rules:
        if rule.type == "qualified-rule":
            if _can_match(rule.prelude, words):
                yield rule.serialize()
        elif rule.lower_at_keyword in ("media", "supports"):
            if inner := "".join(_used(tinycss2.parse_rule_list(rule.content, True, True), words)):
                yield f"@{rule.at_keyword}{tinycss2.serialize(rule.prelude)}{{{inner}}}"
        elif rule.lower_at_keyword not in ("charset", "import", "font-face"):
            yield rule.serialize()


def _can_match(selectors: list[Any], words: set[str]) -> bool:
    """Whether one of the selectors names only classes that occur. Brackets are not looked into."""
    flat = "".join(t.value if t.type in ("ident", "literal") else " " for t in selectors)
    return any(
        words.issuperset(re.findall(r"\.([\w-]+)", selector)) for selector in flat.split(",")
    )


def _icons(site: Path, css: str) -> str:
    """The icon font, cut down to the characters that the style sheet names."""
    logging.getLogger("fontTools").setLevel(logging.WARNING)
    cutter = subset.Subsetter()
    cutter.populate(text=css, unicodes=[int(n, 16) for n in re.findall(r'"\\([0-9a-f]+)"', css)])
    font = ttLib.TTFont(site / "_static/vendor/fontawesome/webfonts/fa-solid-900.ttf")
    cutter.subset(font)
    font.flavor, file = "woff", io.BytesIO()
    font.save(file)
    source = f"url(data:font/woff;base64,{base64.b64encode(file.getvalue()).decode()})"
    return f'@font-face{{font-family:"Font Awesome 6 Free";font-weight:900;src:{source}}}\n'
