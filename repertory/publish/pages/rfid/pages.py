"""The RFID reference: the tables of ISO 28560, a page for each profile, and both as CSV and JSON."""

import json
import shlex
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any

from repertory.entries.status import state_of
from repertory.formats.spreadsheet import csv_document, text_cell
from repertory.model.record import Record
from repertory.model.slug import slug
from repertory.model.spelling import fold
from repertory.publish.site import File, Job, Site
from repertory.rfid.profile import Profile, profiles_named_by
from repertory.source.rfid_profiles import read_profiles

FORMAT = 1


def jobs(site: Site) -> Iterator[Job]:
    by_key = read_profiles(site.root, site.settings).by_key
    profiles = sorted(by_key.values(), key=lambda profile: (not profile.file, profile.kind, profile.key))
    yield Job("rfid", partial(_reference, site, profiles), records=(), also=profiles)
    users = _services_by_profile(site)
    for key, profile in by_key.items():
        services = list(users[key])
        files = partial(_profile, site, profile, services)
        yield Job(f"rfid/{key}", files, records=services, also=(profile, [each.key for each in services]))


def _services_by_profile(site: Site) -> dict[str, dict[Record, None]]:
    users: dict[str, dict[Record, None]] = defaultdict(dict)
    for record in site.registry.records:
        if "protocol_information" in record.data and state_of(record, site.today) != "closed":
            for _, _, key in profiles_named_by(record.data):
                users[fold(key)][record] = None
    return users


def profile_path(key: str) -> str:
    return f"rfid/{slug(key)}/"


def _reference(site: Site, profiles: list[Profile]) -> Iterator[File]:
    from repertory.publish.pages.rfid import tables as rfid_tables

    tables = {
        "elements": rfid_tables.element_rows(),
        "codes": rfid_tables.code_rows(),
        "layouts": rfid_tables.layout_rows(),
        "compaction": rfid_tables.scheme_rows(),
        "profiles": rfid_tables.matrix_rows(profiles),
    }
    for name, rows in tables.items():
        yield from _downloads(f"rfid/{name}", rows)
    listed = [(profile, profile_path(profile.key)) for profile in profiles]
    yield from site.pages("rfid/index.html", "rfid/", tables=tables, profiles=listed)


def _profile(site: Site, profile: Profile, services: list[Record]) -> Iterator[File]:
    from repertory.publish.pages.rfid import tables as rfid_tables

    path = profile_path(profile.key)
    yield from _downloads(f"{path}rules", list(rfid_tables.rule_rows(profile, site.settings.site_languages)))
    context = {
        "profile": profile,
        "quoted_key": shlex.quote(profile.key),
        "elements": rfid_tables.element_rows(),
        "tags": [rfid_tables.byte_map(profile, part) for part in profile.parts],
        "services": services,
        "providers": {
            each.key: site.entries.related(each, "is managed by", "is owned by")[:1] for each in services
        },
    }
    yield from site.pages("rfid/profile.html", path, **context)


def _downloads(stem: str, rows: list[dict[str, Any]]) -> Iterator[File]:
    yield f"{stem}.json", json.dumps({"format": FORMAT, "rows": rows}, ensure_ascii=False, indent=1) + "\n"
    lines = (",".join(map(_cell, row.values())) + "\r\n" for row in rows)
    yield f"{stem}.csv", csv_document([text_cell(name) for name in rows[0]], lines)


def _cell(value: object) -> str:
    if isinstance(value, list):
        value = " | ".join(map(str, value))
    if isinstance(value, str):
        return text_cell(value)
    return "" if value is None else json.dumps(value)
