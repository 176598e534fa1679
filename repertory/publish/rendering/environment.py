"""Jinja, set up for one language of one site."""

import json
import re
from collections.abc import Callable, MutableMapping
from functools import cache
from types import CodeType
from typing import Any
from urllib.parse import urlsplit

import jinja2
from markupsafe import Markup

from repertory.formats.text.markup import summary
from repertory.model.codes.languages import language_tag
from repertory.model.record import FOLDERS
from repertory.model.settings import Settings
from repertory.publish.rendering import local_names
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording, language_prefix
from repertory.publish.rendering.theme import TEMPLATES, Theme, built_in_files, theme_of
from repertory.publish.site import Site

_GIVE_HTML = ("text", "string", "code", "markdown", "term", "label", "address", "link", "date_range", "marks")
_GIVE_TEXT = (
    "plain",
    "title",
    "term_plain",
    "say_plain",
    "date",
    "number",
    "country",
    "region",
    "language_name",
    "by_name",
)
_NOT_TEMPLATES = ("static/", "styles/", "locales/")
_MARKS_IN_JSON = re.compile(r"(\\\\)|\\u000[23]")
_compiled: dict[tuple[str, bool], CodeType] = {}
BUILT_IN = "built-in/"
"""Before a template's name: the built-in one, so that a registry's own can extend what it replaces."""


def own_templates(theme: Theme) -> list[str]:
    return [name for name in theme.own if not name.startswith(_NOT_TEMPLATES)]


def environment(site: Site, words: Wording) -> jinja2.Environment:
    theme = theme_of(site)
    kind = jinja2.Environment
    if own_templates(theme):
        from repertory.publish.rendering.sandbox import Sandbox

        kind = Sandbox
    made = kind(
        loader=_Loader(theme), autoescape=True, trim_blocks=True, lstrip_blocks=True, auto_reload=False
    )
    del made.globals["lipsum"], made.filters["random"]  # A build is a pure function.
    made.policies["json.dumps_function"] = _json
    made.globals.update(_globals(site, words), once=_once(made))
    return made


def _globals(site: Site, words: Wording) -> dict[str, Any]:
    settings = site.settings
    present = {record.cls for record in site.history.records()}
    return {
        **{name: _as_markup(getattr(words, name)) for name in _GIVE_HTML},
        **{name: getattr(words, name) for name in _GIVE_TEXT},
        "_": _as_markup(words.say),
        "summary": summary,
        "url": lambda path="": settings.base_path + path,
        "page_url": lambda path="": settings.base_path + words.prefix + path,
        "settings": settings,
        "today": site.today,
        "language": words.language,
        "lang": words.tag,
        "dir": words.direction,
        "site_name": words.plain(settings.name),
        "folders": [folder for cls, folder in FOLDERS.items() if cls in present],
        "tile_source": _tile_source(settings),
        "language_links": _language_links(settings, words),
        "head_links": _head_links(settings, words),
    }


def _json(value: Any, **options: Any) -> str:
    """What a script is given has no place for the marks around untranslated words."""
    return _MARKS_IN_JSON.sub(r"\1", json.dumps(value, **options))


def _as_markup(function: Callable[..., str]) -> Callable[..., Markup]:
    return lambda *values, **named: str.__new__(Markup, function(*values, **named))


def _once(made: jinja2.Environment) -> Callable[..., Markup]:
    """A part that is the same on thousands of pages is rendered once."""
    rendered = cache(lambda name, **values: Markup(made.get_template(name).render(values)))
    return lambda name, **values: rendered(name, **values)


def _tile_source(settings: Settings) -> str:
    """Where map tiles come from, as a Content-Security-Policy names it."""
    tiles = urlsplit((settings.map_tiles or "").replace("{s}", "*"))
    return f"{tiles.scheme}://{tiles.netloc.rpartition('@')[2].partition(';')[0]}" if tiles.netloc else ""


def _language_links(settings: Settings, words: Wording) -> Callable[[str], Markup]:
    links = []
    for language in settings.site_languages:
        tag, name = language_tag(language), local_names.own_name(language)
        current = ' aria-current="true"' if language == words.language else ""
        address = words.base + language_prefix(settings, language)
        links.append(
            f'<a href="{address}\0" hreflang="{tag}"{words.marks(name, tag)}{current}>{escape(name)}</a>'
        )
    return _for_any_path(" ".join(links))


def _head_links(settings: Settings, words: Wording) -> Callable[[str], Markup]:
    """Search engines take whole addresses only."""
    if not settings.base_url:
        return _for_any_path("")
    base = escape(settings.base_url)
    links = [f'<link rel="canonical" href="{base}{words.prefix}\0">']
    for language in settings.site_languages if len(settings.site_languages) > 1 else ():
        address = base + language_prefix(settings, language)
        links.append(f'<link rel="alternate" hreflang="{language_tag(language)}" href="{address}\0">')
    return _for_any_path("\n".join(links))


def _for_any_path(html: str) -> Callable[[str], Markup]:
    return lambda path: str.__new__(Markup, html.replace("\0", escape(path)))


class _Loader(jinja2.BaseLoader):
    def __init__(self, theme: Theme):
        self._theme = theme

    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        if name in self._theme.own:
            code = environment.compile(self._theme.text(name), name, f"{TEMPLATES}/{name}")
        elif name.removeprefix(BUILT_IN) in built_in_files():
            code = _built_in(environment, name.removeprefix(BUILT_IN))
        else:
            raise jinja2.TemplateNotFound(name)
        # Jinja hands over a ChainMap, which is slow to copy for every page.
        return environment.template_class.from_code(environment, code, dict(globals or {}))


def _built_in(environment: jinja2.Environment, name: str) -> CodeType:
    """Compiled once for all languages."""
    key = name, environment.sandboxed
    if key not in _compiled:
        source = built_in_files()[name].read_text(encoding="utf-8")
        _compiled[key] = environment.compile(source, name, BUILT_IN + name)
    return _compiled[key]
