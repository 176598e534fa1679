"""Markup, quotes, template syntax, formulas and workflow commands in every text element stay text."""

import csv
import io
import json
import re
from urllib.parse import quote

import lxml.html
import pymarc
import pytest
from lxml import etree

from repertory.model.codes.vocabularies import vocabulary
from repertory.model.record import FOLDERS
from repertory.source.schema.shapes import language_string_shape, shape_of
from repertory.source.yaml.dumping import dump_yaml
from tests.registries import Folder
from tests.xsd import valid_repository, valid_rif

RUN = "window.pwned=1"
MARKUP = (
    f"\"'></script></title></textarea><pwn>]]><!--<script>{RUN}</script><img src=x onerror={RUN}>"
    f'" onfocus="{RUN} &amp; {{{{ 191*7 }}}} {{% raw %}} {{0}} {{name}} %s ${{x}} \\ '
    f"[link](javascript:{RUN}) ##[error]pwn\n::error::pwn"
)
PAYLOADS = [f"{prefix}{MARKUP}" for prefix in ("=1+1", "@SUM(1)", "-2+3", "+cmd|", "https://example.org/")]
BY_KIND = {
    "date": "2020",
    "boolean": "true",
    "language": "eng",
    "decimal": "1",
    "positive integer": "1",
    "season date": "2020",
    "day": "mon",
    "time range": "09:00-17:00",
}
BY_FORMAT = {"country": "NO", "time zone": "Europe/Oslo", "base64": "eA==", "xml": f"<script>{RUN}</script>"}


def hostile(shape, variant, payload):
    """Every element of a shape, with the payload wherever any text is allowed."""
    names = list(shape.elements)
    if shape.choice and shape.choice[2] == 1:
        options = shape.choice[0]
        names = [name for name in names if name not in options or name == options[variant % len(options)]]
    if shape.name == "label" and variant % 2:
        names.remove("other_value")
    return {name: hostile_value(shape.elements[name], variant, payload) for name in names}


def hostile_value(element, variant, payload):
    if element.vocabulary and vocabulary(element.vocabulary).closed:
        return vocabulary(element.vocabulary).terms[0]
    if element.kind == "text":
        return {"eng": hostile(language_string_shape(), variant, payload)}
    if element.shape:
        return hostile(element.shape, variant, payload)
    return BY_KIND.get(element.kind) or BY_FORMAT.get(element.format) or payload


@pytest.fixture(scope="module")
def hostile_registry(tmp_path_factory, serve):
    settings = {
        "name": PAYLOADS[0],
        "description": PAYLOADS[0],
        "admin_email": "a@example.org",
        "base_url": "https://example.org/",
        "map": {"tiles": "none", "attribution": PAYLOADS[0]},
    }
    registry = Folder(tmp_path_factory.mktemp("hostile"), dump_yaml(settings).encode())
    registry.party("holder", dump_yaml({"name": PAYLOADS[0], "identifier": "ISIL NO-1"}).encode())
    for variant, payload in enumerate(PAYLOADS):
        for cls, folder in FOLDERS.items():
            record = hostile(shape_of(cls), variant, payload)
            record["key"] = record["identifier"]["value"] = f"{payload} {cls}"
            record["relation"] = [record["relation"], {"type": "is managed by", "target": "holder"}]
            if cls == "collection":
                record["identifier"] = [record["identifier"], f"ISCI [NO-1]{payload}"]
            registry.write(f"records/{folder}/{variant}.yaml", dump_yaml(record).encode())
    address = serve(registry.root / "site")
    registry.build("--base-url", address)
    return registry, address


def files(hostile_registry, *patterns):
    found = [path for pattern in patterns for path in (hostile_registry[0].root / "site").rglob(pattern)]
    assert found
    return found


def test_pages_hold_no_markup_of_a_record_and_no_inline_script(hostile_registry):
    for path in files(hostile_registry, "*.html"):
        page = lxml.html.parse(str(path)).getroot()
        assert (
            page.xpath("//pwn | //img[@src='x'] | //style | //*[@style] | //@*[starts-with(name(), 'on')]")
            == []
        ), path
        assert [
            each for each in page.xpath("//@href | //@src") if re.match(r"(?i)\s*(javascript|data):", each)
        ] == []
        for script in page.xpath("//script[not(@src)]"):
            assert script.get("type").endswith("json"), path
            json.loads(script.text)
        [policy] = page.xpath("//meta[@http-equiv='Content-Security-Policy']/@content")
        assert "unsafe" not in policy
        assert " 1337 " not in page.text_content()


