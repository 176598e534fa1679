"""Makes an HTTP GET request with limits on size, time and redirects."""

import time
import zlib
from collections.abc import Container, Mapping
from contextlib import closing
from dataclasses import dataclass

import httpx

from repertory import __version__
from repertory.model.finding import InputError
from repertory.net.transport import SystemTransport
from repertory.net.transport import UnreachableError as UnreachableError

MAX_REDIRECTS = 5
SECONDS_OF_SILENCE = 60
SECONDS_IN_ALL = 900
_GZIP_START = b"\x1f\x8b"
_GZIP_WINDOW = zlib.MAX_WBITS | 16
_MAX_GZIP_MEMBERS = 1000


@dataclass(frozen=True, slots=True)
class Answer:
    status: int
    headers: httpx.Headers
    content: bytes


def web_client(timeout: float = SECONDS_OF_SILENCE) -> httpx.Client:
    """OAI-PMH 3.1.3 requires `identity` among the accepted encodings, and some providers check that."""
    headers = {"User-Agent": f"Repertory/{__version__}", "Accept-Encoding": "gzip, identity"}
    return httpx.Client(headers=headers, timeout=timeout, transport=SystemTransport())


def is_web_address(text: str) -> bool:
    try:
        url = httpx.URL(text)
        return url.scheme in ("http", "https") and bool(url.host) and 0 < (url.port or 80) < 65536
    except (httpx.InvalidURL, ValueError):
        return False


def without_password(url: str) -> str:
    """Returns the URL without a user name or password, so that it can be shown or stored."""
    return str(httpx.URL(url).copy_with(userinfo=b""))


def fetch(
    client: httpx.Client,
    url: str,
    most_bytes: int,
    headers: Mapping[str, str] = {},
    read: Container[int] = (200,),
) -> Answer:
    """Reads a body only for the statuses in `read`. If httpx followed redirects, it would read theirs."""
    shown = without_password(url)
    try:
        request = client.build_request("GET", url, headers=headers)
        for _ in range(MAX_REDIRECTS + 1):
            with closing(client.send(request, stream=True)) as response:
                if response.next_request is None:
                    content = _content(response, shown, most_bytes) if response.status_code in read else b""
                    return Answer(response.status_code, response.headers, content)
                request = response.next_request
    except UnreachableError as error:
        raise type(error)(f"{shown} cannot be fetched: {error}") from error
    except zlib.error as error:
        raise UnreachableError(f"the download of {shown} is damaged, or stopped before its end") from error
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        raise UnreachableError(f"{shown} cannot be fetched: {str(error) or type(error).__name__}") from error
    raise InputError(f"{shown} redirects more than {MAX_REDIRECTS} times")


def _content(response: httpx.Response, url: str, most_bytes: int) -> bytes:
    deadline = time.monotonic() + SECONDS_IN_ALL
    announced = response.headers.get("Content-Length", "")
    too_large = InputError(f"{url} is larger than the limit of {most_bytes // 2**20} MB")
    if announced.isdecimal() and int(announced) > most_bytes:
        raise too_large
    received = bytearray()
    for chunk in response.iter_raw():
        received += chunk
        if len(received) > most_bytes:
            raise too_large
        if time.monotonic() > deadline:
            raise UnreachableError(f"the download had not finished after {SECONDS_IN_ALL} seconds")
    content = _unpacked(bytes(received), response.headers.get("Content-Encoding", "").lower(), most_bytes + 1)
    if len(content) > most_bytes:
        raise too_large
    return content


def _unpacked(body: bytes, encoding: str, most_bytes: int) -> bytes:
    """Return at most `most_bytes`, because a kilobyte of gzip can expand to a megabyte.

    The body decides, because servers announce gzip for a plain body, and send gzip without announcing it.
    """
    if body.startswith(_GZIP_START):
        window = _GZIP_WINDOW
    elif encoding == "deflate" and body:
        has_zlib_header = body[0] & 0x0F == 8 and int.from_bytes(body[:2]) % 31 == 0
        window = zlib.MAX_WBITS if has_zlib_header else -zlib.MAX_WBITS
    else:
        return body
    content = bytearray()
    for _ in range(_MAX_GZIP_MEMBERS):
        unpacker = zlib.decompressobj(window)
        content += unpacker.decompress(body, most_bytes - len(content))
        body = unpacker.unused_data
        if len(content) == most_bytes or (unpacker.eof and not body.startswith(_GZIP_START)):
            return bytes(content)
        if not unpacker.eof:
            break
    raise zlib.error("the compressed data has no end")
