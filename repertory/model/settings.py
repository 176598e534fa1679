"""The settings of a registry, with their defaults filled in."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from urllib.parse import urlsplit

from repertory.model.codes.vocabularies import RelationType, relation_types
from repertory.model.dates import first_moment
from repertory.model.licenses import spdx_identifier
from repertory.model.text import Text
from repertory.model.web import is_web_address

SETTINGS_FILE = "registry.yaml"
DOMAIN_NAME = re.compile(r"[a-zA-Z][a-zA-Z0-9-]*(\.[a-zA-Z][a-zA-Z0-9-]*)+")
"""The form of a namespace in the oai-identifier scheme."""


@dataclass(frozen=True)
class Settings:
    name: Text = field(default_factory=lambda: [{"language": "eng", "value": "Registry"}])
    description: Text = field(default_factory=list)
    base_url: str | None = None
    """The URL always ends with a slash."""
    text_language: str = "und"
    site_languages: tuple[str, ...] = ("eng",)
    admin_email: str | None = None
    repository: str | None = None
    branch: str = "main"
    license: str | None = None
    forget: tuple[str, ...] = ()
    history_from: str | None = None
    time_zone: str = "UTC"
    policy_combining_algorithm: str = "deny-overrides"
    map_tiles: str | None = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
    map_attribution: str = "© OpenStreetMap contributors"
    oai_namespace: str | None = None
    """The value in registry.yaml. Use `namespace` to get the default if this is not set."""
    oai_gateway: str | None = None
    oai_restamp: str | None = None
    oai_rif_key_prefix: str = ""
    required: Mapping[str, list[str]] = field(default_factory=dict)
    vocabulary: Mapping[str, list[str]] = field(default_factory=dict)
    relation: Mapping[str, str] = field(default_factory=dict)

    @property
    def namespace(self) -> str | None:
        """The namespace of OAI identifiers, such as `example.org` in `oai:example.org:key`."""
        return self.oai_namespace or urlsplit(self.base_url or "").hostname

    @property
    def base_path(self) -> str:
        """The path that every link on the site begins with, such as `/` or `/directory/`."""
        return urlsplit(self.base_url or "/").path

    @cached_property
    def license_url(self) -> str | None:
        """The address of the terms, if `license` is an SPDX identifier or an address."""
        terms = self.license or ""
        if spdx_identifier(terms):
            return f"https://spdx.org/licenses/{terms.removesuffix('+')}.html"
        return terms if is_web_address(terms) else None

    @property
    def history_start(self) -> int | None:
        """The first second of `history_from`."""
        return int(first_moment(self.history_from).timestamp()) if self.history_from else None

    @cached_property
    def relation_types(self) -> dict[str, RelationType]:
        return relation_types(self.relation)
