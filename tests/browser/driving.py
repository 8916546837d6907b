"""Drive the site in Chromium, for the tests and the benchmark."""

import contextlib
import functools
import gzip
import http.server
import threading
from pathlib import Path

import numpy as np

from hxlib.explorer.scene import readout_text
from tests.chapters import ROOT, corners, random_settings

SITE = ROOT / "book/_build/html"
LIVE = ":is(hx-explorer, hx-exercise, hx-calculator)"
#: Explorers far from the screen would wait, so this starts them as the Tab key does.
ALL_READY = f"""dispatchEvent(new KeyboardEvent("keydown", {{ key: "Tab" }}))
  && !document.querySelector("{LIVE}:not([data-ready])")"""
#: All sections are laid out, and the theme's scripts have run.
OPENED = 'document.documentElement.classList.contains("hx-opened")'


def launch(playwright, path):
    # No name can be looked up, so nothing beyond this machine is reached even by a faulty page.
    offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    return playwright.chromium.launch(executable_path=path, args=[offline])


@functools.cache
def _compressed(content):
    return gzip.compress(content, 6)


class _Host(http.server.SimpleHTTPRequestHandler):
    """Compresses text, as GitHub Pages does."""

    def log_message(self, *_):
        pass

    def do_GET(self):
        path = Path(self.translate_path(self.path))
        if not (path.suffix in (".html", ".css", ".js") and path.is_file()):
            return super().do_GET()
        body = _compressed(path.read_bytes())
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(path))
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        with contextlib.suppress(ConnectionError):  # the page may be closed by now
            self.wfile.write(body)


@contextlib.contextmanager
def serve(site):
    """A static host on this machine, with the site under a sub-path."""
    handler = functools.partial(_Host, directory=site.parent.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.parent.name}/{site.name}"
        server.shutdown()


class Visit:
    """A page in a browser of its own, and all that went wrong on it."""

    def __init__(self, browser, address, **options):
        self.faults = []
        self.page = page = browser.new_context(**{"locale": "en-GB"} | options).new_page()
        inside = (address.partition("?")[0].rpartition("/")[0] + "/", "data:", "blob:")

        def note(wrong, what):
            if wrong:
                self.faults.append(f"{address}: {what}")

        page.on("pageerror", lambda error: note(True, error))
        page.on("console", lambda entry: note(entry.type == "error", entry.text))
        page.on("request", lambda request: note(not request.url.startswith(inside), request.url))
        page.on("response", lambda response: note(response.status >= 400, response.url))
        page.goto(address)
        if options.get("java_script_enabled", True):
            page.wait_for_function(ALL_READY)


COLOURED_PIXELS = """(canvas) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    count += data[i + 3] > 200 && Math.abs(data[i] - data[i + 1]) > 15; // not grey
  }
  return count;
}"""

# Arrays travel as the bytes of their doubles, which is exact and fast.
SHOWN = """(element, cases) => cases.map((settings) => {
  element.set(settings);
  const { panels, readouts } = element.outcome;
  const texts = (selector) => [...element.querySelectorAll(selector)].map((e) => e.textContent);
  const hex = (a) => Array.from(new Uint8Array(a.buffer), (b) => (256 + b).toString(16).slice(1));
  const arrays = panels.flatMap((p) => p.shapes.flatMap((s) => Object.values(s.data)));
  return {
    arrays: arrays.map((array) => hex(array).join("")),
    values: readouts.map((readout) => readout.value),
    texts: texts("output"),
    warnings: texts(".hx-warnings p"),
    error: texts(".hx-error")[0],
    refusals: texts(".hx-refusal").join(""),
  };
})"""


def assert_same_as_python(page, explorer, cases):
    seen = page.locator(f"hx-explorer#{explorer.name}").evaluate(SHOWN, cases)
    assert_shown(explorer, cases, seen)


def assert_shown(explorer, cases, seen):
    """Curves and read-outs equal Python's to 1e-9, and the same messages show."""
    for settings, shown in zip(cases, seen, strict=True):
        outcome, place = explorer.evaluate(**settings), f"{explorer.name} at {settings}"
        assert shown["refusals"] == "", place
        assert shown["error"] == (outcome.error or ""), place
        assert shown["warnings"] == outcome.warnings, place
        if outcome.error:
            assert set(shown["texts"]) <= {"–"} and not shown["arrays"], place
            continue
        arrays = [a for p in outcome.scene.panels for s in p.shapes for a in s.data.values()]
        ours = [np.frombuffer(bytes.fromhex(text)) for text in shown["arrays"]]
        ours, arrays = [*ours, shown["values"]], [*arrays, list(outcome.readouts.values())]
        for actual, expected in zip(ours, arrays, strict=True):
            # A difference that should be 0 is round-off on both sides, and has no relative error.
            np.testing.assert_allclose(actual, expected, rtol=1e-9, atol=1e-11, err_msg=place)
        for text, value, readout in zip(
            shown["texts"], shown["values"], outcome.scene.readouts, strict=True
        ):
            # The browser's own value, since a last-digit difference may tip a rounding.
            assert text == readout_text(type(readout)(**vars(readout) | {"value": value})), place


def corners_and_more(explorer):
    """The defaults, the corners, and seeded random settings."""
    return [explorer.evaluate().settings, *corners(explorer), *random_settings(explorer, 15)]
