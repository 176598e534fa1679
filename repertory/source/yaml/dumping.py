"""Writes plain data as YAML that is easy to edit, and that means the same to every YAML parser."""

import re
from typing import Any

import yaml

from repertory.model.pasted import inside_curly_quotes

_SOME_READER_CONVERTS = re.compile(
    r"[-+.]?\d[\w.:+-]*|[-+]?\.(inf|nan)|y|n|yes|no|on|off|null|~|=|<<", re.IGNORECASE
)
_LONGEST_FLOW = 80


class _Dumper(yaml.CSafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def dump_yaml(plain: dict[str, Any]) -> str:
    """Takes dicts, lists and strings. A small nested dict or list is written on one line."""
    return str(yaml.serialize(_node(plain, is_top=True), Dumper=_Dumper, allow_unicode=True, width=10**9))


def _node(plain: Any, is_top: bool = False) -> yaml.Node:
    if isinstance(plain, dict):
        pairs = [(_scalar(name), _node(value)) for name, value in plain.items()]
        return yaml.MappingNode(
            "tag:yaml.org,2002:map", pairs, flow_style=not is_top and _is_small(plain.values())
        )
    if isinstance(plain, list):
        return yaml.SequenceNode(
            "tag:yaml.org,2002:seq", list(map(_node, plain)), flow_style=_is_small(plain)
        )
    return _scalar(plain)


def _is_small(values: Any) -> bool:
    return all(isinstance(value, str) and not re.search("[\n,]", value) for value in values) and (
        sum(len(value) + 12 for value in values) <= _LONGEST_FLOW
    )


def _scalar(value: str) -> yaml.ScalarNode:
    if value in ("true", "false"):
        return yaml.ScalarNode("tag:yaml.org,2002:bool", value)
    needs_quotes = _SOME_READER_CONVERTS.fullmatch(value) or inside_curly_quotes(value)
    style = "|" if "\n" in value else '"' if needs_quotes else None
    return yaml.ScalarNode("tag:yaml.org,2002:str", value, style=style)
