"""A real Jupyter server on loopback, and Chromium to use it as a student would."""

import ast
import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import nbformat
from playwright.sync_api import expect, sync_playwright

TIMEOUT = 90_000
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
SETTINGS = {
    "@jupyterlab/apputils-extension:notification": {"fetchNews": "false", "checkForUpdates": False},
    "@jupyterlab/apputils-extension:themes": {"adaptive-theme": True},
    # Cells that are off the screen must be in the page too, to be checked.
    "@jupyterlab/notebook-extension:tracker": {"windowingMode": "none"},
    "@jupyter-notebook/notebook-extension:tracker": {"windowingMode": "none"},
}
expect.set_options(timeout=30_000)


def find_chromium():
    return os.environ.get("BEAMKIT_CHROMIUM") or next(
        filter(None, map(shutil.which, BROWSERS)), None
    )


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for_server(url, process, seconds=120):
    deadline = time.monotonic() + seconds
    while process.poll() is None and time.monotonic() < deadline:
        try:
            return build_opener(ProxyHandler({})).open(url, timeout=5).close()
        except OSError:
            time.sleep(0.2)
    raise RuntimeError(f"No server came up at {url}")


@contextmanager
def chromium():
    flags = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=flags)
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def running_lab(folder, browser, env=None, command=(sys.executable, "-m", "jupyterlab")):
    """A server whose files are in `folder`/files and whose settings touch nobody's own."""
    folder = Path(folder)
    for plugin, settings in SETTINGS.items():
        path = folder / "settings" / f"{plugin.replace(':', '/')}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(settings), encoding="utf-8")
    lab = Lab(folder / "files", f"http://127.0.0.1:{(port := free_port())}", browser)
    lab.root.mkdir(exist_ok=True)
    private = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = {
        **os.environ,
        **{name: str(folder / name.lower()) for name in (*private, "JUPYTERLAB_WORKSPACES_DIR")},
        "JUPYTERLAB_SETTINGS_DIR": str(folder / "settings"),
        "JUPYTER_TOKEN": lab.token,
        **(env or {}),
    }
    # nbgrader is installed for other tests; a student's server would not have its panels.
    config = Path(environment["JUPYTER_CONFIG_DIR"], "labconfig", "page_config.json")
    config.parent.mkdir(parents=True, exist_ok=True)
    config.write_text('{"disabledExtensions": {"@jupyter/nbgrader": true}}', encoding="utf-8")
    command = [*command, "--no-browser", "--allow-root", "--ip=127.0.0.1"]
    command += [f"--port={port}", "--ServerApp.port_retries=0", "--expose-app-in-browser"]
    command += ["--JupyterNotebookApp.expose_app_in_browser=True"]
    with (folder / "server.log").open("wb") as log:
        server = subprocess.Popen(command, cwd=lab.root, env=environment, stdout=log, stderr=log)
    try:
        wait_for_server(f"{lab.url}/api", server)
        yield lab
    finally:
        lab.close_notebooks()
        server.terminate()
        server.wait(30)


class Lab:
    def __init__(self, root, url, browser):
        self.root, self.url, self.browser = root, url, browser
        self.token = secrets.token_hex(16)
        self.notebooks = []

    def new(self, *cells, **options):
        """Open and run a notebook of these code cells, with `bk` imported in a cell before them."""
        notebook = nbformat.v4.new_notebook()
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        notebook.cells = [nbformat.v4.new_code_cell(c) for c in ("import beamkit as bk", *cells)]
        name = f"{secrets.token_hex(4)}.ipynb"
        nbformat.write(notebook, self.root / name)
        return self.open(name, **options)

    def open(self, name, *, run=True, dark=False, size=(1366, 768), app="lab", before=None):
        """Open a file in "lab" or Notebook 7 ("notebook"). `before(page)` is called first."""
        context = self.browser.new_context(
            viewport={"width": size[0], "height": size[1]},
            color_scheme="dark" if dark else "light",
            has_touch=True,
        )
        context.set_default_timeout(TIMEOUT)
        notebook = Notebook(context.new_page())
        self.notebooks.append(notebook)
        if before:
            before(notebook.page)
        place = f"lab/workspaces/{secrets.token_hex(4)}/tree" if app == "lab" else "notebooks"
        path = f"{place}/{name}" if name else ""  # with no name, wherever the server opens
        notebook.page.goto(f"{self.url}/{path}?token={self.token}")
        notebook.wait_for_kernel()
        if run:
            notebook.run_all()
        return notebook

    def close_notebooks(self):
        while self.notebooks:
            self.notebooks.pop().close()


