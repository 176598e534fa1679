"""`/static/`: the one stylesheet, and the files of templates/static/."""

import re
from collections.abc import Iterator

from repertory.publish.rendering.theme import Theme, built_in_files
from repertory.publish.site import File, Job, Site

_CORE = "styles/core.css"
_SPACING = re.compile(
    r"""("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|/\*.*?(?:\*/|\Z)|(?<=[{};,])\s+|(\s+)""", re.S
)


def jobs(site: Site) -> Iterator[Job]:
    yield Job("assets", lambda: _files(site.theme), records=())


def _files(theme: Theme) -> Iterator[File]:
    for name in theme.names("static/"):
        yield name, theme.content(name)
    if "static/site.css" not in theme.files:
        yield "static/site.css", _stylesheet(theme)


def _stylesheet(theme: Theme) -> str:
    """core.css comes first and a registry's additions come last, because a later rule wins."""
    names = [name for name in theme.names("styles/") if name.endswith(".css")]
    names.sort(key=lambda name: (name != _CORE, name not in built_in_files()))
    return "".join(_minified(theme.text(name)).strip() + "\n" for name in names)


def _minified(css: str) -> str:
    return _SPACING.sub(lambda found: found[1] or (" " if found[2] else ""), css)
