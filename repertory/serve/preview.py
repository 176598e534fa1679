"""The WSGI application of `repertory serve`. It serves the site, or the errors if the build failed."""

import mimetypes
import re
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import quote
from wsgiref.types import StartResponse, WSGIEnvironment

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from repertory.gateway.app import Gateway
from repertory.serve.rebuilding import Rebuilder, RebuildResult

FINDINGS = "/.preview/findings"
_BUILD_ID = "/.preview/build"
_OWN_FILES = Path(__file__).resolve().parent / "files"
_TEMPLATES = Environment(loader=FileSystemLoader(_OWN_FILES), autoescape=True, undefined=StrictUndefined)
_HTML = "text/html; charset=utf-8"
_TYPES = {".js": "text/javascript", ".css": "text/css", ".atom": "application/atom+xml"}
"""The operating system's table of media types may lack these, or have them wrong."""
_WARNING = re.compile(r"^.*:\d+:\d+: warning: ", re.MULTILINE)


class Preview:
    def __init__(self, site: Path, rebuilder: Rebuilder):
        self._site, self._rebuilder, self._gateway = site, rebuilder, Gateway(site)

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        path = environ["PATH_INFO"].encode("latin-1").decode(errors="replace")
        if path in ("/oai", "/oai/"):
            self._rebuilder.up_to_date()
            return self._gateway(environ, start)
        if path == _BUILD_ID:
            return _respond(start, "200 OK", "text/plain", self._rebuilder.result.build_id.encode())
        if path in ("/.preview/reload.js", "/.preview/preview.css"):
            return _file(start, _OWN_FILES / path.rpartition("/")[2])
        return self._serve_site(path, environ.get("QUERY_STRING", ""), start)

    def _serve_site(self, path: str, query: str, start: StartResponse) -> Iterable[bytes]:
        result = self._rebuilder.up_to_date()
        file = self._find(path + "index.html" * path.endswith("/"))
        if file and file.suffix != ".html":
            return _file(start, file)
        if path == FINDINGS or not result.succeeded:
            return _respond(start, "200 OK", _HTML, _with_reloading(_findings_page(result), result))
        if not file and self._find(f"{path}/index.html"):
            start("302 Found", [("Location", quote(f"/{path.strip('/')}/") + (query and f"?{query}"))])
            return []
        page = file or self._find("404.html")
        content = page.read_text(encoding="utf-8") if page else "Not found"
        return _respond(start, "200 OK" if file else "404 Not Found", _HTML, _with_reloading(content, result))

    def _find(self, path: str) -> Path | None:
        try:
            file = (self._site / path.lstrip("/")).resolve()
            return file if file.is_relative_to(self._site.resolve()) and file.is_file() else None
        except (OSError, ValueError):
            return None


def _file(start: StartResponse, file: Path) -> list[bytes]:
    type_ = _TYPES.get(file.suffix) or mimetypes.guess_type(file)[0] or "application/octet-stream"
    return _respond(start, "200 OK", type_, file.read_bytes())


def _respond(start: StartResponse, status: str, type_: str, content: bytes) -> list[bytes]:
    start(
        status,
        [("Content-Type", type_), ("Content-Length", str(len(content))), ("Cache-Control", "no-store")],
    )
    return [content]


def _with_reloading(page: str, result: RebuildResult) -> bytes:
    has_warnings = result.succeeded and bool(_WARNING.search(result.output))
    template = _TEMPLATES.get_template("reloading.html")
    return template.render(page=page, build_id=result.build_id, has_warnings=has_warnings).encode()


def _findings_page(result: RebuildResult) -> str:
    blocks = sorted(result.output.split("\n\n"), key=lambda block: bool(_WARNING.match(block)))
    return _TEMPLATES.get_template("findings.html").render(succeeded=result.succeeded, blocks=blocks)