def test_a_records_page_shows_the_text_as_typed(hostile_registry):
    for path in files(hostile_registry, "*/*/record.json"):
        name = json.loads(path.read_bytes())["name"][0]
        typed = name.get("value", name.get("part"))[0]["value"]
        typed = typed if isinstance(typed, str) else typed[0]["value"]
        heading = lxml.html.parse(str(path.with_name("index.html"))).find(".//h1").text_content()
        assert typed in PAYLOADS
        assert " ".join(typed.split()) in " ".join(heading.split())


def test_xml_is_valid_and_holds_the_text_as_text(hostile_registry):
    site = hostile_registry[0].root / "site"
    for root in (valid_repository(site / "oai/repository.xml"), valid_rif(site / "data/rif-cs.xml")):
        assert set(PAYLOADS) <= set(root.itertext())
    for path in files(hostile_registry, "*.xml", "*.atom"):
        assert (
            etree.parse(str(path)).xpath("//*[local-name() = 'pwn' or local-name() = 'script'] | //comment()")
            == []
        )


def test_json_and_iso_2709_parse(hostile_registry):
    site = hostile_registry[0].root / "site"
    for path in files(hostile_registry, "*.json", "*.geojson"):
        json.loads(path.read_bytes())
    lines = (site / "data/registry.jsonl").read_text(encoding="utf-8").splitlines()
    assert {f"{payload} party" for payload in PAYLOADS} < {json.loads(line)["key"] for line in lines}
    parties = list(pymarc.MARCReader((site / "data/parties.iso2709").read_bytes()))
    assert (len(parties), all(parties)) == (len(PAYLOADS) + 1, True)


def test_no_cell_of_a_table_runs_as_a_formula(hostile_registry):
    for path in files(hostile_registry, "data/*.csv"):
        cells = [
            cell for row in csv.reader(io.StringIO(path.read_text(encoding="utf-8-sig"))) for cell in row
        ]
        assert any("<pwn>" in cell for cell in cells)
        assert [cell for cell in cells if cell.lstrip().startswith(("=", "+", "-", "@"))] == []


def test_no_command_prints_what_a_terminal_or_a_ci_runner_would_obey(hostile_registry, tmp_path):
    registry = Folder.copy_of(hostile_registry[0].root, tmp_path)
    registry.git("init", "--quiet", "--initial-branch=main")
    registry.git("commit", "--quiet", "--allow-empty", "-m", "Start")
    key = f"{PAYLOADS[0]} service"
    printed = registry.run("diff").text + registry.run("quote", key).text + registry.run("build").text
    registry.party(
        "\x1b[2J\n::error::pwn", f'name: "\\e]0;pwn\\a"\n\x1b[31m: \x9b\nlanguage: {json.dumps(MARKUP)}'
    )
    printed += registry.run("validate").text + registry.run("validate", "--format", "json").text
    assert "pwn" in printed
    assert re.findall(r"(?m)^\s*::.*|[\x00-\x09\x0b-\x1f\x7f-\x9f]", printed) == []
    annotations = registry.run("validate", "--format", "github").out
    assert re.findall(r"(?m)^\s*::(?!error file=|warning file=).*|\x1b", annotations) == []


def test_no_script_runs_in_a_browser_even_without_the_content_security_policy(hostile_registry, new_page):
    registry, address = hostile_registry
    site, page = registry.root / "site", new_page(bypass_csp=True)
    # One page of each kind: those whose addresses differ only in a key or a term are made alike.
    pages = sorted(path.relative_to(site).as_posix() for path in files(hostile_registry, "*.html"))
    paths = {re.sub(r"[^/]*_[0-9a-f]{10}|(?<=rfid/)[^/]+/", "*", path): path for path in pages}.values()
    for path in (
        *paths,
        f"resolve/?id={quote(MARKUP)}",
        f"map/?q={quote(MARKUP)}",
        f"search/?q=pwn&type={quote(MARKUP)}",
    ):
        page.goto(address + path, wait_until="networkidle" if "?" in path else "load")
        assert page.evaluate("[window.pwned, document.querySelector('pwn')]") == [None, None], path
    page.goto(f"{address}search/?q=textarea")
    page.locator("#results a").first.wait_for()
    assert "<pwn>" in page.locator("#results").inner_text()
    assert page.evaluate("[window.pwned, document.querySelector('pwn')]") == [None, None]
