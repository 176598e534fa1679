"""Sends requests to an OAI-PMH provider, and waits for a limited time if it is busy or down."""

import re
import time
from collections.abc import Callable
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import TypeVar
from urllib.parse import quote, urlencode

import httpx

from repertory.formats.xml.reading import XmlElement, children, date_in, line, line_of, local_name
from repertory.ingest.feeds.parsing import MAX_BYTES, has_whole_feed, is_a_web_page, parse_feed
from repertory.model.finding import InputError, quoted
from repertory.net.http import Answer, UnreachableError, fetch, without_password
from repertory.net.transport import SetupError

MAX_WAITS = 10
MAX_WAIT_SECONDS = 600
PAUSES = (1, 2, 4, 8, 16, 32)
"""The seconds to wait before each retry of a request that failed without Retry-After."""
_WITH_PROTOCOL_ERRORS = (400, 404, 422)
"""OAI-PMH errors should have status 200, but some providers use one of these."""
_PROTOCOL_ERROR = re.compile(rb"<(?:\w+:)?error\s+code=")
_TEMPORARY_STATUSES = (408, 429, 500, 502, 503, 504, *range(520, 531))
"""Content delivery networks answer 520 to 530 when the server behind them is down."""
Result = TypeVar("Result")


class ProviderError(InputError):
    """An OAI-PMH error (section 3.6 of the protocol)."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class StatusError(InputError):
    """An HTTP status that a retry would not change."""


class RemoteProvider:
    def __init__(self, url: str, client: httpx.Client, report: Callable[[str], None]) -> None:
        self.url = httpx.URL(url)
        self.address = without_password(url)
        self.client = client
        self.report = report
        self.first_response_day: str | None = None

    def with_retries(self, request: Callable[[], Result]) -> Result:
        for pause in PAUSES:
            try:
                return request()
            except SetupError:
                raise
            except UnreachableError as error:
                self.report(f"{str(error).rstrip('.')}. Trying again in {pause} s.")
                time.sleep(pause)
        return request()

    def download(self, arguments: dict[str, str], path: str | None = None) -> bytes:
        # OAI-PMH 3.1.1.3: a space is %20, and not the + of a form.
        query = b"&".join(filter(None, (self.url.query, urlencode(arguments, quote_via=quote).encode())))
        base = self.url.copy_with(path=path) if path else self.url
        url, waits = str(base.copy_with(query=query or None)), 0
        while True:
            answer = fetch(self.client, url, MAX_BYTES, read=(200, *_WITH_PROTOCOL_ERRORS))
            if answer.status == 200 or _PROTOCOL_ERROR.search(answer.content[:4096]):
                return answer.content
            waits += 1
            self._wait_as_asked(answer, waits)

    def parse(self, content: bytes) -> XmlElement:
        """During an outage, a server may send a notice, half a response or nothing with status 200."""
        try:
            return parse_feed(content, self.address)
        except InputError as error:
            if has_whole_feed(content):
                raise
            raise UnreachableError(str(error)) from error

    def _response(self, arguments: dict[str, str]) -> XmlElement:
        content = self.download(arguments)
        root = None if is_a_web_page(content) else self.parse(content)
        if root is None or local_name(root) != "OAI-PMH":
            answer = "a web page" if root is None else f"<{local_name(root)}>"
            raise UnreachableError(
                f"{self.address} answers {arguments['verb']} with {answer}, which is not OAI-PMH"
            )
        return root

    def _wait_as_asked(self, answer: Answer, waits: int) -> None:
        refusal = f"{self.address} answers with HTTP status {answer.status}"
        if answer.status not in _TEMPORARY_STATUSES:
            raise StatusError(refusal)
        seconds = _retry_after(answer.headers)
        if not seconds:
            raise UnreachableError(refusal)
        if seconds > MAX_WAIT_SECONDS or waits > MAX_WAITS:
            raise InputError(f"{refusal}, and asks for a wait of {seconds:.0f} seconds. Try again later.")
        self.report(f"The source is busy, and asks for a wait of {seconds:.0f} s.")
        time.sleep(seconds)

    def ask(self, verb: str, **arguments: str) -> XmlElement | None:
        """Return the verb's element from the response, or None if the list is empty."""
        root = self.with_retries(lambda: self._response({"verb": verb, **arguments}))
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
            raise ProviderError(
                "", f"{self.address} answers {verb} with a response that has no {verb} element"
            )
        return answer


def _retry_after(headers: httpx.Headers) -> float | None:
    """RFC 9110 10.2.3: the value is in seconds, or is a date, which is compared with the source's clock."""
    value = headers.get("Retry-After", "").strip()
    if value.isdecimal():
        return float(value[:12])
    try:
        now = parsedate_to_datetime(headers["Date"]) if "Date" in headers else datetime.now(UTC)
        return max(0.0, (parsedate_to_datetime(value) - now).total_seconds())
    except (ValueError, TypeError):
        return None
