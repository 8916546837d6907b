"""Take out of a written page whatever would delay its first explorer."""

import base64
import hashlib
import io
import json
import re
from pathlib import Path
from urllib.parse import unquote

from PIL import Image

_STATIC = Path(__file__).with_name("static")
_IN_HEAD = ("later.js", "scrolling.js")
_SCRIPT = re.compile(r'<script[^>]* src="(_static/(?!hx-)[^"]*)"></script>')
_PICTURE = re.compile(r'<img ([^>]*)src="(_images/[^"]*\.png|data:image/png;base64,[^"]*)"')
_PROGRAMS = re.compile(r'<script type="application/json">([^<]{8000,})</script>')
_ESCAPES = str.maketrans({"\\": "\\\\", "'": "\\'"})


def lighten(page: Path) -> None:
    text = page.read_text(encoding="utf-8")
    # The icons come from a font, no button has a menu, and only one page searches.
    unused = "fontawesome|bootstrap"
    if page.stem != "search":
        unused += "|searchtools|language_data|searchindex"
    text = re.sub(rf'<script[^>]* src="[^"]*({unused})\.js[^"]*"></script>', "", text)
    text = re.sub(r'<link rel="preload" as="script"[^>]*>', "", text)
    # Any script in the head would stop the parser until the style sheet is there.
    options = (page.parent / "_static/documentation_options.js").read_text(encoding="utf-8")
    text = re.sub(r'<script src="[^"]*documentation_options[^>]*>', f"<script>{options}", text)
    if page.stem != "search":
        names = _SCRIPT.findall(text)
        loader = "".join((_STATIC / name).read_text(encoding="utf-8") for name in _IN_HEAD)
        loader = f"<script>const LATER = {json.dumps(names)};\n{loader}</script>\n</head>"
        text = _SCRIPT.sub("", text).replace("</head>", loader, 1)
    text = _PICTURE.sub(lambda found: _as_webp(found[1], found[2], page.parent), text)
    head, end, rest = text.partition("</hx-explorer>")
    rest = _PROGRAMS.sub(lambda found: _as_script(found[1], page.parent), rest)
    page.write_text(head + end + rest, encoding="utf-8")


def _as_script(programs: str, site: Path) -> str:
    """A large recording loads when its explorer starts. As a script, since file:// allows that."""
    code = f"document.currentScript.data = '{programs.translate(_ESCAPES)}';".encode()
    name = _store(code, site, "_static/programs", "js")
    return f'<script type="application/json" data-src="{name}"></script>'


def _as_webp(attributes: str, address: str, site: Path) -> str:
    """A picture as a file that loads when needed, a third smaller and with the same pixels."""
    _, inline, data = address.partition(";base64,")
    picture = Image.open(io.BytesIO(base64.b64decode(data)) if inline else site / unquote(address))
    picture.save(file := io.BytesIO(), "WEBP", lossless=True, method=2)
    name = _store(file.getvalue(), site, "_images", "webp")
    # An explorer's still picture holds the place of the live one.
    size = f'width="{picture.width}" height="{picture.height}" ' if inline else ""
    return f'<img loading="lazy" {size}{attributes}src="{name}"'


def _store(content: bytes, site: Path, folder: str, ending: str) -> str:
    name = f"{folder}/{hashlib.sha256(content).hexdigest()[:16]}.{ending}"
    (site / folder).mkdir(exist_ok=True)
    (site / name).write_bytes(content)
    return name
