"""The gateway as a WSGI application: addresses, methods, statuses and compression."""

import gzip
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from http import HTTPStatus
from pathlib import Path
from urllib.parse import quote, urlsplit
from wsgiref.types import StartResponse, WSGIEnvironment

from repertory.gateway.arguments import pairs
from repertory.gateway.base_urls import file_url, location, looks_like_a_host
from repertory.gateway.freshness import UnavailableError, WatchedSite
from repertory.gateway.origin import repository_file
from repertory.gateway.publication import Publication
from repertory.gateway.verbs import RequestContext, response

PAGE_SIZE = 200
MAX_REQUEST_BYTES = 64 * 1024
RETRY_AFTER_SECONDS = 2
_PATH = re.compile(r"(?P<mount>.*?/oai)(?:/(?P<location>.*))?", re.DOTALL)
_HOST_HEADER = re.compile(r"(?:[A-Za-z0-9._-]+|\[[0-9A-Fa-f:.]+\])(?::[0-9]{1,5})?")
_NOT_OURS = "This gateway serves only the static repository that its operator chose"


@dataclass(frozen=True, slots=True)
class _Reply:
    status: HTTPStatus
    body: bytes
    media_type: str = "text/plain"
    headers: dict[str, str] = field(default_factory=dict)


class Gateway:
    """Serves OAI-PMH at `/oai` for `site`, which is a folder or a URL.

    `url` is the public address of `/oai`.
    """

    def __init__(
        self,
        site: str | Path,
        *,
        url: str | None = None,
        admin_email: str | None = None,
        page_size: int = PAGE_SIZE,
    ) -> None:
        self.file = repository_file(site)
        self.site = WatchedSite(self.file)
        self.url = url and url.rstrip("/")
        self.admin_email = admin_email
        self.page_size = page_size

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        try:
            reply = self._reply(environ)
        except UnavailableError as error:
            busy = error.status is HTTPStatus.SERVICE_UNAVAILABLE
            reply = _plain(
                error.status, str(error), {"Retry-After": str(RETRY_AFTER_SECONDS)} if busy else {}
            )
        body = reply.body
        headers = {
            "Content-Type": f"{reply.media_type}; charset=utf-8",
            "Cache-Control": "no-cache",
            "Vary": "Accept-Encoding",
            "X-Content-Type-Options": "nosniff",
            "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
            "Access-Control-Allow-Origin": "*",
            **reply.headers,
        }
        if reply.media_type == "text/xml" and _accepts_gzip(environ.get("HTTP_ACCEPT_ENCODING", "")):
            body, headers["Content-Encoding"] = gzip.compress(body, compresslevel=3, mtime=0), "gzip"
        headers["Content-Length"] = str(len(body))
        start_response(f"{reply.status.value} {reply.status.phrase}", list(headers.items()))
        return [] if environ["REQUEST_METHOD"] == "HEAD" else [body]

    def _reply(self, environ: WSGIEnvironment) -> _Reply:
        path = (environ.get("SCRIPT_NAME", "") + environ.get("PATH_INFO", "")).encode("latin-1")
        route = _PATH.fullmatch(path.decode(errors="replace"))
        asked = quote(route["location"] or "") if route else ""
        if not route or (asked and ("/" not in asked or not looks_like_a_host(asked.partition("/")[0]))):
            return _plain(HTTPStatus.NOT_FOUND, "OAI-PMH is at /oai; try /oai?verb=Identify")
        if refusal := _refusal(environ):
            return refusal
        gateway_url = self.url or _origin(environ) + quote("/" + route["mount"].lstrip("/"))
        given = pairs(_query(environ))
        # Read the time before the freshness test, so that `from=<responseDate>` misses no later publication.
        now = datetime.now(UTC)
        publication = self.site.current()
        if len(given) == 1 and given[0][0] in ("initiate", "terminate"):
            return self._intermediation(publication, gateway_url, given[0][1])
        if asked:
            self._require_ours(publication, asked)
        base_url = f"{gateway_url}/{asked}" if asked else gateway_url
        source = self._source(publication)
        context = RequestContext(
            publication, base_url, f"{gateway_url}/", source, self.admin_email, self.page_size
        )
        return _Reply(HTTPStatus.OK, response(context, given, now), "text/xml")

    def _source(self, publication: Publication) -> str:
        return self.file.address if "://" in self.file.address else file_url(publication.repository.base_url)

    def _require_ours(self, publication: Publication, asked: str) -> None:
        """Only a gateway that knows its public address can tell that the file names another gateway."""
        declared = publication.repository.base_url
        if location(asked) not in (location(self._source(publication)), location(file_url(declared))):
            raise UnavailableError(HTTPStatus.BAD_GATEWAY, _NOT_OURS)
        if self.url and location(declared) != location(f"{self.url}/{asked}"):
            reason = f"The static repository gives its base URL as {declared}"
            raise UnavailableError(HTTPStatus.BAD_GATEWAY, reason)

    def _intermediation(self, publication: Publication, gateway_url: str, named: str) -> _Reply:
        """Guidelines 4.1 and 4.2.1. The given address is compared with ours, and is never fetched."""
        asked = quote(location(named))
        self._require_ours(publication, asked)
        return _plain(HTTPStatus.OK, f"This static repository is served at {gateway_url}/{asked}")


def _plain(status: HTTPStatus, message: str, headers: dict[str, str] | None = None) -> _Reply:
    return _Reply(status, f"{message}\n".encode(errors="replace"), headers=headers or {})


def _refusal(environ: WSGIEnvironment) -> _Reply | None:
    if environ["REQUEST_METHOD"] not in ("GET", "HEAD", "POST"):
        return _plain(HTTPStatus.METHOD_NOT_ALLOWED, "Use GET or POST", {"Allow": "GET, HEAD, POST"})
    limit = f"The arguments must not be longer than {MAX_REQUEST_BYTES} bytes"
    if len(environ.get("QUERY_STRING", "")) > MAX_REQUEST_BYTES:
        return _plain(HTTPStatus.REQUEST_URI_TOO_LONG, limit)
    if _content_length(environ) > MAX_REQUEST_BYTES:
        return _plain(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, limit)
    return None


def _content_length(environ: WSGIEnvironment) -> int:
    length = environ.get("CONTENT_LENGTH", "")
    return int(length[:18]) if length.isdecimal() else 0


def _query(environ: WSGIEnvironment) -> bytes:
    query: bytes = environ.get("QUERY_STRING", "").encode("latin-1")
    if environ["REQUEST_METHOD"] == "POST":
        query += b"&" + environ["wsgi.input"].read(_content_length(environ)).strip()
    return query


def _origin(environ: WSGIEnvironment) -> str:
    host = environ.get("HTTP_HOST", "")
    if not _is_host(host):
        host = f"localhost:{environ['SERVER_PORT']}"
    return f"{environ['wsgi.url_scheme']}://{host}"


def _is_host(host: str) -> bool:
    try:
        return bool(_HOST_HEADER.fullmatch(host)) and urlsplit(f"//{host}").port != 0
    except ValueError:
        return False


def _accepts_gzip(header: str) -> bool:
    """RFC 9110 12.5.3: a coding with `q=0` is refused, and `*` means all codings that are not named."""
    codings = (part.partition(";") for part in header.lower().replace(" ", "").split(","))
    wanted = {name: not re.fullmatch(r"q=0(\.0*)?", weight) for name, _, weight in codings}
    return wanted.get("gzip", wanted.get("x-gzip", wanted.get("*", False)))
