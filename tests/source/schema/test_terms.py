"""The terms that ISO 2146 gives as examples are accepted, and are understood where the code uses them."""

import json

import pytest

from repertory.model.record import FOLDERS
from repertory.model.settings import Settings
from repertory.source.schema.normalize import Normalizer

COVERAGE = "collection_profile.coverage"
OBLIGATION = "service_description.obligation"
REQUIRED_PARTS = {
    "identifier": {"value": "1"},
    "name": {"value": "A"},
    "part": {"value": "A"},
    "event": {"type": "birth"},
    "coverage": {"type": "subject", "area": "A"},
    "product": {"key": "a"},
    "access_policy": {"effect": "permit"},
    "electronic_address": {"value": "A"},
    "description": {"value": "A"},
    "info_pointer": {"target": "A"},
    "update_event": {"type": "add", "date": "2020", "updater": "A"},
    "status": {"type": "record status", "value": "new"},
    "obligation": {"charge_type": "service charge"},
    "metadata": {"xmldata": "<a/>"},
}
EXAMPLES = {
    "party.metadata.format": """CERIF, DCMI, EAC, EAD, ebXML, IESR, LOM, MADS, MARC, MODS, RSLP, UDDI, WSDL,
        X.500, XACML, Z39.91-200x, Z39.92-200x, ZeeRex""",
    "party.identifier.role": """ILL Protocol Symbol, ILL Symbol, Local Record Number,
        Standard Business Number, Union Catalogue Symbol""",
    "party.name.role": """Official Name = official, Alternative Name = alternative, Abbreviation, Acronym,
        Former Name = former""",
    "party.name.part.type": """Forename, Surname, Family Name, Numeration, Titles = title, Corporate Name,
        Jurisdiction Name, Corporate/Jurisdiction Name = corporate name, Subordinate Unit""",
    "party.event.type": """Birth, Death, Marriage, Active, Exhibition, Qualification, Award, Establishment,
        Incorporation, Dissolution""",
    "party.type": """Person, Group, Family, Organization, Clan, Dynasty, Family unit, Matriarchy, Patriarchy,
        Corporate, Education, Government, Local, National, State, Local Government, National Government,
        State Government, Private, Archive, Book Store, College, Documentation Center, Document Supplier,
        Gallery, Graduate School, Information Broker, Institute of Technology, Library, Library School,
        Library Supplier, Museum, Primary School, Publisher, Secondary School, University, Academic Library,
        Art Library, Branch Library, Central Resource Library, College Library, Corporate Library,
        Correctional Facility Library, Dental Library, Government Library, Historical Library,
        Hospital Library, Institute of Technology Library, Law Library, Library Consortium, Medical Library,
        Music Library, National Library, Nursing Library, Parliamentary Library, Private Library,
        Public Library, Regional Library, School Library, Special Collections Library, State Library,
        University Library, Veterinary Library""",
    "collection.type": """collective work, repository, catalogue or index, registry, analytic finding aid,
        hierarchic finding aid, indexing finding aid""",
    "collection.collection_profile.accrual_policy": "Closed, Passive, Active, Partial",
    "collection.collection_profile.accrual_periodicity": """Annual, Bimonthly, Semiweekly, Daily, Biweekly,
        Semiannual, Biennial, Triennial, Three Times a Week, Three Times a Month, Continuously Updated,
        Monthly, Quarterly, Semimonthly, Three Times a Year, Weekly, Completely Irregular""",
    "collection.collection_profile.accrual_method": """Deposit, Donation, Purchase, Loan, License,
        Item Creation""",
    "collection.collection_profile.disposal_policy": "Age, Amount of Use, Uniqueness",
    "collection.collection_profile.measurement_type": """Titles, items, shelf meters, shelf feet, Feet,
        Inches, Meters, Exposure, Frame, Image, Kilobyte, Page, Sheet, Year, Month, Week, Day, Hour, Minute,
        kilogram, Ounce, Pound, Varies by Publisher, Varies – Replacement Cost, Varies by Title""",
    "collection.collection_profile.resource_type": """Electronic resources, Manuscripts, Maps, Microforms,
        Monographs, Multimedia, Newspapers, Pictures, Rare material, Reference material, Serials (bound),
        Serials (unbound), Sound Recordings""",
    f"collection.{COVERAGE}.type": """Geographical (Within Which), Geographical (About Which), Chronological,
        Temporal = chronological, Language, Subject""",
    f"collection.{COVERAGE}.current_strength": "0, 1, 2, 3, 4, 5, Research = 4",
    f"collection.{COVERAGE}.planned_strength": """Out of scope = 0, Minimal = 1, Basic = 2, Study = 3,
        Research = 4, Comprehensive = 5""",
    "activity.type": """Course, Event, Project, Award, Program, Certificate, Grant, Medal, Prize, Clinical,
        Colloquium, Discussion Group, Dissertation, Laboratory, Physical activity, Conference, Display,
        Concert, Dance, Exhibition, Festival, Film, Lecture, Meeting, Performance, Seminar, Sport, Talk,
        Theatre, Tour, Training, Tutorial, Visit, Workshop, Non-award, Diploma, Degree, Masters, Doctorate,
        Audit, Creation, Construction, Implementation, Procurement, Reengineering, Research""",
    "service.type": "Deposit, Discovery, General, Interlending, Publishing, Reference",
    "service.product.type": """Index, Microfilm, Microfiche, Photocopy, Photograph, Sound Recording,
        Transcript, Brief, Brief with Holdings, Full, Full with Holdings, Answer, Bibliography""",
    "service.policy_combining_algorithm": """Deny-overrides, Ordered-deny-overrides, Permit-overrides,
        Ordered-permit-overrides, First-applicable, Only-one-applicable""",
    "service.access_policy.user_category": "Library, Non-library, Student, Staff, Other, A, B, C",
    "service.access_policy.effect": "Permit, Deny",
    "service.service_description.service_level": "Normal, Priority, Rush, Express, When Convenient",
    f"service.{OBLIGATION}.charge_type": """Service Charge, Service Level Charge, Function Charge,
        Method Charge, Product Charge, Damage Charge, Loss Charge, Overdue Charge, Renewal Charge""",
    f"service.{OBLIGATION}.request_method.type": """Email, Fax, Web form, Mail, Phone, Telex, Ariel - Email,
        Ariel - FTP, ILL System""",
    f"service.{OBLIGATION}.delivery_method.type": """Air Mail, Air Package, Express Mail, Express Package,
        Mail, Package, Normal, Priority, Express, Ariel – Email, Ariel – FTP, Email, Fax, Fax-Local,
        Hosted ILL System, ILLiad-Odyssey, Post on Web Server, Post on FTP Server, Prospero, Secure Copy,
        Secure Copy-SCP, Client Pickup, Internal Transport, Mutual Arrangement, Requester Pickup""",
    f"service.{OBLIGATION}.billing_method.type": """Bills not Issued, Invoice, Invoice to Follow,
        Invoice with Item, Periodic payment, Utility Billing System""",
    f"service.{OBLIGATION}.payment_method.type": """Bank Electronic Payment, Cash, Cheque, Deposit Account,
        Gratis Scheme, Prepaid, Reciprocal Agreement""",
    "service.protocol_information.protocol": "Atom publishing protocol, OAI-PMH, Open URL = OpenURL, SRU",
    "party.location.type": """Home location, Term location, Business location, Delivery location,
        Invoice location, Notification location""",
    "party.location.address.type": "Postal address, Street address",
    "party.location.address.text_encoding": "Carriage-Return, Newline Delimited Text, HTML, XML",
    "party.location.address.part.type": """Care of, Location within Building, House Name, Street,
        Post Office Box, District, City, Region, Country, Postal Code, Address Line 1, Address Line 2,
        Locality""",
    "party.location.electronic_address.part.type": """International Access Code, Area Code, Local Number,
        Host Name, Port, System Name""",
    "party.location.electronic_address.type": """Email, Fax, Pager, Telex, Voice = phone,
        Voice Toll Free = toll-free phone, Voice Mobile = mobile, Ariel-Email, Ariel-FTP, Direct Connect,
        EPICWIN, Prospero, Hosted ILL System, ILLiad-Odyssey, IPIG-Email, IPIG-TCP-Duplex, IPIG-TCP-Simplex,
        WWW = website, Z39.50, SRW, SRU, OAI, RSS""",
    "party.description.role": "Brief, Full, Column Heading",
    "party.info_pointer.type": """Equipment, Facility, Charter, Policy, Staff Directory, Icon, Logo,
        Official Seal, Program, Call for papers, Registration, Attendees, Minutes, Publication, Patent,
        Proceeding, Product""",
    "party.record_details.update_event.type": "Add, Modify, Delete",
    "party.record_details.status.type": "Record Status, Review Status",
    "party.record_details.status.value": """New, Updated, Flagged for Deletion, Deleted, Submitted, Pending,
        Rejected, Approved""",
}
"""The terms in the standard's spelling, by element. `A = b` means that A is published as b."""
RELATIONS = {
    ("party", "party"): """Has parent, Is parent of, Has spouse, Is spouse of, Is partner of, Has partner,
        Is role for, Has role, Has member, Is member of, Has position, Is position in, has contact,
        is contact for, Has part, Absorbs, Is absorbed by, Has jurisdiction for, is jurisdiction of,
        Amalgamates, Is amalgamated with, Has reciprocal relationship with""",
    ("party", "collection"): "Owns, Collects, Is location for, Holds rights in, Is rights holder contact for",
    ("collection", "party"): """Is owned by, Is collected by, Is located at, Has rights holder,
        Has rights holder contact""",
    ("party", "activity"): "Owns, Runs",
    ("activity", "party"): "Is owned by, Is run by",
    ("collection", "collection"): """Is part of, Describes, Is described by, Describes items in,
        Has items described by, Is location for, Is located at, Contains, Has association with""",
    ("activity", "activity"): "Has part, Is part of",
    ("party", "service"): "Is user of, Is customer of, Owns, Manages",
    ("service", "party"): "Has user, Has customer, Is owned by, Is managed by",
    ("collection", "service"): "Is available via",
    ("activity", "service"): "Is available via",
    ("service", "collection"): "Makes available",
    ("service", "activity"): "Makes available",
    ("service", "service"): "Has part, Is part of",
}


