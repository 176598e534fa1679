import pytest
from lxml import etree

from repertory.formats.dublin_core.reader import read_dc
from repertory.formats.xml.namespaces import CLD, DC, DCTERMS, XSI
from repertory.model.settings import Settings
from repertory.source.schema.short_form import short_form


def reading(inside):
    xml = f"<any xmlns='{DC}' xmlns:t='{DCTERMS}' xmlns:c='{CLD}' xmlns:xsi='{XSI}'>{inside}</any>"
    return read_dc(etree.fromstring(xml), Settings(text_language="eng"), "k")


@pytest.mark.parametrize(
    ("type_", "cls"),
    [
        ("http://purl.org/dc/dcmitype/Service", "service"),
        ("Organization", "party"),
        ("Event", "activity"),
        ("Text", "collection"),
    ],
)
def test_the_type_gives_the_class(type_, cls):
    assert reading(f"<type>{type_}</type>").cls == cls


@pytest.mark.parametrize(
    ("xml", "element", "typed"),
    [
        (
            "<title>Maps</title><title xml:lang='de'>Karten</title>"
            "<title>Charts</title><title xml:lang='de'>Seekarten</title>",
            "name",
            [
                {"eng": "Maps", "ger": "Karten"},
                {"role": "alternative", "value": {"eng": "Charts", "ger": "Seekarten"}},
            ],
        ),
        ("<identifier>[FI-H]Hebraica</identifier>", "identifier", "ISCI [FI-H]Hebraica"),
        ("<language>en_US</language><language>German</language>", "language", ["eng", "ger"]),
        (
            "<subject xsi:type='t:LCSH'>Whaling</subject>",
            "subject",
            {"value": "Whaling", "authority": "LCSH"},
        ),
        ("<t:created>1890-1940</t:created>", "date_range", "1890/1940"),
        ("<date>about 1900</date>", "description", {"value": "about 1900", "role": "date"}),
        ("<t:accessRights>Ask</t:accessRights>", "description", {"value": "Ask", "role": "access rights"}),
        (
            "<creator>Tacitus</creator>",
            "relation",
            {"type": "is collected by", "target": {"value": "Tacitus", "authority": "name"}},
        ),
        (
            "<t:extent>38 boxes</t:extent><t:accrualMethod>http://purl.org/cld/accmeth/itemcreation</t:accrualMethod>",
            "collection_profile",
            {"measurement_type": "boxes", "number_of_units": "38", "accrual_method": "item creation"},
        ),
    ],
)
def test_a_property_reads_as_a_person_would_have_typed_it(xml, element, typed):
    assert short_form("collection", reading(xml).data, "eng")[element] == typed
