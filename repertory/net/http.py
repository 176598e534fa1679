"""Makes an HTTP GET request with limits on size, time and redirects."""

import time
import zlib
from collections.abc import Container, Mapping
from contextlib import closing
from dataclasses import dataclass

import httpx

from repertory import __version__
from repertory.model.finding import InputError

MAX_REDIRECTS = 5
SECONDS_OF_SILENCE = 60
SECONDS_IN_ALL = 900


class UnreachableError(InputError):
    """No complete response arrived. Another attempt may succeed."""


@dataclass(frozen=True, slots=True)
class Answer:
    status: int
    headers: httpx.Headers
    content: bytes


def web_client(timeout: float = SECONDS_OF_SILENCE) -> httpx.Client:
    headers = {"User-Agent": f"Repertory/{__version__}", "Accept-Encoding": "gzip"}
    return httpx.Client(headers=headers, timeout=timeout)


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
    except (httpx.HTTPError, httpx.InvalidURL, zlib.error, UnicodeError) as error:
        raise UnreachableError(f"{shown} cannot be fetched: {str(error) or type(error).__name__}") from error
    raise InputError(f"{shown} redirects more than {MAX_REDIRECTS} times")


def _content(response: httpx.Response, url: str, most_bytes: int) -> bytes:
    """Decompresses the body in limited pieces, because a kilobyte of gzip can expand to a megabyte."""
    packed = response.headers.get("Content-Encoding", "").lower() in ("gzip", "x-gzip", "deflate")
    unpacker = zlib.decompressobj(wbits=zlib.MAX_WBITS | 32)
    deadline = time.monotonic() + SECONDS_IN_ALL
    announced = response.headers.get("Content-Length", "")
    too_large = InputError(f"{url} is larger than the limit of {most_bytes // 2**20} MB")
    if announced.isdecimal() and int(announced) > most_bytes:
        raise too_large
    content = bytearray()
    for chunk in response.iter_raw():
        content += unpacker.decompress(chunk, most_bytes + 1 - len(content)) if packed else chunk
        if len(content) + len(unpacker.unused_data) > most_bytes:
            raise too_large
        if time.monotonic() > deadline:
            raise UnreachableError(f"{url} had not finished downloading after {SECONDS_IN_ALL} seconds")
    if packed and not unpacker.eof:
        raise UnreachableError(f"the download of {url} stopped before its end")
    return bytes(content)
