"""Changes a file that a person has edited, and keeps its comments, order and quoting."""

import io
import re
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedBase, CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from repertory.model.text import Data
from repertory.source.yaml.dumping import dump_yaml


class _AllIsText(VersionedResolver):
    """Without this resolver, ruamel would write 0150 back as a number."""

    @property
    def versioned_resolver(self) -> Any:
        return {}


def edited(text: str, old: Data, new: Data) -> str | None:
    """Change `text` from `old` to `new`, which are both in the short form. Return None if that fails."""
    yaml = _yaml(text)
    try:
        tree = yaml.load(text)
        _Editor(yaml).edit_mapping(tree, old, new)
        written = io.StringIO()
        yaml.dump(tree, written)
    except YAMLError:
        return None
    return written.getvalue()


def _yaml(text: str) -> YAML:
    yaml = YAML()
    yaml.Resolver = _AllIsText
    yaml.preserve_quotes, yaml.width = True, 10**6
    yaml.explicit_start = text.startswith("---")
    nested = re.search(r"^\w+: *(?:#.*)?\n( +)\w", text, re.MULTILINE)
    dashed = re.search(r"^\w+: *(?:#.*)?\n( *)- ", text, re.MULTILINE)
    offset = len(dashed[1]) if dashed else 0
    yaml.indent(mapping=len(nested[1]) if nested else 2, sequence=offset + 2, offset=offset)
    return yaml


class _Editor:
    def __init__(self, yaml: YAML) -> None:
        self._yaml = yaml

    def edit_mapping(self, node: CommentedMap, old: Data, new: Data) -> None:
        for name in old | new:
            if name not in new:
                _delete(node, name)
            elif old.get(name) != new[name]:
                node[name] = self._edited(node.get(name), old.get(name), new[name])

    def _edited(self, node: Any, old: Any, new: Any) -> Any:
        if isinstance(node, CommentedMap) and isinstance(old, dict) and isinstance(new, dict):
            if old.keys() <= node.keys():
                self.edit_mapping(node, old, new)
                return node
        elif isinstance(node, CommentedSeq) and len(node) == len(_listed(old)):
            self._edit_list(node, _listed(old), _listed(new))
            return node
        elif isinstance(node, CommentedMap) and isinstance(new, list) and old in new:
            return CommentedSeq(node if item == old else self._fresh(item) for item in new)
        elif isinstance(node, CommentedMap) and node.get("value") == old and isinstance(new, str):
            node["value"] = self._fresh(new)
            return node
        return self._fresh(new)

    def _edit_list(self, node: CommentedSeq, old: list[Any], new: list[Any]) -> None:
        """A merge keeps the order of the remaining items, and adds new items at the end."""
        surplus = len(old) - len(new)
        for at in reversed([at for at, item in enumerate(old) if item not in new][: max(surplus, 0)]):
            del node[at]
            old = old[:at] + old[at + 1 :]
        for at, item in enumerate(new):
            if at >= len(old):
                node.append(self._fresh(item))
            elif item != old[at]:
                node[at] = self._edited(node[at], old[at], item)
        del node[len(new) :]

    def _fresh(self, value: Any) -> Any:
        """Return the value with the style and quoting that it would have in a new file."""
        return self._yaml.load(dump_yaml({"value": value}))["value"]


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _delete(node: CommentedBase, name: str) -> None:
    if isinstance(node, CommentedMap) and name in node:
        del node[name]


def with_comments_of(old: str, new: str) -> str:
    """ruamel drops a comment together with the value before it. Add such comments at the end."""
    comments = re.findall(
        r"""^(?:[^#"'\n]|"[^"\n]*"|'[^'\n]*'|(?<=\w)['#])*?(?:^| )(#.*)$""", old, re.MULTILINE
    )
    return new + "".join(f"{comment}\n" for comment in comments if comment not in new)
