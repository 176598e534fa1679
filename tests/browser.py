"""Real Chromium for tests: a site served on loopback under a sub-path, and a page that notices faults."""

import threading
from contextlib import ExitStack, contextmanager
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from importlib.resources import files
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from tests.needs import lacking, program

SUB_PATH = "/directory/"
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
_WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
_PHONE = {"width": 360, "height": 740}


class _StaticHost(SimpleHTTPRequestHandler):
    """Serves a folder as GitHub Pages serves a project's site: under a sub-path, with its own 404 page."""

    def __init__(self, *arguments, sub_path, **options):
        self.sub_path = sub_path
        super().__init__(*arguments, **options)

    def translate_path(self, path):
        inside = path.startswith(self.sub_path)
        return super().translate_path(path[len(self.sub_path) - 1 :]) if inside else ""

    def do_GET(self):
        if self.path == "/favicon.ico":  # the browser's own request, not the page's
            self._answer(204, b"")
        else:
            super().do_GET()

    def list_directory(self, path):
        self.send_error(404)

    def send_error(self, code, message=None, explain=None):
        page = Path(self.directory, "404.html")
        self._answer(code, page.read_bytes() if code == 404 and page.is_file() else b"Not served")

    def _answer(self, code, body):
        self.send_response(code)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


@contextmanager
def serving(folder, sub_path=SUB_PATH):
    """Yields the folder's base URL. The folder may be filled afterwards, by a build that needs that URL."""
    handler = partial(_StaticHost, directory=str(folder), sub_path=sub_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{sub_path}"
        finally:
            server.shutdown()


@contextmanager
def watched_page(browser, **options):
    """Opens a page in a new context. Anything left in `page.faults` at the end fails the test."""
    faults = []
    context = browser.new_context(**{"locale": "en-GB", "timezone_id": "UTC", **options})
    context.set_default_timeout(20_000)
    context.route(_is_elsewhere, partial(_refuse, faults))
    context.on("console", partial(_note_console_error, faults))
    context.on("weberror", lambda failure: faults.append(f"page error: {failure.error}"))
    page = context.new_page()
    page.faults = faults
    try:
        yield page
    finally:
        context.close()
    assert not faults, "\n".join(faults)


def _is_elsewhere(url):
    address = urlsplit(url)
    return address.scheme in ("http", "https") and address.hostname != "127.0.0.1"


def _refuse(faults, route):
    faults.append(f"request to another host: {route.request.url}")
    route.abort()


def _note_console_error(faults, message):
    if message.type == "error":
        faults.append(f"console error: {message.text} ({message.location.get('url', '')})")


@pytest.fixture(scope="session")
def browser():
    executable = program("chromium")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        lacking("needs the package playwright")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable, args=QUIET)
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def serve():
    """`serve(folder)` gives the base URL under which the folder is served until the tests end."""
    with ExitStack() as servers:
        yield lambda folder, sub_path=SUB_PATH: servers.enter_context(serving(folder, sub_path))


@pytest.fixture
def new_page(browser):
    """`new_page(timezone_id=..., java_script_enabled=False, ...)` takes Playwright's context options."""
    with ExitStack() as pages:
        yield lambda **options: pages.enter_context(watched_page(browser, **options))


@pytest.fixture
def page(new_page):
    return new_page()


@cache
def _axe_source():
    return (files("axe_playwright_python") / "axe.min.js").read_text(encoding="utf-8")


def accessibility_violations(page):
    """Returns the WCAG 2.2 AA violations that axe-core finds, in the light and the dark colour scheme."""
    page.evaluate(_axe_source())  # evaluated through the debugger, so the page's CSP stays in force
    found = [fault for scheme in ("light", "dark") for fault in _violations_in(page, scheme)]
    page.emulate_media(color_scheme="light")
    return found


def _violations_in(page, scheme):
    page.emulate_media(color_scheme=scheme)
    # Without `preload`, axe fetches no style sheet itself, which a strict CSP would refuse.
    options = {"runOnly": _WCAG_22_AA, "resultTypes": ["violations"], "preload": False}
    rules = page.evaluate("async options => (await axe.run(options)).violations", options)
    return [
        f"{scheme}: {rule['id']} at {node['target']}: {node['failureSummary']}"
        for rule in rules
        for node in rule["nodes"]
    ]


def sideways_overflow(page):
    """By how many pixels the page is wider than a 360 px screen."""
    before = page.viewport_size
    page.set_viewport_size(_PHONE)
    excess = page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")
    page.set_viewport_size(before)
    return excess


def assert_accessible(page):
    violations = accessibility_violations(page)
    assert not violations, "\n".join([page.url, *violations])
    excess = sideways_overflow(page)
    assert not excess, f"{page.url} scrolls sideways by {excess} px on a 360 px screen"
