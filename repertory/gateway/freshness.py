"""The current publication of a site, tested for freshness before every answer (guidelines 4.3)."""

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
from repertory.gateway.origin import Copy, File
from repertory.gateway.publication import Publication
from repertory.gateway.static_repository import StaticRepository, read_static_repository
from repertory.model.finding import InputError
from repertory.net.http import UnreachableError

SECONDS_IN_LINE = 25
"""How long a request waits for another's fetch before it is told to come back."""
PAUSES = (0.1, 0.3, 0.6)
"""Between looks at a site that seems broken: one that is being replaced seems so for a moment."""
SECONDS_OF_GRACE = 900
"""How long the two files may disagree. A CDN keeps each apart; GitHub Pages' does for ten minutes."""

SECONDS_WITHOUT_EXTRAS = 30
"""How long extras that were there may be missing, before we take it that the site has given them up."""
_REPUBLISHING = "The site is being republished"

log = logging.getLogger("repertory.gateway")
T = TypeVar("T")


class UnavailableError(Exception):
    """No answer can be given, for a reason that has an HTTP status."""

    def __init__(self, status: HTTPStatus, reason: str) -> None:
        super().__init__(reason)
        self.status = status


class _Watched(Generic[T]):
    """A file and what it was last read as. A broken file is not parsed again until it changes."""

    def __init__(self, file: File, parse: Callable[[bytes], T]) -> None:
        self.file = file
        self.parse = parse
        self.copy: Copy | None = None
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
            self._take(copy.content)
        self.copy = replace(copy, content=None)
        if self.fault:
            raise InputError(f"{self.file.address} is broken: {self.fault}")
        return self.parsed

    def distrust(self) -> None:
        """Fetch it whole next time: a site that is rolled back has files older than those we hold."""
        self.copy = self.copy and replace(self.copy, validators={})

    def _take(self, content: bytes) -> None:
        try:
            self.parsed, self.fault = self.parse(content), ""
        except InputError as error:
            self.parsed, self.fault = None, str(error)


class Site:
    """Requests that arrive during one freshness test share the next, so a crowd cannot flood the site."""

    def __init__(self, file: File) -> None:
        self.address = file.address
        self._repository = _Watched(file, _with_fingerprint)
        self._extras = _Watched(file.beside(FILE_NAME), _extras_unless_a_page)
        self._lock = threading.Lock()
        # The C allocator keeps a heap for each thread, so parsing in every one would multiply the memory.
        self._reader = ThreadPoolExecutor(max_workers=1)
        self._tested_at = float("-inf")
        self._outcome: Publication | tuple[HTTPStatus, str] = (HTTPStatus.SERVICE_UNAVAILABLE, "Starting")
        self._publication: Publication | None = None
        self._at_odds_since: float | None = None

    def current(self) -> Publication:
        arrived = time.monotonic()
        if not self._lock.acquire(timeout=SECONDS_IN_LINE):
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
        """A fault counts only if it stays the same for a while; one that keeps changing is an upload."""
        began = time.monotonic()
        seen = set()
        for pause in (0, *PAUSES):
            time.sleep(pause)
            self._tested_at = time.monotonic()
            try:
                return self._look()
            except UnavailableError as error:
                status, reason = error.status, str(error)
            seen.add((status, self._repository.digest, self._extras.digest))
            if len(seen) == 1 and time.monotonic() - began > sum(PAUSES) + 5:
                break
        return (status, reason) if len(seen) == 1 else (HTTPStatus.SERVICE_UNAVAILABLE, _REPUBLISHING)

    def _look(self) -> Publication:
        try:
            found = self._repository.current()
            if found is None:
                raise UnreachableError(f"{self.address} is not there")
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
        """To answer from halves of two publications would hide a deletion from whoever asks just then."""
        had_extras = self._publication is not None and self._publication.deleted_record != "no"
        if extras.fingerprint == expected if extras else not had_extras:
            self._at_odds_since = None
            return
        if self._at_odds_since is None:
            self._at_odds_since = time.monotonic()
            self._repository.distrust()
            self._extras.distrust()
        waited = time.monotonic() - self._at_odds_since
        if extras is None and waited > SECONDS_WITHOUT_EXTRAS:
            self._at_odds_since = None
        elif waited > SECONDS_OF_GRACE:
            reason = f"{self._extras.file.address} belongs to another publication. Publish the site again."
            raise UnavailableError(HTTPStatus.BAD_GATEWAY, reason)
        else:
            raise UnavailableError(HTTPStatus.SERVICE_UNAVAILABLE, _REPUBLISHING)


def _with_fingerprint(content: bytes) -> tuple[StaticRepository, str]:
    repository = read_static_repository(content)
    records = (record for records in repository.records.values() for record in records.values())
    return repository, fingerprint((record.identifier, record.datestamp) for record in records)


def _extras_unless_a_page(content: bytes) -> Extras | None:
    """Some hosts answer 200, with a page, for any file that they lack."""
    return None if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<") else read_extras(content)
