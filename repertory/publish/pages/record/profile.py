"""A collection's size, growth and strengths (ISO 2146 7.2)."""

from repertory.model.text import Data
from repertory.publish.pages.record import elements
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import Renderer

_LEVELS = ("0", "1", "2", "3", "4", "5")
_STRENGTHS = ("current_strength", "planned_strength")
_IN_THE_FIGURE = ("number_of_units", "measurement_type")


def profiles(pages: Renderer, given: list[Data]) -> str:
    return "".join([_profile(pages, data, str(position)) for position, data in enumerate(given, 1)])


def _profile(pages: Renderer, data: Data, default_key: str) -> str:
    words, has_size = pages.words, "number_of_units" in data
    skip = ["coverage", "notes", *(_IN_THE_FIGURE if has_size else ())]
    skip += ["key"] if data["key"] == default_key else []
    rows = elements.rows(words, elements.shape_within("collection", "collection_profile"), data, skip)
    strengths = []
    for covered in data.get("coverage", ()):
        if charted := [name for name in _STRENGTHS if _level(covered, name) is not None]:
            strengths.append(_strength(pages, covered, charted))
        else:
            said = _area(words, covered) + _remarks(words, covered, [])
            rows += elements.row(words.label(covered["type"], capital=True), [said])
    if "notes" in data:
        rows += elements.row(words.say("Notes"), [elements.notes(words, data["notes"])])
    slots = {
        "size": words.number(data["number_of_units"]) if has_size else "",
        "unit": words.label(data["measurement_type"]) if has_size and "measurement_type" in data else "",
        "facts": elements.facts(rows),
        "strengths": "".join(strengths),
    }
    return pages.filled("record/profile.html", slots)


def _strength(pages: Renderer, covered: Data, charted: list[str]) -> str:
    words, area = pages.words, _area(pages.words, covered)
    if covered["type"] != {"value": "subject"}:
        area += f" <small>({words.label(covered['type'])})</small>"
    present, planned = (_level(covered, name) for name in _STRENGTHS)
    slots = {"area": area, "remarks": _remarks(words, covered, charted)}
    return pages.filled("record/strength.html", slots, present=present, planned=planned)


def _remarks(words: Wording, covered: Data, charted: list[str]) -> str:
    shape = elements.shape_within("collection", "collection_profile", "coverage")
    return elements.facts(elements.rows(words, shape, covered, ("type", "area", *charted)))


def _level(covered: Data, name: str) -> int | None:
    """None too for a strength on another authority's scale, which is shown in words."""
    label = covered.get(name)
    return int(label["value"]) if label and len(label) == 1 and label["value"] in _LEVELS else None


def _area(words: Wording, covered: Data) -> str:
    area = covered["area"]
    code, authority = area["value"], area.get("authority", "")
    named = ""
    if authority.startswith("ISO 3166"):
        named = words.region(code) if "-" in code else words.country(code)
    elif authority.startswith("ISO 639"):
        named = words.language_name(code)
    return f"{words.code(named)}, {words.label(area)}" if named and named != code else words.label(area)
