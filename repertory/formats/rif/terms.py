"""Maps our terms to the terms of RIF-CS. The writer and the reader share these maps, so they agree."""

import re
from collections.abc import Mapping

from repertory.model.spelling import fold_term


class TermMap:
    """A two-way map between our terms and theirs.

    If several of our terms have the same RIF-CS term, it is read as the first. The terms in `also_read` are
    never written.
    """

    def __init__(self, written: Mapping[str, str], also_read: Mapping[str, str] = {}) -> None:
        self.written = written
        pairs = [*also_read.items(), *((theirs, ours) for ours, theirs in reversed(list(written.items())))]
        self._read = {_plain(theirs): ours for theirs, ours in pairs}

    def theirs(self, ours: str, otherwise: str | None = None) -> str:
        """The RIF-CS vocabularies are only suggestions, so a term that they lack may be written unchanged."""
        return self.written.get(ours, otherwise or ours)

    def ours(self, theirs: str) -> str | None:
        return self._read.get(_plain(theirs))


def _plain(term: str) -> str:
    return fold_term(term).replace(" ", "")


def in_words(term: str) -> str:
    """Split a term such as `hasPrincipalInvestigator` into words. Terms not in camel case are unchanged."""
    is_camel_case = re.fullmatch(r"[a-z]+(?:[A-Z][a-z]+)+", term)
    return re.sub(r"[A-Z]", lambda capital: f" {capital[0].lower()}", term) if is_camel_case else term


def _camel_case(*terms: str) -> dict[str, str]:
    return {in_words(term): term for term in terms}


ASSOCIATION = "hasAssociationWith"
RELATIONS = TermMap(
    {
        "owns": "isOwnerOf",
        "manages": "isManagerOf",
        "funds": "isFunderOf",
        "collects": "isCollectorOf",
        "is collected by": "hasCollector",
        "is located at": "isLocatedIn",
        "is available via": "isAvailableThrough",
        **_camel_case(ASSOCIATION, "hasPart", "isPartOf", "isOwnedBy", "isManagedBy", "isFundedBy"),
        **_camel_case(
            "hasMember", "isMemberOf", "hasParticipant", "isParticipantIn", "hasOutput", "isOutputOf"
        ),
        **_camel_case("describes", "isDescribedBy", "isLocationFor", "makesAvailable"),
        "describes items in": "describes",
        "has items described by": "isDescribedBy",
        # ISO 2146 names none of the rest, but a record that came from RIF-CS may have them.
        **_camel_case("hasPrincipalInvestigator", "isPrincipalInvestigatorOf", "isEnrichedBy", "enriches"),
        **_camel_case("isDerivedFrom", "hasDerivedCollection", "supports", "isSupportedBy", "isProducedBy"),
        **_camel_case("produces", "isPresentedBy", "presents", "isOperatedOnBy", "operatesOn", "addsValueTo"),
        **_camel_case("hasValueAddedBy", "isCitedBy", "cites", "isReferencedBy", "references", "documents"),
        **_camel_case("isDocumentedBy", "isReviewedBy", "reviews", "isSupplementedBy", "isSupplementTo"),
    },
    also_read={"funds": "funds", "pointOfContact": "has contact"},
)

DEFAULT_TYPES = {"party": "group", "collection": "collection", "activity": "activity", "service": "service"}
"""RIF-CS requires the `type` attribute. These are used for a record that has no type."""
TYPES = TermMap({"catalogue or index": "catalogueOrIndex", **_camel_case("administrativePosition")})

NAME_ROLES = TermMap(
    {
        "official": "primary",
        "alternative": "alternative",
        "abbreviation": "abbreviated",
        "acronym": "abbreviated",
    }
)
NAME_PARTS = TermMap(
    {
        "surname": "family",
        "family name": "family",
        "forename": "given",
        "title": "title",
        "numeration": "suffix",
        "corporate name": "superior",
        "subordinate unit": "subordinate",
    }
)
DESCRIPTION_ROLES = TermMap(
    {
        "full": "full",
        "brief": "brief",
        "note": "note",
        "custodial history": "lineage",
        **_camel_case("significanceStatement", "deliveryMethod", "fundingAmount", "fundingScheme"),
        **_camel_case("researchAreas", "researchDataProfile", "researchSupport"),
    },
    also_read={"notes": "note"},
)

LOCAL = "local"
"""The type of an identifier or a subject that has no authority."""
AUTHORITIES = TermMap(
    {name: name.lower() for name in ("ISIL", "ISCI", "ISNI", "ROR", "ORCID", "DOI", "Wikidata", "URI")}
    | {name: name.lower() for name in ("LCSH", "DDC", "LCC", "MeSH", "UDC")},
    also_read={"url": "URI"},
)

ADDRESS_TYPES = TermMap(
    {"street address": "streetAddress", "postal address": "postalAddress"},
    also_read={"postal": "postal address", "street": "street address"},
)
ADDRESS_PARTS = TermMap(
    {
        "value": "text",
        "care_of": "careOf",
        "building": "buildingOrPropertyName",
        "street": "streetName",
        "po_box": "postalDeliveryNumberValue",
        "district": "district",
        "city": "suburbOrPlaceOrLocality",
        "region": "stateOrTerritory",
        "postal_code": "postCode",
        "country": "country",
    },
    also_read={"addressLine": "value", "city": "city", "street": "street", "postalCode": "postal_code"},
)
"""The elements of an address, in the order in which they are written. Most names are from RIF-CS 1.0-1.2."""
TELEPHONES = TermMap(
    {
        "phone": "telephoneNumber",
        "fax": "faxNumber",
        "mobile": "telephoneNumber",
        "toll-free phone": "telephoneNumber",
    }
)
"""We treat these as electronic addresses, but RIF-CS treats them as parts of a physical address."""
ELECTRONIC_TYPES = TermMap({"website": "url", "email": "email"}, also_read={"voice": "phone"})
SPATIAL_TYPES = TermMap({"ISO 3166-1": "iso31661", "ISO 3166-2": "iso31662", "ISO 3166-3": "iso31663"})
"""These are chosen by a label's authority. A label without an authority has the type `text`."""
INFO_TYPES = TermMap(_camel_case("reuseInformation", "dataQualityInformation"))
