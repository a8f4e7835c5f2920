"""A real JupyterHub, with every listener on loopback and every file in one folder."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from tests.benchmarks.front_end import PATIENCE, web_session
from tests.browser.lab import free_port, wait_for_server

PROXY = "configurable-http-proxy"
CONNECTION = (
    "--ServerApp.kernel_websocket_connection_class=beamkit.widgets.connection.PromptConnection"
)


def install_proxy(folder):
    npm = shutil.which("npm")
    assert npm, f"JupyterHub's proxy, {PROXY}, needs Node.js and npm."
    options = ["--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts", "--silent"]
    subprocess.run([npm, "install", "--prefix", folder, *options, f"{PROXY}@5"], check=True)
    return folder / "node_modules" / ".bin" / PROXY


def configuration(folder, hub):
    # nbgrader is installed for other tests; a student's server would not load it.
    nbgrader = ["formgrader", "assignment_list", "course_list", "validate_assignment"]
    extensions = {f"nbgrader.server_extensions.{name}": False for name in nbgrader}
    server = {
        "jpserver_extensions": extensions,
        "kernel_websocket_connection_class": CONNECTION.partition("=")[2],
    }
    for name, settings in {
        "jupyter_server_config.json": {"ServerApp": server},
        "labconfig/page_config.json": {"disabledExtensions": {"@jupyter/nbgrader": True}},
    }.items():
        (path := folder / "config" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(settings), encoding="utf-8")
    return {
        "JupyterHub": {
            "bind_url": hub.url,
            "hub_bind_url": f"http://127.0.0.1:{free_port()}",
            "authenticator_class": "dummy",
            "spawner_class": "simple",
        },
        "Authenticator": {"allow_all": True},
        "DummyAuthenticator": {"password": hub.password},
        "ConfigurableHTTPProxy": {
            "command": [str(install_proxy(folder / "proxy"))],
            "api_url": f"http://127.0.0.1:{free_port()}",
        },
        "SimpleLocalProcessSpawner": {"home_dir_template": str(hub.homes / "{username}")},
        "Spawner": {
            "ip": "127.0.0.1",
            "cmd": [sys.executable, "-m", "jupyterhub.singleuser"],
            "args": ["--allow-root", "--LabApp.expose_app_in_browser=True"],
            "environment": {"JUPYTER_CONFIG_PATH": str(folder / "config")},
            "start_timeout": PATIENCE,
            "http_timeout": PATIENCE,
        },
    }


@contextmanager
def running_hub(folder):
    hub = Hub(folder)
    config = folder / "jupyterhub_config.json"
    config.write_text(json.dumps(configuration(folder, hub)), encoding="utf-8")
    env = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    with hub.log.open("wb") as log:
        command = [sys.executable, "-m", "jupyterhub", "-f", config]
        hub.process = psutil.Popen(command, cwd=folder, env=env, stdout=log, stderr=log)
    try:
        wait_for_server(f"{hub.url}/hub/api", hub.process)
        yield hub
    finally:
        # Servers and kernels have sessions of their own, so they could outlive the hub.
        started = hub.processes()
        for stop, processes in (("terminate", started[:1]), ("kill", started)):
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    getattr(process, stop)()
            psutil.wait_procs(processes, timeout=30)


class Hub:
    def __init__(self, folder):
        self.url, self.password = f"http://127.0.0.1:{free_port()}", secrets.token_hex(16)
        self.homes, self.log = folder / "homes", folder / "hub.log"
        self.process = None

    def processes(self):
        """The hub, then its proxy and every student's server and kernels."""
        with suppress(psutil.NoSuchProcess):
            return [self.process, *self.process.children(recursive=True)]
        return []

    def log_in(self, name):
        """Fill in the login form, and wait for the server. Returns the web session and its URL."""
        web, url = web_session(), f"{self.url}/user/{name}"
        web.get(f"{self.url}/hub/login", timeout=PATIENCE).raise_for_status()
        form = {"username": name, "password": self.password, "_xsrf": web.cookies["_xsrf"]}
        web.post(f"{self.url}/hub/login", form, timeout=PATIENCE).raise_for_status()
        deadline = time.monotonic() + PATIENCE
        while not web.get(f"{self.url}/hub/spawn-pending/{name}").url.startswith(url):
            assert time.monotonic() < deadline, f"No server for {name}"
            time.sleep(1)
        web.get(f"{url}/lab", timeout=PATIENCE).raise_for_status()
        web.headers["X-XSRFToken"] = web.cookies.get("_xsrf", path=f"/user/{name}/")
        return web, url
