"""Where Jinja finds a template: among the registry's own, or else among the built-in ones."""

from collections.abc import MutableMapping
from functools import cache
from types import CodeType
from typing import Any

import jinja2

from repertory.publish.rendering.sandbox import Sandbox
from repertory.publish.rendering.theme import TEMPLATES, Theme, built_in_files

BUILT_IN = "built-in/"
"""This prefix asks for the built-in template, so that a registry's own can extend what it replaces."""
_ADAPTERS, _OWN = "adapters/", "own/"
"""An adapter stands in for a registry's own template of the same name. It sets the variables that the first
release gave to that template, and then includes it as `own/NAME`."""
OPTIONS: dict[str, Any] = {
    "autoescape": True,
    "trim_blocks": True,
    "lstrip_blocks": True,
    "auto_reload": False,
}


class Loader(jinja2.BaseLoader):
    def __init__(self, theme: Theme):
        self._theme = theme

    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        own, is_sandboxed = self._theme.own, environment.sandboxed
        if name in own and _ADAPTERS + name in built_in_files():
            code = _built_in(is_sandboxed, _ADAPTERS + name)
        elif (file := name if name in own else name.removeprefix(_OWN)) in own:
            code = environment.compile(self._theme.text(file), file, f"{TEMPLATES}/{file}")
        elif name.removeprefix(BUILT_IN) in built_in_files():
            code = _built_in(is_sandboxed, name.removeprefix(BUILT_IN))
        else:
            raise jinja2.TemplateNotFound(name)
        # Jinja hands over a ChainMap, which is slow to copy for every page.
        return environment.template_class.from_code(environment, code, dict(globals or {}))


@cache
def _built_in(is_sandboxed: bool, name: str) -> CodeType:
    """It is compiled once for all languages."""
    kind = Sandbox if is_sandboxed else jinja2.Environment
    return kind(**OPTIONS).compile(built_in_files()[name].read_text(encoding="utf-8"), name, BUILT_IN + name)
