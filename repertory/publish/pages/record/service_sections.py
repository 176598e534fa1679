"""A service's sections as HTML. The branches of one network mostly share their hours and their terms.

So the sections are made from a stand-in that has only the elements that they show, once for all alike.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache

import msgspec

from repertory.model.dates import is_current
from repertory.model.record import Record
from repertory.model.service.targets import RECORD_PARTS
from repertory.publish.pages.record.service_views import hours_view, service_view
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import Site

_Maker = Callable[[Site, Renderer, Record], str]
_MAX_ON_A_PARTYS_PAGE = 12
_OF_HOURS = ("service_times", "date_range", "is_active")
_OF_TERMS = ("function", "policy_combining_algorithm", "access_policy", "product", "service_description")


def service_sections(site: Site, pages: Renderer, service: Record) -> str:
    """A policy that names records shows what they say, and a rebuild has to see them looked up each time."""
    names_records = any(
        part in each for each in service.data.get("access_policy", ()) for part in RECORD_PARTS
    )
    if names_records or pages.runs_own_templates:
        return _sections(site, pages, service)
    return _shared(site)(_sections, pages, _packed(service, _OF_HOURS + _OF_TERMS))


def party_hours(site: Site, pages: Renderer, party: Record) -> str:
    """Those of the current services that it manages or owns. Each service's own page has its hours too."""
    related = dict.fromkeys(site.registry.related(party, "manages", "owns"))
    timed = [each for each in related if "service_times" in each.data and is_current(each.data, site.today)]
    if not timed or not is_current(party.data, site.today):
        return ""
    html = [
        f"<h3>{pages.words.link(service)}</h3>\n{_shared(site)(_hours, pages, _packed(service, _OF_HOURS))}\n"
        for service in timed[:_MAX_ON_A_PARTYS_PAGE]
    ]
    return pages.filled("service/party_hours.html", {"services": "".join(html)})


def _packed(service: Record, elements: Sequence[str]) -> bytes:
    return msgspec.msgpack.encode({name: service.data[name] for name in elements if name in service.data})


@lru_cache(maxsize=1)
def _shared(site: Site) -> Callable[[_Maker, Renderer, bytes], str]:
    @lru_cache(maxsize=512)
    def made(make: _Maker, pages: Renderer, packed: bytes) -> str:
        return make(site, pages, Record("service", "", "", msgspec.msgpack.decode(packed)))

    return made


def _sections(site: Site, pages: Renderer, service: Record) -> str:
    view = service_view(site, service, pages.words.language)
    return pages.macro("service/sections.html", "service_sections", view)


def _hours(site: Site, pages: Renderer, service: Record) -> str:
    view = hours_view(site, service, pages.words.language)
    return pages.macro("service/hours.html", "hours_of", view, False)
