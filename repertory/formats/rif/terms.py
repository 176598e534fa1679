"""Our terms and RIF-CS's for the same things. Writing and reading share them, so each undoes the other."""

import re
from collections.abc import Mapping

from repertory.model.spelling import fold_term


class Terms:
    """Where several of ours have one of theirs, it is read as the first. `also_read` is never written."""

    def __init__(self, written: Mapping[str, str], also_read: Mapping[str, str] = {}) -> None:
        self.written = written
        pairs = [*also_read.items(), *((theirs, ours) for ours, theirs in reversed(list(written.items())))]
        self._read = {_plain(theirs): ours for theirs, ours in pairs}

    def theirs(self, ours: str, otherwise: str | None = None) -> str:
        """RIF-CS's vocabularies only suggest, so a term that it lacks may be written as it is."""
        return self.written.get(ours, otherwise or ours)

    def ours(self, theirs: str) -> str | None:
        return self._read.get(_plain(theirs))


def _plain(term: str) -> str:
    return fold_term(term).replace(" ", "")


def in_words(term: str) -> str:
    """`hasPrincipalInvestigator` as we write terms. What is not in camel case stays as it is."""
    is_camel_case = re.fullmatch(r"[a-z]+(?:[A-Z][a-z]+)+", term)
    return re.sub(r"[A-Z]", lambda capital: f" {capital[0].lower()}", term) if is_camel_case else term


def _camel_case(*terms: str) -> dict[str, str]:
    return {in_words(term): term for term in terms}


ASSOCIATION = "hasAssociationWith"
RELATIONS = Terms(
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
"""The `type` attribute, which RIF-CS requires, of a record that has none."""
TYPES = Terms({"catalogue or index": "catalogueOrIndex", **_camel_case("administrativePosition")})

NAME_ROLES = Terms(
    {
        "official": "primary",
        "alternative": "alternative",
        "abbreviation": "abbreviated",
        "acronym": "abbreviated",
    }
)
NAME_PARTS = Terms(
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
DESCRIPTION_ROLES = Terms(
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
AUTHORITIES = Terms(
    {name: name.lower() for name in ("ISIL", "ISCI", "ISNI", "ROR", "ORCID", "DOI", "Wikidata", "URI")}
    | {name: name.lower() for name in ("LCSH", "DDC", "LCC", "MeSH", "UDC")},
    also_read={"url": "URI"},
)

ADDRESS_TYPES = Terms(
    {"street address": "streetAddress", "postal address": "postalAddress"},
    also_read={"postal": "postal address", "street": "street address"},
)
ADDRESS_PARTS = Terms(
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
"""By element of an address, in the order written. RIF-CS 1.0 to 1.2 named most of them."""
TELEPHONES = Terms(
    {
        "phone": "telephoneNumber",
        "fax": "faxNumber",
        "mobile": "telephoneNumber",
        "toll-free phone": "telephoneNumber",
    }
)
"""Electronic addresses to us, but parts of a physical address to RIF-CS."""
ELECTRONIC_TYPES = Terms({"website": "url", "email": "email"}, also_read={"voice": "phone"})
SPATIAL_TYPES = Terms({"ISO 3166-1": "iso31661", "ISO 3166-2": "iso31662", "ISO 3166-3": "iso31663"})
"""By the authority of a label; one with no authority is `text`."""
INFO_TYPES = Terms(_camel_case("reuseInformation", "dataQualityInformation"))
