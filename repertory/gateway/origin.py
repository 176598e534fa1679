"""Where a site's two OAI files lie, in a folder or on the web, and whether they have changed."""

import hashlib
import os
import time
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from pathlib import Path
from typing import Protocol

import httpx

from repertory.model.finding import InputError
from repertory.net.http import UnreachableError, fetch, is_web_address, web_client, without_password

REPOSITORY = "oai/repository.xml"
MAX_BYTES = 1024 * 2**20
SECONDS_OF_SILENCE = 15
# File times are coarse, so a file as young as this may change again and keep its time.
_UNSETTLED_SECONDS = 0.05


@dataclass(frozen=True, slots=True)
class Copy:
    """A file as last seen. `content` is there only when it has just been read."""

    digest: str
    validators: dict[str, str]
    content: bytes | None = None


class File(Protocol):
    address: str

    def read(self, known: Copy | None) -> Copy | None:
        """`known` itself if the file has not changed; None if there is no such file."""

    def beside(self, name: str) -> "File": ...


def repository_file(site: str | Path) -> File:
    """The static repository of a site, which is named by its root, its `oai` folder or the file itself."""
    if isinstance(site, str) and "://" in site:
        if not is_web_address(site):
            raise InputError(f"{site} is neither a folder nor an http or https address")
        url = httpx.URL(site).copy_with(fragment=None)
        path = url.raw_path.decode().partition("?")[0]
        if not path.lower().endswith(".xml"):
            url = url.copy_with(
                raw_path=f"{path.removesuffix('index.html').rstrip('/')}/{REPOSITORY}".encode()
            )
        return WebFile(str(url), web_client(SECONDS_OF_SILENCE))
    folder = Path(site).absolute()
    nearer = (folder, folder / Path(REPOSITORY).name)
    return LocalFile(next((path for path in nearer if path.is_file()), folder / REPOSITORY))


class LocalFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.address = path.name  # Harvesters see this, and the server's folders are not their business.

    def beside(self, name: str) -> File:
        return LocalFile(self.path.with_name(name))

    def read(self, known: Copy | None) -> Copy | None:
        try:
            with self.path.open("rb") as file:
                status = os.fstat(file.fileno())
                stamp = f"{status.st_ino} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"
                if known and known.validators == {"stamp": stamp}:
                    return known
                if status.st_size > MAX_BYTES:
                    raise InputError(f"{self.address} is larger than the limit of {MAX_BYTES // 2**20} MB")
                settled = abs(time.time() - status.st_ctime) > _UNSETTLED_SECONDS
                return _copy(file.read(), {"stamp": stamp} if settled else {})
        except (FileNotFoundError, NotADirectoryError):
            return None
        except OSError as error:
            raise UnreachableError(f"{self.address} cannot be read: {error.strerror}") from error


class WebFile:
    def __init__(self, url: str, client: httpx.Client) -> None:
        self.url = url
        self.client = client
        self.address = without_password(url)

    def beside(self, name: str) -> File:
        return WebFile(str(httpx.URL(self.url).join(name)), self.client)

    def read(self, known: Copy | None) -> Copy | None:
        answer = fetch(self.client, self.url, MAX_BYTES, known.validators if known else {})
        if answer.status == 304 and known:
            return known
        if answer.status in (403, 404, 410):  # Object stores answer 403 for a file that they lack.
            return None
        if answer.status != 200:
            raise UnreachableError(f"{self.address} answers with HTTP status {answer.status}")
        return _copy(answer.content, _conditions(answer.headers))


def _copy(content: bytes, validators: dict[str, str]) -> Copy:
    return Copy(hashlib.sha256(content).hexdigest(), validators, content)


def _conditions(headers: httpx.Headers) -> dict[str, str]:
    """The headers of the next request.

    RFC 9110 8.8.2.2: a file fetched in the second of its last change may change again in that second and
    keep its date, and also its ETag, which many servers make from the date. Such a file is fetched again.
    """
    if _is_just_modified(headers):
        return {}
    names = {"If-None-Match": "ETag", "If-Modified-Since": "Last-Modified"}
    given = {condition: headers.get(name, "") for condition, name in names.items()}
    return {condition: value for condition, value in given.items() if value and value.isascii()}


def _is_just_modified(headers: httpx.Headers) -> bool:
    try:
        return parsedate_to_datetime(headers["Date"]) == parsedate_to_datetime(headers["Last-Modified"])
    except (KeyError, ValueError):
        return False