def items(listed):
    return [item.strip() for item in listed.split(",")]


def normalized(element, term, **settings):
    """Returns the term as the normal form has it, and the findings, for a record that uses it."""
    cls, *path = element.split(".")
    given = term
    for holder, name in reversed(list(zip([cls, *path], path, strict=False))):
        others = {} if name == "part" else REQUIRED_PARTS.get(holder, {})
        given = others | {name: given}
    value, findings = Normalizer(Settings(**settings)).normalize(cls, {"name": "A"} | given)
    for name in path:
        value = value.get(name, {})
        value = value[-1] if isinstance(value, list) else value
    return value.get("value"), [f"{finding.message}. {finding.fix}" for finding in findings]


@pytest.mark.parametrize("element", EXAMPLES)
def test_every_example_term_of_iso_2146_is_accepted_and_understood(element):
    for item in items(EXAMPLES[element]):
        typed, _, meaning = item.partition(" = ")
        term, findings = normalized(element, typed)
        assert findings == []
        assert term.lower() == (meaning or typed).lower()


@pytest.mark.parametrize("typed", ["Equivalent", "Translated", "Transliterated", "Transcribed"])
def test_every_example_language_string_type_is_understood(typed):
    data, findings = Normalizer(Settings()).normalize(
        "party", {"name": {"eng": {"value": "A", "type": typed}}}
    )
    assert (data["name"][0]["value"][0]["type"], findings) == ({"value": typed.lower()}, [])


