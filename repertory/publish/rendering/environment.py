"""The functions and values that every template can use."""

from collections.abc import Iterable
from functools import cache
from typing import Any
from urllib.parse import urlsplit

from markupsafe import Markup

from repertory.entries.coverage import strengths_of
from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.entries.locations import location_of
from repertory.entries.summary import Summary
from repertory.formats.text.markup import as_html, summary
from repertory.model.codes.identifiers import resolver_url, shown
from repertory.model.codes.languages import language_tag
from repertory.model.record import FOLDERS, Record
from repertory.model.settings import Settings
from repertory.model.slug import slug
from repertory.model.text import choose, tag_of
from repertory.model.web import is_web_address
from repertory.publish.rendering import local_names
from repertory.publish.rendering.localizer import Localizer, language_prefix
from repertory.rfid.profile import ENCODINGS
from repertory.source.schema.shapes import element_at, shape_of

_OF_THE_LOCALIZER = (
    *("text", "string", "code", "term", "marks", "place_name", "region_name", "chosen", "plain"),
    *("term_plain", "term_tag", "date", "number", "country", "region", "language_name"),
)
_Named = Record | Entry | Summary


def template_globals(edition: Edition, localizer: Localizer) -> dict[str, Any]:
    """The macros of templates/values.html are added to these."""
    settings = edition.settings
    base, classes = settings.base_path, {record.cls for record in edition.registry.records}
    return {
        **{name: getattr(localizer, name) for name in _OF_THE_LOCALIZER},
        **_for_records(edition, localizer),
        **_for_elements(edition, localizer),
        "_": localizer.translate,
        "say_plain": localizer.translate_plain,
        "url": lambda path="": base + path,
        "page_url": lambda path="": base + localizer.prefix + path,
        "settings": settings,
        "today": edition.today,
        "language": localizer.language,
        "lang": localizer.tag,
        "dir": localizer.direction,
        "site_name": localizer.plain(settings.name),
        "site_languages": [
            (language_tag(code), local_names.own_name(code), language_prefix(settings, code))
            for code in settings.site_languages
        ],
        "folders": [folder for cls, folder in FOLDERS.items() if cls in classes],
        "tile_source": _tile_source(settings),
    }


def _for_records(edition: Edition, localizer: Localizer) -> dict[str, Any]:
    """Each takes a record, an entry or a summary."""

    def named(record: _Named) -> Entry | Summary:
        return edition.entries.summary(record) if isinstance(record, Record) else record

    def by_name(records: Iterable[_Named]) -> list[_Named]:
        return sorted(records, key=lambda each: (localizer.filing_key(named(each).filing_name), each.key))

    return {
        "name_of": lambda record: localizer.chosen(named(record).name),
        "title": lambda record: localizer.plain(named(record).name),
        "by_name": by_name,
    }


def _for_elements(edition: Edition, localizer: Localizer) -> dict[str, Any]:
    """Each takes an element in the normal form."""

    def in_other_languages(text: list[Any]) -> list[Any]:
        """The strings for which none of the site's languages has a page."""
        seen = [choose(text, (language, *localizer.languages)) for language in localizer.languages]
        return [string for string in text if string not in seen]

    return {
        "tag_of": tag_of,
        "in_other_languages": in_other_languages,
        "markdown_html": lambda value: Markup(as_html(value)),
        "summary": summary,
        "slug": slug,
        "is_web_address": is_web_address,
        "identifier_text": shown,
        "identifier_url": resolver_url,
        "in_time_order": lambda events: sorted(
            events, key=lambda each: min(each.get("date_range", {}).values(), default="~")
        ),
        "rfid_encodings": tuple(ENCODINGS),
        "strengths_of": strengths_of,
        "location_of": lambda data: location_of(data, edition.today),
        "shape_of": cache(
            lambda cls, *path: (
                e.shape if path and (e := element_at(shape_of(cls), [*path])) else shape_of(cls)
            )
        ),
    }


def _tile_source(settings: Settings) -> str:
    """Where map tiles come from, as a Content-Security-Policy names it."""
    tiles = urlsplit((settings.map_tiles or "").replace("{s}", "*"))
    return f"{tiles.scheme}://{tiles.netloc.rpartition('@')[2].partition(';')[0]}" if tiles.netloc else ""
