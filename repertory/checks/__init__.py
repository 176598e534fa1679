"""Rules over a whole registry, or over two revisions of it. Each is a small function with a stable code."""

from repertory.checks import (
    activity,
    identifiers,
    isci,
    isci_over_time,
    names,
    over_time,
    profile,
    relations,
    rfid,
    services,
    settings,
)
from repertory.checks import duplicates as lookalikes
from repertory.checks import likely_mistakes as slips
from repertory.model.finding import Finding
from repertory.parallel import collector_off
from repertory.source.folder import Source
from repertory.source.git.revision import Revision, is_draft

RECORD_RULES = (
    identifiers.one_identifier_is_the_default,
    isci.iscis_are_for_collections,
    isci.one_isci_is_active,
    names.former_names_have_ended,
    services.inner_keys_are_unique,
    services.references_are_to_the_services_own,
    slips.lists_have_not_run_together,
    slips.names_are_not_in_curly_quotes,
    slips.isils_say_that_they_are,
    slips.hours_are_on_the_24_hour_clock,
)
"""Each takes a record."""

REGISTRY_RULES = (
    isci.iscis_rest_on_a_holders_one_isil,
    isci.collections_have_their_mandatory_metadata,
    relations.types_join_their_classes,
    relations.nothing_is_part_of_itself,
    activity.flags_agree_with_dates,
    profile.required_elements_are_there,
    rfid.profiles_are_sound_and_known,
    settings.harvesting_is_set_up,
)
"""Each takes the source."""

CLASH_RULES = (
    identifiers.keys_are_unique,
    identifiers.identifiers_are_active_in_one_record,
    isci.iscis_are_on_one_collection,
)
"""Each takes the source and the files that a change touches: of two that clash, those are blamed."""

REVISION_RULES = (
    isci_over_time.former_iscis_are_kept,
    over_time.keys_keep_their_class,
    over_time.published_keys_stay,
    over_time.former_names_are_kept,
    lookalikes.new_records_are_new,
)
"""Each takes a revision."""


def check(source: Source) -> list[Finding]:
    """Every finding, those of reading too, each with its line, in the order of files and lines."""
    with collector_off():
        return source.place(unplaced_findings(source))


def check_for_publishing(source: Source) -> list[Finding]:
    """Also what two changes, each sound alone, can do together: give away a deleted collection's ISCI."""
    with collector_off():
        found = unplaced_findings(source)
        if not is_draft(source.root, source.settings.branch):
            found += isci_over_time.iscis_are_never_reassigned(source.history, source.registry)
        return source.place(found)


def check_revision(revision: Revision) -> list[Finding]:
    """Errors anywhere, and warnings about what the change touches."""
    source = revision.source
    with collector_off():
        found = unplaced_findings(source, revision)
        found += isci_over_time.iscis_are_never_reassigned(revision.past, source.registry)
        found = [each for each in found if each.severity == "error" or each.file in revision.touched]
        return source.place([*found, *(finding for rule in REVISION_RULES for finding in rule(revision))])


def unplaced_findings(source: Source, revision: Revision | None = None) -> list[Finding]:
    """Of every rule that looks at the registry as it stands, each with a path but not yet a line."""
    touched = revision.touched if revision else set()
    return [
        *source.findings,
        *(finding for record in source.registry.records for rule in RECORD_RULES for finding in rule(record)),
        *(finding for rule in CLASH_RULES for finding in rule(source, touched)),
        *relations.targets_exist(source, revision),
        *(finding for rule in REGISTRY_RULES for finding in rule(source)),
    ]
