"""Drive an ordinary Firefox by the standard WebDriver BiDi. Playwright needs a build of its own."""

import contextlib
import itertools
import json
import subprocess
import time

import websocket

from tests.browser.driving import OPENED

PATIENCE = 120  # s
ENTER = "\ue007"


@contextlib.contextmanager
def start(path, profile):
    # No name can be looked up, so Firefox cannot reach its maker's services either.
    (profile / "user.js").write_text(
        'user_pref("network.dns.disabled", true);\nuser_pref("network.proxy.type", 0);'
    )
    options = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port=0"]
    with (profile / "log").open("w") as log:
        process = subprocess.Popen([path, *options], stdout=log, stderr=log)
    try:
        tab = Tab(_until(lambda: _address(profile), "Firefox to start"))
        try:
            yield tab
        finally:
            tab.send("browser.close")  # on Windows, our process only launches the browser
            tab.socket.close()
    finally:
        process.terminate()
        process.wait()


def _address(profile):
    with contextlib.suppress(OSError, ValueError):
        port = json.loads((profile / "WebDriverBiDiServer.json").read_text())["ws_port"]
        return f"ws://127.0.0.1:{port}/session"


def _until(attempt, what):
    end = time.monotonic() + PATIENCE
    while not (result := attempt()):
        assert time.monotonic() < end, f"Waited in vain for {what}"
        time.sleep(0.1)
    return result


class Tab:
    """One tab, and the script errors that it has reported."""

    def __init__(self, address):
        self.socket = websocket.create_connection(
            address, PATIENCE, suppress_origin=True, http_no_proxy=["127.0.0.1"]
        )
        self.numbers, self.faults = itertools.count(), []
        self.send("session.new", capabilities={})
        self.send("session.subscribe", events=["log.entryAdded"])
        self.context = self.send("browsingContext.create", type="tab")["context"]

    def send(self, method, **params):
        number = next(self.numbers)
        self.socket.send(json.dumps({"id": number, "method": method, "params": params}))
        while (reply := json.loads(self.socket.recv())).get("id") != number:
            if reply["params"]["level"] == "error":
                self.faults.append(reply["params"]["text"])
        assert reply["type"] == "success", reply
        return reply["result"]

    def open(self, address):
        self.send("browsingContext.navigate", context=self.context, url=address, wait="complete")
        # A late script of Sphinx rewrites the address. Firefox would take that for the next page.
        self.wait_for(OPENED)

    def evaluate(self, expression):
        reply = self.send(
            "script.evaluate",
            expression=f"(async () => JSON.stringify((await ({expression})) ?? null))()",
            target={"context": self.context},
            awaitPromise=True,
        )
        assert reply["type"] == "success", reply
        return json.loads(reply["result"]["value"])

    def wait_for(self, expression):
        return _until(lambda: self.evaluate(expression), expression)

    def type(self, selector, text):
        """Replace a field's text, key by key."""
        self.evaluate(f"(e => (e.focus(), e.select()))(document.querySelector({selector!r}))")
        keys = [{"type": move, "value": key} for key in text for move in ("keyDown", "keyUp")]
        keyboard = {"type": "key", "id": "keyboard", "actions": keys}
        self.send("input.performActions", context=self.context, actions=[keyboard])
