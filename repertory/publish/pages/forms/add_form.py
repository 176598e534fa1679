"""`/add/`: a form that writes a new record's YAML, and hands it to GitHub or to a download."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import quote, urlsplit

import pycountry

from repertory.model.codes.languages import language_code
from repertory.model.record import FOLDERS
from repertory.model.settings import Settings
from repertory.publish.pages.forms.add_fields import FormField, fields, required_paths
from repertory.publish.pages.search.index import class_names
from repertory.publish.rendering.local_names import locale_of
from repertory.publish.rendering.localizer import Localizer
from repertory.publish.site import File, Job, Site
from repertory.source.layout import RECORDS
from repertory.source.schema.shapes import shape_of

_Options = list[tuple[str, str]]
"""Pairs of a value and its label."""


def jobs(site: Site) -> Iterator[Job]:
    yield Job("add form", lambda: _pages(site), records=())


def _pages(site: Site) -> Iterator[File]:
    settings, offered = site.settings, fields(site.settings)
    codes = _codes(settings)
    for renderer in site.renderers:
        localizer = renderer.localizer
        lists = {
            "country": _named(localizer, {code: localizer.country(code) for code in codes["country"]}),
            "language": _named(
                localizer, {code: localizer.language_name(code) for code in codes["language"]}
            ),
        }
        yield renderer.page(
            "add/index.html",
            "add/",
            classes=class_names(localizer),
            groups=_groups(offered),
            choices={field: lists.get(field.reading) or _terms(localizer, field) for field in offered},
            languages=lists["language"],
            days=_days(localizer),
            key=shape_of("party").elements["key"],
            rules=_rules(site, offered, codes["country"]),
        )


def _days(localizer: Localizer) -> list[str]:
    names = locale_of(localizer.language).days["stand-alone"]["wide"]
    return [*(names[day] for day in range(7)), localizer.translate("Public holidays")]


def _codes(settings: Settings) -> dict[str, list[str]]:
    """Return the codes to offer. Languages are limited to those with two-letter codes and the registry's."""
    common = (language_code(each.alpha_2) for each in pycountry.languages if hasattr(each, "alpha_2"))
    languages = dict.fromkeys([*common, *settings.site_languages, settings.text_language])
    return {
        "country": sorted(["XK", *(country.alpha_2 for country in pycountry.countries)]),
        "language": [code for code in languages if code and code != "und"],
    }


def _named(localizer: Localizer, names: dict[str, str]) -> _Options:
    return sorted(names.items(), key=lambda named: localizer.sort_key(named[1]))


def _terms(localizer: Localizer, field: FormField) -> _Options:
    return _named(localizer, {term: localizer.term_plain(term) for term in field.terms})


def _groups(offered: dict[FormField, list[str]]) -> list[tuple[str, list[tuple[FormField, list[str]]]]]:
    """Group fields under the title of their parent element. Top-level fields have an empty title."""
    groups: dict[str, list[tuple[FormField, list[str]]]] = {}
    for field, classes in offered.items():
        first, dot, _ = field.path.partition(".")
        groups.setdefault(shape_of(classes[0]).elements[first].title if dot else "", []).append(
            (field, classes)
        )
    return list(groups.items())


def _rules(site: Site, offered: dict[FormField, list[str]], countries: list[str]) -> dict[str, Any]:
    """Return the data that the page's script needs."""
    settings = site.settings
    is_on_github = "github" in (urlsplit(settings.repository or "").hostname or "")
    return {
        "folders": {cls: f"{RECORDS}/{folder}" for cls, folder in FOLDERS.items()},
        "fields": {field.path: {"reading": field.reading, "needs": field.needs} for field in offered},
        "required": {cls: required_paths(settings, cls) for cls in FOLDERS},
        "countries": countries,
        "textLanguage": settings.text_language,
        "newFile": is_on_github and f"{settings.repository}/new/{quote(settings.branch)}",
        "folderInRepository": site.folder_in_repository if is_on_github else "",
    }
