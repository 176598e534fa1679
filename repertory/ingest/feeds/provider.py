"""Asking an OAI-PMH provider: patient with one that is busy, and firm with one that never ends."""

import re
import time
from collections.abc import Callable
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import httpx

from repertory.formats.xml.reading import Element, children, date_in, line, line_of, local_name
from repertory.ingest.feeds.parsing import MAX_BYTES, parse_feed
from repertory.model.finding import InputError, quoted
from repertory.net.http import Answer, UnreachableError, fetch, without_password

MAX_WAITS = 10
LONGEST_WAIT = 600
PAUSES = (1, 2)
"""Before each new try of a request that failed with no Retry-After."""
_WITH_PROTOCOL_ERRORS = (400, 404, 422)
"""The protocol sends its errors with a 200, but some providers give them one of these."""
_PROTOCOL_ERROR = re.compile(rb"<(?:\w+:)?error\s+code=")
_MAY_PASS = (408, 429, 500, 502, 503, 504)


class ProviderError(InputError):
    """An error of the protocol (section 3.6)."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class StatusError(InputError):
    """An HTTP status that another try would not change."""


class Provider:
    def __init__(self, url: str, client: httpx.Client, tell: Callable[[str], None]) -> None:
        self.url = httpx.URL(url)
        self.address = without_password(url)
        self.client = client
        self.tell = tell
        self.first_response_day: str | None = None

    def download(self, **arguments: str) -> bytes:
        url = str(self.url.copy_merge_params(arguments) if arguments else self.url)
        pauses, waits = list(PAUSES), 0
        while True:
            try:
                answer = fetch(self.client, url, MAX_BYTES, read=(200, *_WITH_PROTOCOL_ERRORS))
                if answer.status == 200 or _PROTOCOL_ERROR.search(answer.content[:4096]):
                    return answer.content
                waits += 1
                self._wait_as_asked(answer, waits)
            except UnreachableError:
                if not pauses:
                    raise
                time.sleep(pauses.pop(0))

    def _wait_as_asked(self, answer: Answer, waits: int) -> None:
        refusal = f"{self.address} answers with HTTP status {answer.status}"
        if answer.status not in _MAY_PASS:
            raise StatusError(refusal)
        seconds = _retry_after(answer.headers)
        if seconds is None:
            raise UnreachableError(refusal)
        if seconds > LONGEST_WAIT or waits > MAX_WAITS:
            raise InputError(
                f"{refusal}, and asks us to come back in {seconds:.0f} seconds. Try again later."
            )
        self.tell(f"The source is busy; waiting {seconds:.0f} s, as it asks.")
        time.sleep(seconds)

    def ask(self, verb: str, **arguments: str) -> Element | None:
        """The verb's element; None for an empty list."""
        root = parse_feed(self.download(verb=verb, **arguments), self.address)
        if local_name(root) != "OAI-PMH":
            raise InputError(f"{self.address} answers {verb} with <{local_name(root)}>, which is not OAI-PMH")
        self.first_response_day = self.first_response_day or date_in(line_of(root, "responseDate")[:10])
        for error in children(root, "error"):
            code = error.get("code", "")
            if code == "noRecordsMatch":
                return None
            raise ProviderError(
                code, f"{self.address} answers {verb} with {quoted(code)}: {quoted(line(error), 200)}"
            )
        answer = next(children(root, verb), None)
        if answer is None:
            raise ProviderError("", f"{self.address} answers {verb} with something else")
        return answer


def _retry_after(headers: httpx.Headers) -> float | None:
    """RFC 9110 10.2.3: seconds or a date. A date is measured by the source's own clock."""
    value = headers.get("Retry-After", "").strip()
    if value.isdecimal():
        return float(value[:12])
    try:
        now = parsedate_to_datetime(headers["Date"]) if "Date" in headers else datetime.now(UTC)
        return max(0.0, (parsedate_to_datetime(value) - now).total_seconds())
    except (ValueError, TypeError):
        return None
