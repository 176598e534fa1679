"""`--base REF`, which `validate` and `diff` share."""

from pathlib import Path

import typer

from repertory.cli.terminal import say
from repertory.source.git.revision import UnknownRef, merge_base


def base_commit(root: Path, ref: str) -> str:
    """A REF that names nothing is a wrong call, not a fault in the records."""
    try:
        return merge_base(root, ref)
    except UnknownRef as error:
        say(f"error: --base: {error}", err=True)
        raise typer.Exit(2) from None
