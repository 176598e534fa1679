"""The sandbox for a registry's own templates. They are untrusted, because a pull request can add one."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath
from types import ModuleType
from typing import Any

import jinja2
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from repertory.entries.edition import Edition
from repertory.model.finding import InputError
from repertory.publish.rendering.resource_limits import ResourceLimits
from repertory.publish.rendering.theme import TEMPLATES

MAX_REPEATED = 1_000_000
_FORBIDDEN_TYPES = (PurePath, Edition, ModuleType, jinja2.Environment, jinja2.Template, Context, type)


class Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset(["*", "**"])

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        is_forbidden = isinstance(obj, _FORBIDDEN_TYPES) or isinstance(value, _FORBIDDEN_TYPES)
        return not is_forbidden and super().is_safe_attribute(obj, attr, value)

    def unsafe_undefined(self, obj: Any, attribute: str) -> jinja2.Undefined:
        raise SecurityError(f'a template may not use "{attribute}"')

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if _size_of_result(operator, left, right) > MAX_REPEATED:
            raise SecurityError(f'the result of "{operator}" would be too large')
        return super().call_binop(context, operator, left, right)


def _size_of_result(operator: str, left: Any, right: Any) -> int:
    if isinstance(left, int) and isinstance(right, int):
        return left.bit_length() * right if operator == "**" else left.bit_length() + right.bit_length()
    times, repeated = (left, right) if isinstance(left, int) else (right, left)
    return times * len(repeated) if isinstance(times, int) and isinstance(repeated, str | list | tuple) else 0


@contextmanager
def guarded(template: str, limits: ResourceLimits) -> Iterator[None]:
    """Report any fault in a template with its file and line, and stop a template that never ends."""
    try:
        with limits.applied():
            yield
    except InputError:
        raise
    except jinja2.TemplateSyntaxError as error:
        raise InputError(f"{error.filename}:{error.lineno}: {error.message}") from None
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if frame.filename.startswith(f"{TEMPLATES}/")]
        where = f"{own[-1].filename}:{own[-1].lineno}" if own else f"{TEMPLATES}/"
        raise InputError(f"{where}: {_cause(error)} (while rendering {template})") from None


def _cause(error: Exception) -> str:
    if isinstance(error, jinja2.TemplateNotFound):
        return f'there is no template "{error.name}"'
    if isinstance(error, RecursionError):
        return (
            'this never ends. To extend the template that this one replaces, put "built-in/" before its name'
        )
    return "this needs too much memory" if isinstance(error, MemoryError) else str(error)
