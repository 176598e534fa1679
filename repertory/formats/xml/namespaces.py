"""The XML namespaces of the exchange formats, and where their schemas are published."""

XML = "http://www.w3.org/XML/1998/namespace"
XSI = "http://www.w3.org/2001/XMLSchema-instance"

OAI = "http://www.openarchives.org/OAI/2.0/"
OAI_SCHEMA = f"{OAI}OAI-PMH.xsd"
STATIC_REPOSITORY = f"{OAI}static-repository"
STATIC_REPOSITORY_SCHEMA = f"{OAI}static-repository.xsd"
OAI_IDENTIFIER = f"{OAI}oai-identifier"
OAI_IDENTIFIER_SCHEMA = f"{OAI}oai-identifier.xsd"
GATEWAY = f"{OAI}gateway/"
GATEWAY_SCHEMA = f"{OAI}gateway.xsd"
OAI_DC = f"{OAI}oai_dc/"
OAI_DC_SCHEMA = f"{OAI}oai_dc.xsd"

DC = "http://purl.org/dc/elements/1.1/"
DCTERMS = "http://purl.org/dc/terms/"
CLD = "http://purl.org/cld/terms/"
MARCREL = "http://www.loc.gov/loc.terms/relators/"
# The Collections Application Profile has no XML binding, so the root element's namespace is ours.
DCCAP = "urn:repertory:dccap:1"

RIF = "http://ands.org.au/standards/rif-cs/registryObjects"
RIF_SCHEMA = "http://services.ands.org.au/documentation/rifcs/schema/registryObjects.xsd"