PANEL = """[...window.jupyterapp.shell.widgets('main')].find(w => w.sessionContext)"""


class Notebook:
    def __init__(self, page):
        self.page = page
        self.errors = []  # from the browser's console
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("console", self._logged)

    def _logged(self, message):
        # JupyterLab itself lets the browser try an attachment's address before it resolves it.
        if message.type == "error" and not message.location["url"].startswith("attachment:"):
            self.errors.append(f"{message.text} ({message.location['url']})")

    def wait_for_kernel(self):
        self.page.wait_for_function(
            f"window.jupyterapp && {PANEL}?.sessionContext.session?.kernel?.connectionStatus"
            " === 'connected'"
        )
        self.page.evaluate("window.jupyterapp.restored.then(() => {})")
        self.page.locator("#jupyterlab-splash").wait_for(state="detached")
        self.value("0")

    def command(self, name):
        """Run one of JupyterLab's commands, such as "docmanager:save"."""
        self.page.evaluate("name => window.jupyterapp.commands.execute(name).then(() => {})", name)

    def run_all(self):
        self.command("notebook:run-all-cells")
        self.settle()

    def run_cell(self, index, source=None):
        """Run one cell, after replacing its source if one is given."""
        self.page.evaluate(
            f"""([index, source]) => {{
                const notebook = {PANEL}.content;
                notebook.deselectAll();
                notebook.activeCellIndex = index;
                if (source !== null) notebook.activeCell.model.sharedModel.setSource(source);
            }}""",
            [index, source],
        )
        self.command("notebook:run-cell")
        self.settle()

    def settle(self):
        """Wait until every widget is drawn and every move has been answered."""
        self.value("0")
        self.page.wait_for_function(
            """() => !document.querySelector('.beamkit-canvas[data-busy="true"]')
                && [...document.querySelectorAll('.jp-OutputArea-output')].every(
                    output => !output.textContent.startsWith('Loading widget'))
                && [...document.querySelectorAll('.beamkit-explorer')].every(
                    explorer => explorer.querySelector('.beamkit-drawing > g'))"""
        )

    def value(self, expression):
        """A Python expression's value in the notebook's kernel. Its repr must be a literal."""
        result = self.page.evaluate(
            f"""async expression => {{
                const request = {{code: '', silent: true, user_expressions: {{it: expression}}}};
                const kernel = {PANEL}.sessionContext.session.kernel;
                const reply = await kernel.requestExecute(request).done;
                return reply.content.user_expressions?.it;
            }}""",
            f"repr({expression})",
        )
        assert result and result["status"] == "ok", result
        return ast.literal_eval(ast.literal_eval(result["data"]["text/plain"]))

    def explorer(self, index=0):
        return self.page.locator(".beamkit-explorer").nth(index)

    def handle(self, name, within=None):
        return (within or self.page).get_by_role("slider", name=name, exact=True).first

    def centre(self, handle):
        handle.scroll_into_view_if_needed()
        box = handle.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def drag(self, handle, dx, dy=0, *, release=True):
        """A real mouse drag, by screen pixels."""
        x, y = self.centre(handle)
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x + dx, y + dy, steps=6)
        if release:
            self.page.mouse.up()
        self.settle()

    def touch_drag(self, handle, dx, dy=0):
        x, y = self.centre(handle)
        session = self.page.context.new_cdp_session(self.page)
        path = [[{"x": x + dx * i / 5, "y": y + dy * i / 5}] for i in range(6)]
        kinds = ["touchStart", *["touchMove"] * 5, "touchEnd"]
        for kind, points in zip(kinds, [*path, []], strict=True):
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        self.settle()

    def press(self, handle, *keys):
        handle.focus()
        for key in keys:
            self.page.keyboard.press(key)
            self.settle()

    def close(self):
        if not self.page.is_closed():
            self.page.evaluate(f"window.jupyterapp && {PANEL}?.sessionContext.shutdown()")
        self.page.context.close()
