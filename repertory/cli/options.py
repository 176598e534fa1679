"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path

import typer

from repertory.cli.terminal import say
from repertory.source.git.revision import UnknownRef, merge_base


class TextOrJson(StrEnum):
    TEXT = "text"
    JSON = "json"


def base_commit(root: Path, ref: str) -> str:
    """Resolve `--base REF`. An unknown REF is a usage error (status 2), not an error in the records."""
    try:
        return merge_base(root, ref)
    except UnknownRef as error:
        say(f"error: --base: {error}", err=True)
        raise typer.Exit(2) from None
