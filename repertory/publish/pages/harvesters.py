"""/harvesters/: where the records can be fetched, with commands that work as pasted."""

from collections.abc import Iterator
from shlex import quote

from repertory.formats.oai.fixed_lists import list_path
from repertory.formats.oai.identifiers import oai_identifier
from repertory.formats.oai.metadata import METADATA_FORMATS
from repertory.formats.oai.static_repository import PATH, oai_base_url
from repertory.publish.data.repository import has_repository
from repertory.publish.site import Job, Site


def jobs(site: Site) -> Iterator[Job]:
    context = _context(site)
    yield Job("harvesters", lambda: site.pages("harvesters.html", "harvesters/", **context), (), context)


def _context(site: Site) -> dict[str, object]:
    if not has_repository(site):
        return {"file_url": None}
    file_url, base_url = site.url(PATH), oai_base_url(site.settings)
    changes = f"verb=ListRecords&metadataPrefix=oai_dc&from={site.today}"
    return {
        "file_url": file_url,
        "base_url": base_url if site.settings.oai_gateway else None,
        "lists": {prefix: list_path(prefix) for prefix in METADATA_FORMATS},
        "sample": oai_identifier(site.settings.namespace or "", site.registry.records[0].key),
        "commands": {
            "download": f"curl --fail --location --remote-name {quote(file_url)}",
            "perl": f"oai_pmh --metadataPrefix oai_dc {quote(file_url)}",
            "harvest": f"repertory harvest {quote(file_url)}",
            "gateway": f"repertory gateway {quote(site.url(''))} --port 8080",
            "ask_own": f"curl {quote(f'http://127.0.0.1:8080/oai?{changes}')}",
            "ask": f"curl {quote(f'{base_url}?{changes}')}",
        },
    }
