"""The site on a slow phone, and some of its explorers beside the same ones in JupyterLab."""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from tests.benchmarks.rows import Race
from tests.browser import driving, jupyterlab
from tests.chapters import CHAPTERS, explorers

NETWORK = {"offline": False, "latency": 150, "downloadThroughput": 1.6e6 / 8}
PHONE = {"viewport": {"width": 375, "height": 700}, "device_scale_factor": 2, "is_mobile": True}
#: In ms: what a task may take without blocking, what a reader feels as frozen, and a quiet page.
SHORT, FROZEN, QUIET = 50, 200, 1000

# A frame's callback comes before the frame is painted, and a timer that it sets comes after.
NOTE_READY = """new MutationObserver((_, observer) => {
  observer.disconnect();
  requestAnimationFrame(() => setTimeout(() => (window.readyAt = performance.now())));
}).observe(document, { subtree: true, attributeFilter: ["data-ready"] })"""

NOTE_TASKS = """window.tasks = [];
new PerformanceObserver((list) => {
  tasks.push(...list.getEntries().map((task) => [task.startTime, task.startTime + task.duration]));
}).observe({ type: "longtask", buffered: true })"""

OPENED = f"""{driving.OPENED} && "readyAt" in window
  && !document.querySelector("hx-exercise:not([data-ready])")"""

FIRST_PAINT = """performance.getEntriesByName("first-contentful-paint")[0].startTime"""

SIZE = """performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0)"""

# Reading a pixel makes the browser finish painting the canvas.
CHANGE_ON_SITE = """async (element) => {
  element.scrollIntoView();
  const sliders = [...element.querySelectorAll("input[type=range]")], all = [];
  const typed = (input) => input.type === "text" && input.checkVisibility() && Number(input.value);
  const fields = [...element.querySelectorAll("input[name]")].filter(typed).slice(0, 4);
  for (const input of sliders.length ? sliders : fields) {
    const start = Number(input.value), span = input.max - input.min, times = [];
    all.push(times);
    for (const share of [0.35, 0.5, 0.65, null]) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const begin = performance.now();
      const value = span ? Number(input.min) + share * span : start + Math.round(6 * share - 1);
      input.value = share ? value : start;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await Promise.resolve();
      for (const canvas of element.querySelectorAll("canvas")) {
        canvas.getContext("2d").getImageData(0, 0, 1, 1);
      }
      element.offsetHeight;
      times.push(performance.now() - begin);
    }
  }
  return all;
}"""

# A move that leaves the picture as it is sends none, and is left out.
DRAG_IN_LAB = """async (box) => {
  const sliders = [];
  for (const { noUiSlider: slider } of box.querySelectorAll(".noUi-target")) {
    const start = slider.get(), { min, max } = slider.options.range, times = [];
    sliders.push(times);
    for (const share of [0.35, 0.5, 0.65, null]) {
      const begin = performance.now();
      slider.set(share ? Number(min) + share * (max - min) : start);
      const shown = await new Promise((resolve) => {
        box.querySelector("img").onload = resolve;
        setTimeout(resolve, 1000);
      });
      if (shown) times.push(performance.now() - begin);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
  return sliders;
}"""


@dataclass(frozen=True)
class Opening:
    """A page from its request until it is quiet. The times are in seconds, the size in bytes."""

    live: float
    answers: float
    blocking: float
    size: int


def on_phone(browser, address, prepare=None, visits=3):
    """Each visit's `Opening`, the bytes loaded once all explorers have started, and each
    control's seconds to its result after ``prepare(page)``."""
    openings = []
    for visit in range(1, visits + 1):
        with browser.new_context(**PHONE) as context:
            page = context.new_page()
            tools = context.new_cdp_session(page)
            tools.send("Network.enable")
            tools.send("Network.emulateNetworkConditions", NETWORK | {"uploadThroughput": -1})
            tools.send("Emulation.setCPUThrottlingRate", {"rate": 4})
            openings.append(opening(page, address))
            if visit == visits:
                page.wait_for_function(driving.ALL_READY)
                whole = page.evaluate(SIZE)
                if prepare:
                    prepare(page)
                boxes = page.locator("hx-explorer, hx-calculator").all()
                return openings, whole, seconds(boxes, CHANGE_ON_SITE)


def opening(page, address):
    page.add_init_script(NOTE_READY)
    page.add_init_script(NOTE_TASKS)
    page.goto(address, timeout=120_000)
    # Playwright's own waiting would run a long script in the page, which would count as blocking.
    for _ in range(120):
        was_ready, earlier = page.evaluate(OPENED), page.evaluate("tasks")
        page.wait_for_timeout(QUIET)
        tasks = page.evaluate("tasks")
        if was_ready and tasks == earlier:
            break
    else:
        raise TimeoutError(f"{address} never became quiet")
    live, painted = page.evaluate("readyAt"), page.evaluate(FIRST_PAINT)
    answers = max([live, *(end for start, end in tasks if end - start > FROZEN)])
    blocking = sum(max(0, end - max(start, painted) - SHORT) for start, end in tasks)
    return Opening(live / 1000, answers / 1000, blocking / 1000, page.evaluate(SIZE))


def open_large_house(page):
    """Gives the house calculator a list of 100 rooms, each with a radiator."""
    lines = ["Room,Heat load [W],Room temperature [°C],Radiator rating at 75/65/20 [W]"]
    lines += [f"Room {i + 1},{500 + 37 * (i % 20)},20,{1200 + 53 * (i % 17)}" for i in range(100)]
    file = {"name": "rooms.csv", "mimeType": "text/csv", "buffer": "\n".join(lines).encode()}
    page.locator(".hx-source input[type=file]").first.set_input_files(file)
    page.locator(".hx-verdict", has_text="of 100").wait_for()
    page.wait_for_timeout(QUIET)


def beside_jupyterlab(browser, host):
    """The first explorer of every fourth chapter, at the processor's full speed."""
    site, lab = [], []
    with tempfile.TemporaryDirectory() as folder, jupyterlab.serve(Path(folder)) as address:
        for chapter in CHAPTERS[::4]:
            first = explorers(chapter)[0]
            with browser.new_context(viewport={"width": 1400, "height": 1000}) as context:
                page = context.new_page()
                page.goto(f"{host}/{chapter.stem}.html")
                page.wait_for_function(driving.ALL_READY)
                site += seconds([page.locator(f"#{first.name}[data-ready]")], CHANGE_ON_SITE)
                notebook = jupyterlab.start(page, address, chapter)
                lab += seconds([jupyterlab.reveal(notebook, first.title)], DRAG_IN_LAB)
    return Race("A slider's redraw on the site", median(site), "JupyterLab", median(lab), 5)


def seconds(boxes, change):
    return [median(times) / 1000 for box in boxes for times in box.evaluate(change) if times]
