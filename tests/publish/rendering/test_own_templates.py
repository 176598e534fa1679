import shutil

import pytest

from repertory.model.finding import InputError
from repertory.publish.rendering import resource_limits, sandbox
from tests.needs import PROJECT
from tests.publish.sites import made, parsed, texts

EXTENDS = '{% extends "built-in/record/page.html" %}\n'


@pytest.fixture
def mill(registry):
    registry.party("mill", "name: Mill <Lane>\nsubject: Flour")
    return registry


def test_an_own_template_can_extend_the_one_that_it_replaces(mill):
    block = "{% block heading %}{{ super() }}"
    block += "<p id='own'>{{ record.data.subject[0].value }}: {{ title(record) }}</p>"
    mill.write("templates/record/page.html", ("\ufeff" + EXTENDS + block + "{% endblock %}").encode())
    page = parsed(mill.build() / "parties/mill/index.html")
    assert texts(page, "//h1 | //*[@id='own']") == ["Mill <Lane>", "Flour: Mill <Lane>"]


def test_a_copy_of_all_the_built_in_templates_gives_the_same_site_in_the_sandbox(example, example_site):
    shutil.copytree(PROJECT / "templates", example.root / "templates")
    example.commit()
    site = example.build()
    pages = [path.relative_to(example_site) for path in example_site.rglob("*.html")]
    assert len(pages) > 100
    assert [page for page in pages if (site / page).read_bytes() != (example_site / page).read_bytes()] == []


def test_an_own_footer_is_on_a_records_page_and_runs_in_the_sandbox(mill):
    mill.write("templates/parts/footer.html", "<footer>{{ site_name }}, {{ today.year > 2000 }}</footer>")
    page = parsed(made(mill)["parties/mill/index.html"])
    assert texts(page, "//h1 | //footer") == ["Mill <Lane>", "Test registry, True"]
    mill.write("templates/parts/footer.html", "{{ once.__globals__ }}")
    with pytest.raises(InputError, match=r"^templates/parts/footer\.html:1: .*may not use"):
        made(mill)


def test_own_styles_come_last_and_own_static_files_replace_the_built_in_ones(mill):
    mill.write(
        "templates/styles/a.css",
        '/* ours */\n:root {\n  --band: #400;\n}\np::after { content: "a,  /* b */" }',
    )
    mill.write("templates/static/icon.svg", "<svg/>")
    files = made(mill, ["assets"])
    assert files["static/site.css"].endswith(':root {--band: #400;}p::after {content: "a,  /* b */" }\n')
    assert files["static/icon.svg"] == b"<svg/>"


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("{% if name %}", "Unexpected end of template"),
        ("{{ name|shout }}", "No filter named 'shout'"),
        ("{{ nothing.here }}", "'nothing' is undefined"),
        ("{{ 1 // 0 }}", "by zero"),
        ('{% include "../registry.yaml" %}', 'there is no template "../registry.yaml"'),
        ('{% include "built-in/../pyproject.toml" %}', "there is no template"),
        ("{{ url.__globals__ }}", 'may not use "__globals__"'),
        ("{{ record.__class__ }}", 'may not use "__class__"'),
        ("{{ '{0.__class__}'.format(record) }}", 'may not use "__class__"'),
        ("{{ record.data.clear() }}", 'may not use "clear"'),
        ("{{ 'a' * 10 ** 10 }}", "too large"),
        ("{{ 9 ** (9 ** 9) }}", "too large"),
        (
            "{% set n = namespace(s='a') %}{% for _ in range(29) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
            "memory",
        ),
        ("{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}", "too slow"),
        ('{% include "record/page.html" %}', "never ends"),
    ],
)
def test_a_faulty_template_is_named_with_its_line(mill, monkeypatch, line, said):
    monkeypatch.setattr(resource_limits, "MAX_SECONDS", 0.3 if "99999" in line else 20)
    monkeypatch.setattr(resource_limits, "MAX_BYTES", 1 << 26)
    mill.write("templates/record/page.html", f"<p>\n{line}")
    with pytest.raises(InputError) as caught:
        made(mill, ["record_pages"])
    assert str(caught.value).startswith("templates/record/page.html:2: ")
    assert said in str(caught.value)


def test_a_faulty_template_stops_the_build_with_no_traceback(mill):
    mill.write("templates/home.html", "{{ nothing.here }}")
    result = mill.run("build")
    assert result.code == 1
    assert "templates/home.html:1: 'nothing' is undefined" in result.text
    assert not (mill.root / "site/parties").exists()


def test_nothing_that_knows_a_file_can_be_reached_through_a_value(mill):
    jinja = sandbox.Sandbox()
    with pytest.raises(Exception, match='may not use "root"'):
        jinja.from_string("{{ folder.root }}").render(folder=mill)
    with pytest.raises(Exception, match='may not use "read_text"'):
        jinja.from_string("{{ path.read_text() }}").render(path=mill.root / "registry.yaml")


@pytest.mark.parametrize(
    "link", ["templates", "templates/static", "templates/static/a.txt", "templates/home.html"]
)
def test_a_symbolic_link_is_refused(mill, tmp_path, link):
    (tmp_path / "outside").mkdir()
    (tmp_path / "outside/a.txt").write_text("private")
    (mill.root / link).parent.mkdir(parents=True, exist_ok=True)
    (mill.root / link).symlink_to(tmp_path / ("outside/a.txt" if "." in link else "outside"))
    with pytest.raises(InputError, match=f"^{link}:.*symbolic link"):
        made(mill, ["assets"])


def test_the_contact_box_can_be_replaced_alone(mill):
    address = "{city: <Ely>, postal_code: CB7 4DL, country: GB}"
    mill.party("mill", f"name: Mill\nlocation: {{address: {address}, phone: 01632 960001}}")
    box = "{{ entry.place.lines|join('/') }} {{ entry.contacts.phones[0].links[0][1] }}"
    box += " {{ record.data.location|length }}"
    mill.write("templates/record/contact.html", f"<address>{box}</address>")
    page = parsed(made(mill)["parties/mill/index.html"])
    assert texts(page, "//address") == ["<Ely>/CB7 4DL tel:+441632960001 1"]
    assert texts(page, "//h1 | //h2") == ["Mill", "Details", "About this record"]


def test_a_block_that_extends_the_built_in_page_has_the_variables_of_format_1(mill):
    mill.write(
        "templates/record/page.html",
        EXTENDS
        + "{% block overview %}<main id='own'>{{ name }} {{ part('x', 'Extra', details) }}</main>"
        + "{% endblock %}",
    )
    assert (
        "Mill <Lane> Extra Type" in texts(parsed(made(mill)["parties/mill/index.html"]), "//*[@id='own']")[0]
    )
