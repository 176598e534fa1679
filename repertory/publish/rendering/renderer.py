"""The templates of one site in one language."""

import json
import re
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup

from repertory.entries.edition import Edition
from repertory.publish.rendering.catalogue import catalogue
from repertory.publish.rendering.environment import template_globals
from repertory.publish.rendering.escaping import with_english_marked
from repertory.publish.rendering.loader import OPTIONS, Loader
from repertory.publish.rendering.localizer import Localizer
from repertory.publish.rendering.resource_limits import ResourceLimits
from repertory.publish.rendering.sandbox import Sandbox, guarded
from repertory.publish.rendering.theme import Theme

_NOT_TEMPLATES = ("static/", "styles/", "locales/")
_MARKS_IN_JSON = re.compile(r"(\\\\)|\\u000[23]")
_VALUE_MACROS = ("link", "label", "address", "markdown", "time", "date_range", "language_links", "head_links")


class Renderer:
    def __init__(self, edition: Edition, theme: Theme, language: str):
        self.localizer = Localizer(edition.settings, language, catalogue(theme, language))
        self._limits = ResourceLimits()
        has_own_templates = any(not name.startswith(_NOT_TEMPLATES) for name in theme.own)
        jinja = self._jinja = (Sandbox if has_own_templates else jinja2.Environment)(
            loader=Loader(theme), **OPTIONS
        )
        del jinja.globals["lipsum"], jinja.filters["random"]  # A build is a pure function.
        jinja.policies["json.dumps_function"] = _json
        # `once` renders a part that is the same on thousands of pages only once.
        once = cache(lambda name, **values: Markup(jinja.get_template(name).render(values)))
        jinja.globals.update(
            template_globals(edition, self.localizer), once=lambda name, **v: once(name, **v)
        )
        values = self.macros("values.html")
        jinja.globals.update({name: getattr(values, name) for name in _VALUE_MACROS if hasattr(values, name)})

    def page(self, template: str, path: str, /, **context: Any) -> tuple[str, str]:
        """The file for the page at `path` (such as `rfid/`, or a file's name) below the language's root."""
        file = path if path.endswith(".html") else f"{path}index.html"
        html = self.part(template, **{"path": path, **context})
        return self.localizer.prefix + file, with_english_marked(html)

    def part(self, template: str, /, **context: Any) -> str:
        """HTML that a page will hold. Wrap it in `Markup` to pass it to a template."""
        with self._guarded(template):
            return self._jinja.get_template(template).render(context)

    def macros(self, template: str) -> Any:
        """The macros of a template, for another template to call."""
        with self._guarded(template):
            return self._jinja.get_template(template).module

    def _guarded(self, template: str) -> AbstractContextManager[None]:
        return guarded(template, self._limits) if self._jinja.sandboxed else nullcontext()


def _json(value: Any, **options: Any) -> str:
    """A script's data has no place for the marks around untranslated words."""
    return _MARKS_IN_JSON.sub(r"\1", json.dumps(value, ensure_ascii=False, separators=(",", ":"), **options))
