"""/data/datapackage.json: the dumps as a Frictionless data package."""

import json
from collections.abc import Iterable
from typing import NamedTuple

from repertory.formats.provenance import publisher_name
from repertory.model.settings import Settings
from repertory.model.slug import slug
from repertory.model.text import Data, choose

FILE = "datapackage.json"
_MEDIA_TYPES = {
    "csv": "text/csv",
    "jsonl": "application/jsonl",
    "geojson": "application/geo+json",
    "xml": "application/xml",
    "iso2709": "application/marc",
}
_FIELD_TYPES = {"latitude": "number", "longitude": "number", "is_active": "boolean"}


class Dump(NamedTuple):
    name: str
    size: int
    sha256: str
    columns: tuple[str, ...] = ()


def data_package(settings: Settings, dumps: Iterable[Dump]) -> str:
    title = publisher_name(settings)
    package: Data = {"name": slug(title), "title": title}
    if settings.description:
        package["description"] = choose(settings.description, [settings.text_language])["value"]
    if settings.base_url:
        package["homepage"] = settings.base_url
    if url := settings.license_url:
        name = {} if url == settings.license else {"name": str(settings.license).removesuffix("+")}
        package["licenses"] = [{**name, "path": url}]
    package["resources"] = list(map(_resource, dumps))
    return json.dumps(package, ensure_ascii=False, indent=2) + "\n"


def _resource(dump: Dump) -> Data:
    format_ = dump.name.rpartition(".")[2]
    resource: Data = {
        "name": dump.name.replace(".", "-"),
        "path": dump.name,
        "type": "table" if dump.columns else "file",
        "format": format_,
        "mediatype": _MEDIA_TYPES[format_],
        "encoding": "utf-8",
        "bytes": dump.size,
        "hash": f"sha256:{dump.sha256}",
    }
    if dump.columns:
        fields = [{"name": name, "type": _FIELD_TYPES.get(name, "string")} for name in dump.columns]
        dialect = {"delimiter": ",", "quoteChar": '"', "doubleQuote": True}
        resource |= {"profile": "tabular-data-resource", "dialect": dialect, "schema": {"fields": fields}}
    return resource
