"""Reads a site's two OAI files from a folder or from the web, and detects whether they have changed."""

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
TIMEOUT_SECONDS = 15
# File times are not precise, so a file that is this new may change again without a change in its time.
_UNSETTLED_SECONDS = 0.05


@dataclass(frozen=True, slots=True)
class FileSnapshot:
    """The last known state of a file. `content` is set only when the file has just been read."""

    digest: str
    validators: dict[str, str]
    content: bytes | None = None


class SiteFile(Protocol):
    address: str

    def read(self, known: FileSnapshot | None) -> FileSnapshot | None:
        """Return `known` if the file has not changed, and None if the file does not exist."""

    def beside(self, name: str) -> "SiteFile": ...


def repository_file(site: str | Path) -> SiteFile:
    """Find a site's static repository, given the site's root, its `oai` folder or the file itself."""
    if isinstance(site, str) and "://" in site:
        if not is_web_address(site):
            raise InputError(f"{site} is neither a folder nor an http or https address")
        url = httpx.URL(site).copy_with(fragment=None)
        path = url.raw_path.decode().partition("?")[0]
        if not path.lower().endswith(".xml"):
            url = url.copy_with(
                raw_path=f"{path.removesuffix('index.html').rstrip('/')}/{REPOSITORY}".encode()
            )
        return WebFile(str(url), web_client(TIMEOUT_SECONDS))
    folder = Path(site).absolute()
    nearer = (folder, folder / Path(REPOSITORY).name)
    return LocalFile(next((path for path in nearer if path.is_file()), folder / REPOSITORY))


class LocalFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.address = path.name  # Harvesters see this address, so it must not reveal the server's folders.

    def beside(self, name: str) -> SiteFile:
        return LocalFile(self.path.with_name(name))

    def read(self, known: FileSnapshot | None) -> FileSnapshot | None:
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

    def beside(self, name: str) -> SiteFile:
        return WebFile(str(httpx.URL(self.url).join(name)), self.client)

    def read(self, known: FileSnapshot | None) -> FileSnapshot | None:
        answer = fetch(self.client, self.url, MAX_BYTES, known.validators if known else {})
        if answer.status == 304 and known:
            return known
        if answer.status in (403, 404, 410):  # Object stores return 403 for a missing file.
            return None
        if answer.status != 200:
            raise UnreachableError(f"{self.address} answers with HTTP status {answer.status}")
        return _copy(answer.content, _conditions(answer.headers))


def _copy(content: bytes, validators: dict[str, str]) -> FileSnapshot:
    return FileSnapshot(hashlib.sha256(content).hexdigest(), validators, content)


def _conditions(headers: httpx.Headers) -> dict[str, str]:
    """Return the conditional headers for the next request.

    RFC 9110 8.8.2.2: a file fetched in the second of its last change may change again in that second and keep
    its date, and also its ETag, which many servers make from the date. Such a file is fetched again.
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
