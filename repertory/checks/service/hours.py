"""Warns about opening hours that are valid, but probably not what the writer meant."""

from collections.abc import Iterator, Sequence

from repertory.model.finding import Finding, warning
from repertory.model.record import Record


def hours_are_on_the_24_hour_clock(record: Record) -> Iterator[Finding]:
    for n, times in enumerate(record.data.get("service_times", ())):
        for position, hours in enumerate(times.get("hours", ())):
            for at, opening in enumerate(hours["open"]):
                if opening != "closed" and (doubt := _doubt(opening, hours["open"][:at])):
                    path = ("service_times", n, "hours", position, "open", at)
                    yield warning("twelve-hour-clock", record.file, path, *doubt)


def _doubt(opening: str, earlier: Sequence[str]) -> tuple[str, str] | None:
    """Returns the message and the fix."""
    opens, closes = opening.split("-")
    if "07:00" <= opens < "17:00" and "03:00" <= closes < "12:00" and closes < opens < _after_noon(closes):
        message = f'"{opening}" means open through the night, until {closes} the next morning'
        return message, f'If it closes the same day, write "{opens}-{_after_noon(closes)}".'
    follows_the_morning = any(opens < each[:5] < "13:00" for each in earlier)
    if "01:00" <= opens < ("08:00" if follows_the_morning else "06:00") and opens < closes:
        message = f'"{opening}" means that it opens at {opens} in the morning'
        if closes < "12:00":
            return (
                message,
                f'If it opens in the afternoon, write "{_after_noon(opens)}-{_after_noon(closes)}".',
            )
        if opens < "05:00" and _after_noon(opens) < closes:
            lost_digit = f' If a digit is missing, write "1{opening[1:]}".' if opens < "03:00" else ""
            return (
                message,
                f'If it opens in the afternoon, write "{_after_noon(opens)}-{closes}".{lost_digit}',
            )
    return None


def _after_noon(time: str) -> str:
    return f"{int(time[:2]) + 12}{time[2:]}"
