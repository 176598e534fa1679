"""The web application of `repertory serve`: the site as a static host gives it, or else what is wrong."""

import mimetypes
import re
from collections.abc import Iterable
from html import escape
from pathlib import Path
from urllib.parse import quote
from wsgiref.types import StartResponse, WSGIEnvironment

from repertory.gateway.app import Gateway
from repertory.serve.rebuilding import Outcome, Rebuilder

FINDINGS = "/.preview/findings"
_EDITION = "/.preview/edition"
_OWN_FILES = Path(__file__).resolve().parent / "files"
_HTML = "text/html; charset=utf-8"
_TYPES = {".js": "text/javascript", ".css": "text/css", ".atom": "application/atom+xml"}
"""What a machine's own table may lack, or have wrong."""
_WARNING = re.compile(r"^.*:\d+:\d+: warning: ", re.MULTILINE)


class Preview:
    def __init__(self, site: Path, rebuilder: Rebuilder):
        self._site, self._rebuilder, self._gateway = site, rebuilder, Gateway(site)

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        path = environ["PATH_INFO"].encode("latin-1").decode(errors="replace")
        if path in ("/oai", "/oai/"):
            self._rebuilder.fresh()
            return self._gateway(environ, start)
        if path == _EDITION:
            return _answer(start, "200 OK", "text/plain", self._rebuilder.outcome.edition.encode())
        if path in ("/.preview/reload.js", "/.preview/preview.css"):
            return _file(start, _OWN_FILES / path.rpartition("/")[2])
        return self._of_the_site(path, environ.get("QUERY_STRING", ""), start)

    def _of_the_site(self, path: str, query: str, start: StartResponse) -> Iterable[bytes]:
        outcome = self._rebuilder.fresh()
        file = self._find(path + "index.html" * path.endswith("/"))
        if file and file.suffix != ".html":
            return _file(start, file)
        if path == FINDINGS or not outcome.is_sound:
            return _answer(start, "200 OK", _HTML, _with_reloading(_findings_page(outcome), outcome))
        if not file and self._find(f"{path}/index.html"):
            start("302 Found", [("Location", quote(f"/{path.strip('/')}/") + (query and f"?{query}"))])
            return []
        page = file or self._find("404.html")
        content = page.read_text(encoding="utf-8") if page else "Not found"
        return _answer(start, "200 OK" if file else "404 Not Found", _HTML, _with_reloading(content, outcome))

    def _find(self, path: str) -> Path | None:
        try:
            file = (self._site / path.lstrip("/")).resolve()
            return file if file.is_relative_to(self._site.resolve()) and file.is_file() else None
        except (OSError, ValueError):
            return None


def _file(start: StartResponse, file: Path) -> list[bytes]:
    type_ = _TYPES.get(file.suffix) or mimetypes.guess_type(file)[0] or "application/octet-stream"
    return _answer(start, "200 OK", type_, file.read_bytes())


def _answer(start: StartResponse, status: str, type_: str, content: bytes) -> list[bytes]:
    start(
        status,
        [("Content-Type", type_), ("Content-Length", str(len(content))), ("Cache-Control", "no-store")],
    )
    return [content]


def _with_reloading(page: str, outcome: Outcome) -> bytes:
    has_warnings = " data-warnings" if outcome.is_sound and _WARNING.search(outcome.output) else ""
    added = (
        '<link rel="stylesheet" href="/.preview/preview.css">'
        f'<script type="module" src="/.preview/reload.js" '
        f'data-edition="{outcome.edition}"{has_warnings}></script>'
    )
    before, end, after = page.partition("</head>")
    return (before + added + end + after).encode()


def _findings_page(outcome: Outcome) -> str:
    blocks = sorted(outcome.output.split("\n\n"), key=lambda block: bool(_WARNING.match(block)))
    title = "The site is built" if outcome.is_sound else "Something needs mending"
    shown = "".join(f"<pre>{escape(block)}</pre>" for block in blocks)
    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">'
        f'<meta name="viewport" content="width=device-width"><title>{title}</title></head>'
        f'<body class="preview-findings"><main><h1>{title}</h1><p>Save a file, and this page follows.</p>'
        f"{shown}</main></body></html>"
    )
