"""The option `--previous`, which `build` and `validate` share."""

from pathlib import Path

import typer

from repertory.source.folder import Source
from repertory.source.git.history import clock_time


def places_named(typed: list[str] | None) -> list[str] | None:
    """A workflow may pass an empty value for a former address that it does not have."""
    places = [each.strip() for each in typed or () if each.strip()]
    if typed and not places:
        raise typer.BadParameter("name the folder or the address of the site.")
    return places


def following(source: Source, places: list[str], out: Path) -> tuple[Source, list[str]]:
    """Returns the source with its previous publication, and the places that were tried."""
    from repertory.publish.previous.lookup import find_previous  # Only this needs an HTTP client.

    now = clock_time()
    found = find_previous(places, source.root, out, now)
    return source.following(found.publication, now), found.places
