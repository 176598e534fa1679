"""Rules that check a whole registry, or two revisions of it. Each is a small function with a stable code."""

from repertory.checks import (
    activity,
    duplicates,
    erasure,
    file_names,
    identifiers,
    isci,
    isci_over_time,
    isil_over_time,
    likely_mistakes,
    names,
    over_time,
    owners,
    places,
    profile,
    relations,
    reserved,
    rfid,
    service,
    settings,
)
from repertory.entries.builder import Entries
from repertory.model.finding import Finding
from repertory.parallel import collector_off
from repertory.source.folder import Source
from repertory.source.git.revision import Revision, is_draft

RECORD_RULES = (
    identifiers.one_identifier_is_the_default,
    isci.iscis_are_for_collections,
    isci.one_isci_is_active,
    names.former_names_have_ended,
    *service.RECORD_RULES,
    *likely_mistakes.RULES,
    places.points_are_in_their_countries,
)
"""Each of these rules takes a record."""

REGISTRY_RULES = (
    isci.iscis_of_a_holder_share_one_isil,
    relations.types_join_their_classes,
    relations.nothing_is_part_of_itself,
    activity.flags_agree_with_dates,
    profile.required_elements_are_there,
    rfid.profiles_are_valid_and_known,
    file_names.file_names_work_everywhere,
    settings.harvesting_is_set_up,
    settings.license_is_an_identifier_or_an_address,
    settings.forgotten_keys_are_not_published,
    erasure.forgotten_keys_are_keys,
    erasure.launch_has_come,
)
"""Each of these rules takes the source."""

ENTRY_RULES = (
    isci.collections_have_their_mandatory_metadata,
    owners.owners_have_not_closed,
    owners.targets_are_not_withdrawn,
    *service.ENTRY_RULES,
)
"""Each of these rules takes the source and its entries. They depend on the date, so they only warn."""

CLASH_RULES = (
    identifiers.keys_are_unique,
    identifiers.identifiers_are_active_in_one_record,
    isci.iscis_are_on_one_collection,
)
"""Each of these rules takes the source and the changed files. A clash is reported in the changed file."""

REVISION_RULES = (
    isci_over_time.former_iscis_are_kept,
    isil_over_time.isils_stay_with_their_record,
    isil_over_time.former_isils_are_kept,
    over_time.keys_keep_their_class,
    over_time.published_keys_stay,
    over_time.former_names_are_kept,
    duplicates.new_records_are_new,
)
"""Each of these rules takes a revision."""


def check(source: Source) -> list[Finding]:
    """Returns all findings, including those from reading the files, sorted by file and line."""
    with collector_off():
        return check_for_publishing(source) if source.previous else source.place(unplaced_findings(source))


def check_for_publishing(source: Source) -> list[Finding]:
    """Also finds a deleted collection's ISCI being reused, which two valid changes can cause together."""
    with collector_off():
        found = unplaced_findings(source)
        if not is_draft(source.root, source.settings.branch):
            found += isci_over_time.iscis_are_never_reassigned(source.history, source.registry)
        found += reserved.iscis_stay_reserved(source.history, source.registry)
        found += reserved.keys_stay_reserved(source.history, source.registry)
        return source.place(found)


def check_revision(revision: Revision) -> list[Finding]:
    """Returns the errors in all files, and the warnings in the files that the change touches."""
    source = revision.source
    with collector_off():
        found = unplaced_findings(source, revision)
        found += isci_over_time.iscis_are_never_reassigned(revision.past, source.registry)
        found += reserved.iscis_stay_reserved(revision.past, source.registry)
        found = [each for each in found if each.severity == "error" or each.file in revision.touched]
        return source.place([*found, *(finding for rule in REVISION_RULES for finding in rule(revision))])


def unplaced_findings(source: Source, revision: Revision | None = None) -> list[Finding]:
    """Runs the rules that need no history. Their findings have a path, but no line number yet."""
    touched = revision.touched if revision else set()
    entries = Entries.published(source.registry, source.today)
    return [
        *source.findings,
        *(finding for record in source.registry.records for rule in RECORD_RULES for finding in rule(record)),
        *(finding for rule in CLASH_RULES for finding in rule(source, touched)),
        *relations.targets_exist(source, revision),
        *(finding for rule in REGISTRY_RULES for finding in rule(source)),
        *(finding for rule in ENTRY_RULES for finding in rule(source, entries)),
    ]
