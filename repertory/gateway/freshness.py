"""Tracks the current publication of a site, and checks it before every response (guidelines 4.3)."""

import hashlib
import logging
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from http import HTTPStatus
from typing import Generic, TypeVar

from repertory.formats.oai.extras import FILE_NAME, Extras, fingerprint, read_extras
from repertory.gateway.origin import FileSnapshot, SiteFile
from repertory.gateway.publication import Publication
from repertory.gateway.static_repository import StaticRepository, read_static_repository
from repertory.model.finding import InputError
from repertory.net.http import UnreachableError

MAX_WAIT_SECONDS = 25
"""How long a request waits for another request's fetch before it is told to retry."""
PAUSES = (0.1, 0.3, 0.6)
"""The pauses between checks of a site that seems broken, as it does briefly while it is being replaced."""
MAX_MISMATCH_SECONDS = 900
"""How long the two files may disagree. A CDN caches each separately; GitHub Pages does for ten minutes."""
SECONDS_WITHOUT_EXTRAS = 30
"""How long extras.json may be missing before the gateway assumes that the site has stopped publishing it."""
_REPUBLISHING = "The site is being republished"

log = logging.getLogger("repertory.gateway")
T = TypeVar("T")


class UnavailableError(Exception):
    """The gateway cannot answer. The error has an HTTP status that gives the reason."""

    def __init__(self, status: HTTPStatus, reason: str) -> None:
        super().__init__(reason)
        self.status = status


class _WatchedFile(Generic[T]):
    """A file and its parsed content. A broken file is not parsed again until it changes."""

    def __init__(self, file: SiteFile, parse: Callable[[bytes], T]) -> None:
        self.file = file
        self.parse = parse
        self.copy: FileSnapshot | None = None
        self.parsed: T | None = None
        self.fault = ""

    @property
    def digest(self) -> str:
        return self.copy.digest if self.copy else ""

    def current(self) -> T | None:
        copy = self.file.read(self.copy)
        if copy is None:
            self.copy = None
            return None
        if copy.content is not None and copy.digest != self.digest:
            self._parse(copy.content)
        self.copy = replace(copy, content=None)
        if self.fault:
            raise InputError(f"{self.file.address} is broken: {self.fault}")
        return self.parsed

    def forget_validators(self) -> None:
        """Fetch the file unconditionally next time, because a site that is rolled back has older files."""
        self.copy = self.copy and replace(self.copy, validators={})

    def _parse(self, content: bytes) -> None:
        try:
            self.parsed, self.fault = self.parse(content), ""
        except InputError as error:
            self.parsed, self.fault = None, str(error)


class WatchedSite:
    """Requests that arrive during a freshness test share the next one, so they cannot overload the site."""

    def __init__(self, file: SiteFile) -> None:
        self.address = file.address
        self._repository = _WatchedFile(file, _with_fingerprint)
        self._extras = _WatchedFile(file.beside(FILE_NAME), _extras_unless_a_page)
        self._lock = threading.Lock()
        # The C allocator keeps a heap for each thread, so parsing in every thread would multiply memory use.
        self._reader = ThreadPoolExecutor(max_workers=1)
        self._tested_at = float("-inf")
        self._outcome: Publication | tuple[HTTPStatus, str] = (HTTPStatus.SERVICE_UNAVAILABLE, "Starting")
        self._publication: Publication | None = None
        self._mismatch_since: float | None = None

    def current(self) -> Publication:
        arrived = time.monotonic()
        if not self._lock.acquire(timeout=MAX_WAIT_SECONDS):
            raise UnavailableError(HTTPStatus.SERVICE_UNAVAILABLE, "The site is being fetched")
        try:
            if self._tested_at <= arrived:
                self._record(self._reader.submit(self._test).result())
            outcome = self._outcome
        finally:
            self._lock.release()
        if isinstance(outcome, Publication):
            return outcome
        raise UnavailableError(*outcome)

    def _record(self, outcome: Publication | tuple[HTTPStatus, str]) -> None:
        if outcome != self._outcome and isinstance(outcome, tuple):
            log.warning("%s", outcome[1])
        self._outcome = outcome

    def _test(self) -> Publication | tuple[HTTPStatus, str]:
        """Report a failure only if it stays the same for a while. One that keeps changing is an upload."""
        began = time.monotonic()
        seen = set()
        for pause in (0, *PAUSES):
            time.sleep(pause)
            self._tested_at = time.monotonic()
            try:
                return self._load()
            except UnavailableError as error:
                status, reason = error.status, str(error)
            seen.add((status, self._repository.digest, self._extras.digest))
            if len(seen) == 1 and time.monotonic() - began > sum(PAUSES) + 5:
                break
        return (status, reason) if len(seen) == 1 else (HTTPStatus.SERVICE_UNAVAILABLE, _REPUBLISHING)

    def _load(self) -> Publication:
        try:
            found = self._repository.current()
            if found is None:
                raise UnreachableError(f"{self.address} was not found")
            extras = self._extras.current()
        except UnreachableError as error:
            raise UnavailableError(HTTPStatus.GATEWAY_TIMEOUT, str(error)) from error
        except InputError as error:
            raise UnavailableError(HTTPStatus.BAD_GATEWAY, str(error)) from error
        repository, expected = found
        self._require_one_publication(extras, expected)
        version = hashlib.sha256(f"{self._repository.digest} {extras and self._extras.digest}".encode())
        if self._publication is None or self._publication.version != version.hexdigest():
            self._publication = Publication(repository, extras, version.hexdigest())
        return self._publication

    def _require_one_publication(self, extras: Extras | None, expected: str) -> None:
        """A response made from parts of two publications could hide a deletion from the harvester."""
        had_extras = self._publication is not None and self._publication.deleted_record != "no"
        if extras.fingerprint == expected if extras else not had_extras:
            self._mismatch_since = None
            return
        if self._mismatch_since is None:
            self._mismatch_since = time.monotonic()
            self._repository.forget_validators()
            self._extras.forget_validators()
        waited = time.monotonic() - self._mismatch_since
        if extras is None and waited > SECONDS_WITHOUT_EXTRAS:
            self._mismatch_since = None
        elif waited > MAX_MISMATCH_SECONDS:
            reason = f"{self._extras.file.address} belongs to another publication. Publish the site again."
            raise UnavailableError(HTTPStatus.BAD_GATEWAY, reason)
        else:
            raise UnavailableError(HTTPStatus.SERVICE_UNAVAILABLE, _REPUBLISHING)


def _with_fingerprint(content: bytes) -> tuple[StaticRepository, str]:
    repository = read_static_repository(content)
    records = (record for records in repository.records.values() for record in records.values())
    return repository, fingerprint((record.identifier, record.datestamp) for record in records)


def _extras_unless_a_page(content: bytes) -> Extras | None:
    """Some hosts return a web page with status 200 for any missing file."""
    return None if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<") else read_extras(content)
