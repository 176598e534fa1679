"""Reads the files of a published site, from a folder or from the web."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Protocol

import httpx

from repertory.model.finding import InputError, quoted
from repertory.net.http import fetch, is_web_address, web_client, without_password

MAX_BYTES = 2048 * 2**20


class Place(Protocol):
    name: str
    doubt: str
    """Why a file that could not be read may exist after all. If it is empty, the file is surely missing."""

    def read(self, path: str) -> bytes | None: ...

    def read_page(self, path: str) -> bytes | None:
        """The page of a path that ends with a slash."""


@contextmanager
def open_place(typed: str, root: Path, out: Path) -> Iterator[Place]:
    if "://" not in typed:
        yield _Folder(root / typed, out)
    elif is_web_address(typed):
        with web_client() as client:
            yield _WebSite(typed, client)
    else:
        raise InputError(f"{quoted(typed)} is neither a folder nor an http or https address")


class _Folder:
    """Only the output folder may be missing. Any other missing folder is more likely to be a typo."""

    def __init__(self, folder: Path, out: Path):
        self.name, self.doubt, self._folder = str(folder), "", folder
        if folder.is_dir():
            if any(not each.name.startswith(".") and each.name != "CNAME" for each in folder.iterdir()):
                self.doubt = "it is not a site that Repertory built"
        elif folder.exists():
            raise InputError(f"{folder} is a file. Name the site's folder")
        elif folder.resolve() != out.resolve():
            raise InputError(f"the folder {folder} does not exist. A web address must begin with https://")

    def read(self, path: str) -> bytes | None:
        try:
            return (self._folder / path).read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return None

    def read_page(self, path: str) -> bytes | None:
        return self.read(f"{path}index.html")


class _WebSite:
    """Some hosts answer for a missing file with status 403 or with a web page. So does a locked site."""

    def __init__(self, address: str, client: httpx.Client):
        url = httpx.URL(address)
        path = url.raw_path.partition(b"?")[0].removesuffix(b"index.html").rstrip(b"/") + b"/"
        self._base, self._client = str(url.copy_with(raw_path=path, fragment=None)), client
        self.name, self.doubt = without_password(self._base), ""

    def read(self, path: str) -> bytes | None:
        return self._get(path, is_page=False)

    def read_page(self, path: str) -> bytes | None:
        return self._get(f"{path}index.html", is_page=True)

    def _get(self, path: str, is_page: bool) -> bytes | None:
        answer = fetch(self._client, self._base + path, MAX_BYTES, {"Cache-Control": "no-cache"})
        if answer.status == 200 and (is_page or not _is_a_page(answer.content)):
            return answer.content
        if answer.status == 200:
            self.doubt = self.doubt or f"it answers with a web page where {path} should be"
        elif answer.status == 403:
            self.doubt = self.doubt or f"it refuses {path} with HTTP status 403"
        elif answer.status not in (404, 410):
            raise InputError(f"{self.name}{path} answers with HTTP status {answer.status}")
        return None


def _is_a_page(content: bytes) -> bool:
    start = content[:1000].lstrip(b"\xef\xbb\xbf \t\r\n").lower()
    return start.startswith(b"<") and (b"<html" in start or not start.startswith(b"<?xml"))
