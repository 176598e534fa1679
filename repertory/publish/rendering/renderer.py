"""A template into a page of the site, in one of its languages."""

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any

from markupsafe import Markup

from repertory.publish.rendering.catalogue import catalogue
from repertory.publish.rendering.environment import environment, own_templates
from repertory.publish.rendering.escaping import with_english_marked
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.resource_limits import Allowance
from repertory.publish.rendering.theme import theme_of
from repertory.publish.site import File, Site

_SLOT = "\x01"
_SEE_NO_SLOTS = ("parts/", "home.html", "404.html")
"""Templates that no stencil gives a slot to, so that a registry's own footer keeps the stencils' speed."""


def render_page(site: Site, template: str, language: str, path: str, /, **context: Any) -> File:
    """The page at `path` (`rfid/`, or a file's name) below the language's own root."""
    context.setdefault("path", path)
    pages = renderer(site, language)
    return pages.page(path, pages.rendered(template, context))


def wording(site: Site, language: str) -> Wording:
    return renderer(site, language).words


def renderer(site: Site, language: str) -> "Renderer":
    made = _renderers(site)
    if language not in made:
        made[language] = Renderer(site, language)
    return made[language]


@lru_cache(maxsize=1)
def _renderers(site: Site) -> dict[str, "Renderer"]:
    return {}


class Renderer:
    """The templates of one site in one language."""

    def __init__(self, site: Site, language: str):
        self.words = Wording(site.settings, language, catalogue(theme_of(site), language))
        self._jinja = environment(site, self.words)
        self.runs_own_templates = any(
            not name.startswith(_SEE_NO_SLOTS) for name in own_templates(theme_of(site))
        )
        self._allowance = Allowance()
        self._stencils: dict[Hashable, list[str]] = {}

    def page(self, path: str, html: str) -> File:
        file = path if path.endswith(".html") else f"{path}index.html"
        return self.words.prefix + file, with_english_marked(html)

    def rendered(self, template: str, context: dict[str, Any]) -> str:
        return self._run(template, lambda: self._jinja.get_template(template).render(context))

    def macro(self, template: str, name: str, *values: Any) -> str:
        return self._run(template, lambda: getattr(self._jinja.get_template(template).module, name)(*values))

    def filled(
        self, template: str, slots: dict[str, str], for_own: dict[str, Any] | None = None, **choices: Hashable
    ) -> str:
        """A template that only places its `slots`, which are HTML, and asks whether each is empty.

        Jinja runs once for each pattern of empty slots and of `choices`, with marks in the slots, and every
        later page is one join: that halves the time of a record's page. A registry's own templates may do
        anything with a value, so they are always run, and are given `for_own` too.
        """
        if self.runs_own_templates:
            html = {name: Markup(value) for name, value in slots.items()}
            return self.rendered(template, {**(for_own or {}), **html, **choices})
        pattern = (template, *choices.values(), *filter(slots.get, slots))
        stencil = self._stencils.get(pattern)
        if stencil is None:
            marks = {name: value and f"{_SLOT}{name}{_SLOT}" for name, value in slots.items()}
            stencil = self._stencils[pattern] = self.rendered(template, {**marks, **choices}).split(_SLOT)
        pieces = stencil.copy()
        pieces[1::2] = map(slots.__getitem__, stencil[1::2])
        return "".join(pieces)

    def _run(self, template: str, render: Callable[[], str]) -> str:
        if not self._jinja.sandboxed:
            return str(render())
        from repertory.publish.rendering.sandbox import guarded

        with guarded(template, self._allowance):
            return str(render())
