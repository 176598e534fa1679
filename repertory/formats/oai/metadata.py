"""The metadata formats of the OAI-PMH repository. Each is made from an entry and the settings."""

from collections.abc import Callable
from typing import NamedTuple

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.formats.dublin_core.dccap import SCHEMA_PATH, as_dccap
from repertory.formats.dublin_core.oai_dc import as_oai_dc
from repertory.formats.provenance import provenance_of
from repertory.formats.rif.writer import as_rif_document
from repertory.formats.xml import namespaces


class MetadataFormat(NamedTuple):
    namespace: str
    schema: str
    """An address, or a path of the site."""
    write: Callable[[Edition, Entry], str]
    """It gives an empty string for an entry that the format does not describe."""


def _oai_dc(edition: Edition, entry: Entry) -> str:
    return as_oai_dc(entry, provenance_of(edition, entry))


def _dccap(edition: Edition, entry: Entry) -> str:
    return as_dccap(entry, provenance_of(edition, entry))


METADATA_FORMATS = {
    "oai_dc": MetadataFormat(namespaces.OAI_DC, namespaces.OAI_DC_SCHEMA, _oai_dc),
    "dccap": MetadataFormat(namespaces.DCCAP, SCHEMA_PATH, _dccap),
    "rif": MetadataFormat(namespaces.RIF, namespaces.RIF_SCHEMA, as_rif_document),
}