def test_every_example_relation_of_iso_2146_is_accepted_between_its_classes(registry):
    for (source, target), listed in RELATIONS.items():
        key = f"{source}-{target}"
        relations = [{"type": type_, "target": f"{key}-{n}"} for n, type_ in enumerate(items(listed))]
        registry.write(
            f"records/{FOLDERS[source]}/{key}.yaml", json.dumps({"name": "A", "relation": relations})
        )
        for relation in relations:
            registry.write(f"records/{FOLDERS[target]}/{relation['target']}.yaml", "name: B")
    assert [each for each in registry.findings() if each["file"] != "registry.yaml"] == []


@pytest.mark.parametrize(
    ("element", "typed", "term"),
    [
        ("party.location.address.part.type", "Country", "country"),
        ("party.location.address.part.type", "Address Line 1", "address line 1"),
        ("party.location.address.part.type", "Postcode", "postal code"),
        ("party.location.address.part.type", "PO Box", "post office box"),
        (f"collection.{COVERAGE}.type", "Spatial", "geographical (about which)"),
        (f"collection.{COVERAGE}.type", "Geographic (within which)", "geographical (within which)"),
    ],
)
def test_a_common_spelling_becomes_the_listed_term(element, typed, term):
    assert normalized(element, typed) == (term, [])


@pytest.mark.parametrize("typed", ["Estate", "Address Line 4", "Site", "Suite", "Tower", "Suburb"])
def test_another_real_word_is_not_called_a_typo(typed):
    assert normalized("party.location.address.part.type", typed) == (typed, [])


def test_a_typo_is_kept_and_gets_a_suggestion():
    assert normalized("party.location.address.part.type", "Contry") == (
        "Contry",
        ['"Contry" is not a known term. Did you mean "country"?'],
    )


@pytest.mark.parametrize(
    ("name", "listed", "typed", "term"),
    [
        ("type", "Temporal", "Temporal", "chronological"),
        ("type", "Temporal", "chronological", "chronological"),
        ("type", "chronological", "temporal", "chronological"),
        ("current_strength", "Research", "research", "4"),
        ("current_strength", "Very Strong", "very-strong", "Very Strong"),
    ],
)
def test_a_closed_list_accepts_its_terms_and_their_synonyms(name, listed, typed, term):
    closed = {f"coverage.{name}": [listed]}
    assert normalized(f"collection.{COVERAGE}.{name}", typed, vocabulary=closed) == (term, [])


def test_a_closed_list_refuses_the_synonym_of_a_term_that_it_leaves_out():
    _, findings = normalized(
        f"collection.{COVERAGE}.type", "Spatial", vocabulary={"coverage.type": ["Temporal"]}
    )
    assert findings == ['"Spatial" is not a term allowed for type. Write one of: chronological.']
