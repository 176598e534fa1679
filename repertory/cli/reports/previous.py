"""What `build` says about the previous publication, on the terminal and in the summary of a CI job."""

import os
from pathlib import Path

from repertory.cli.reports.changes import in_markdown
from repertory.cli.terminal import escape_controls, say
from repertory.model.spelling import fold
from repertory.source.folder import Source

UPGRADE = (
    "This CI job builds without --previous, so harvesters can miss changes, and the site does not notice "
    'when a date passes. See "Upgrading the workflows" in Repertory\'s docs/maintainer/starting.md.'
)


def describe_previous(source: Source, places: list[str]) -> str:
    """If there is a previous publication, it is at the last of the places."""
    previous = source.previous
    if previous is None:
        reason = " (HTTP 404, not found)" if any("://" in place for place in places) else ""
        return (
            f"Nothing is published at {' or at '.join(places)}{reason}, so this is a first publication. "
            "If the site was published before at another address, give that address with a second "
            "--previous. Otherwise harvesters will not learn of all changes, and identifiers may change."
        )
    words = [f"Nothing is published at {place} yet." for place in places[:-1]]
    words.append(f"Compared with the previous publication at {places[-1]}.")
    if previous.day > source.today:
        words.append(
            f"It is dated {previous.day}, but this computer's date is {source.today}. "
            f"Changes get the datestamp {previous.day}, because datestamps must not go back."
        )
    keys = {fold(each.key) for each in previous.keys if not each.is_deleted}
    if keys and keys.isdisjoint(source.registry.by_key):
        words.append("None of its records is in this registry, so all of them are reported as deleted.")
    return " ".join(words)


def announce(text: str) -> None:
    say(text)
    if path := os.environ.get("GITHUB_STEP_SUMMARY"):
        with Path(path).open("a", encoding="utf-8") as summary:
            summary.write(escape_controls(in_markdown(text)) + "\n\n")
