"""The metadata formats of the OAI-PMH repository. Each is made from an entry and its provenance alone."""

from collections.abc import Callable
from typing import NamedTuple

from repertory.entries.entry import Entry
from repertory.formats.dublin_core.dccap import SCHEMA_PATH, as_dccap
from repertory.formats.dublin_core.oai_dc import as_oai_dc
from repertory.formats.provenance import Provenance
from repertory.formats.rif.writer import as_rif_document
from repertory.formats.xml import namespaces


class MetadataFormat(NamedTuple):
    namespace: str
    schema: str
    """An address, or a path of the site."""
    write: Callable[[Entry, Provenance], str]
    """It gives an empty string for an entry that the format does not describe."""


METADATA_FORMATS = {
    "oai_dc": MetadataFormat(namespaces.OAI_DC, namespaces.OAI_DC_SCHEMA, as_oai_dc),
    "dccap": MetadataFormat(namespaces.DCCAP, SCHEMA_PATH, as_dccap),
    "rif": MetadataFormat(namespaces.RIF, namespaces.RIF_SCHEMA, as_rif_document),
}
