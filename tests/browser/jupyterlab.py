"""A real JupyterLab on this machine, started the way `hxlib lab` starts it."""

import contextlib
import json
import os
import secrets
import subprocess
import sys
import time
import urllib.request

import nbformat
from playwright.sync_api import expect

PATIENCE = 120_000  # ms


@contextlib.contextmanager
def serve(folder):
    """Yields the start page's address. The chapters are copies, in ``folder``."""
    token = secrets.token_hex()
    private = ("JUPYTER_RUNTIME_DIR", "JUPYTER_CONFIG_DIR", "JUPYTERLAB_WORKSPACES_DIR")
    environment = os.environ | {name: str(folder / name) for name in private}
    (folder / "JUPYTER_CONFIG_DIR").mkdir()
    settings = {"ServerApp": {"ip": "127.0.0.1"}, "LabApp": {"open_browser": False}}
    (folder / "JUPYTER_CONFIG_DIR/jupyter_config.json").write_text(json.dumps(settings))
    with (folder / "log").open("w") as log:
        server = subprocess.Popen(
            [sys.executable, "-m", "hxlib", "lab", folder / "chapters"],
            env=environment | {"JUPYTER_TOKEN": token},
            stdout=log,
            stderr=log,
        )
    try:
        yield f"{_address(server, folder)}?token={token}"
    finally:
        server.terminate()
        server.wait()


def _address(server, folder):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    for _ in range(PATIENCE // 200):
        assert server.poll() is None, (folder / "log").read_text()
        for path in (folder / "JUPYTER_RUNTIME_DIR").glob("jpserver-*.json"):
            with contextlib.suppress(OSError, ValueError):
                address = json.loads(path.read_text())["url"]
                direct.open(f"{address}api", timeout=5).close()
                return address
        time.sleep(0.2)
    raise TimeoutError("JupyterLab did not start")


def run_chapter(page, address, path):
    """Do as the start page says: follow a link and run all cells. Returns the notebook."""
    page.set_default_timeout(PATIENCE)
    with page.expect_websocket(lambda socket: "/api/kernels/" in socket.url) as first:
        page.goto(address)
    others = first.value.url.partition("?")[0]
    title = nbformat.read(path, 4).cells[0].source.splitlines()[0].removeprefix("# ")
    # Until a notebook has its kernel it shows as idle, and running its cells only clears them.
    with page.expect_websocket(lambda s: "/api/kernels/" in s.url and others not in s.url):
        page.locator(".jp-NotebookPanel:visible a", has_text=title).click()
    page.wait_for_timeout(1000)
    notebook = page.locator(".jp-NotebookPanel", has=page.locator("h1", has_text=title))
    status = notebook.locator(".jp-Notebook-ExecutionIndicator")
    expect(status).to_have_attribute("data-status", "idle", timeout=PATIENCE)
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Run All Cells", exact=True).click()
    expect(notebook.locator(".hx-lab").first).to_be_attached(timeout=PATIENCE)
    expect(notebook.get_by_text("[*]:")).to_have_count(0, timeout=PATIENCE)
    expect(status).to_have_attribute("data-status", "idle", timeout=PATIENCE)
    return notebook


def reveal(notebook, title):
    """Scroll to an explorer or an upload box: JupyterLab shows only the cells in view."""
    box = notebook.locator(".hx-lab", has_text=title).first
    scroller = notebook.locator(".jp-WindowedPanel-outer")
    scroller.evaluate("(e) => e.scrollTo(0, 0)")
    for _ in range(200):
        notebook.page.wait_for_timeout(100)
        if box.is_visible():
            break
        scroller.evaluate("(e) => e.scrollBy(0, 500)")
    box.evaluate("(e) => e.scrollIntoView({block: 'center'})")
    notebook.page.wait_for_timeout(500)
    return box
