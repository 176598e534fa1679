"""Checks that RFID profiles are consistent and fit on a tag, and that services name existing profiles."""

from collections.abc import Iterator

from repertory.model.finding import ElementPath, Finding, error, quoted, warning
from repertory.model.registry import Registry
from repertory.model.spelling import fold
from repertory.rfid.elements import CONTENT_PARAMETER, ITEM, USAGE, as_typed, elements
from repertory.rfid.profile import Profile, Rule, profiles_named_by
from repertory.rfid.tag import TagError
from repertory.source.folder import Source
from repertory.source.rfid_profiles import Profiles, read_profiles


def profiles_are_valid_and_known(source: Source) -> Iterator[Finding]:
    profiles = read_profiles(source.root, source.settings)
    yield from profile_findings(profiles)
    yield from services_name_known_profiles(source.registry, profiles)


def services_name_known_profiles(registry: Registry, profiles: Profiles) -> Iterator[Finding]:
    """ISO 2146 12.4.1: under ISO 28560-2 or -3, a supported profile is the key of an RFID profile."""
    known = profiles.by_key
    for record in registry.records:
        for path, part, key in profiles_named_by(record.data):
            profile = known.get(fold(key))
            if profile and part not in profile.parts:
                message = f"the RFID profile {quoted(key)} does not allow ISO 28560-{part}"
                fix = f"Write protocol: ISO 28560-{profile.parts[0]}, or name another profile."
                yield warning("rfid-profile-encoding", record.file, path, message, fix)
            elif not profile and fold(key) not in profiles.files:
                message = f"{quoted(key)} is not the key of an RFID profile"
                yield error("unknown-rfid-profile", record.file, path, message, profiles.fix_for(key))


def profile_findings(profiles: Profiles) -> Iterator[Finding]:
    """Yields the findings for a registry's own profiles, with line numbers."""
    yield from profiles.findings
    for profile, place in profiles.own:
        contradictions = [finding for rule in _RULES for finding in rule(profile)]
        yield from map(place, contradictions or a_conforming_tag_can_be_encoded(profile))


def _contradiction(message: str, fix: str, path: ElementPath) -> Finding:
    return error("contradictory-profile", "", path, message, fix)


def each_element_has_one_rule(profile: Profile) -> Iterator[Finding]:
    for rule in profile.rules:
        if (first := profile.rule(rule.element)) and first is not rule:
            both = (
                f"{first.status} and {rule.status}" if first.status != rule.status else f"{rule.status} twice"
            )
            yield _contradiction(
                f"{elements()[rule.element]} is {both}", "List the element only once.", rule.path
            )


def mandatory_elements_exclude_no_allowed_element(profile: Profile) -> Iterator[Finding]:
    """ISO 28560-1 Table 1: 3 excludes 23, and 11 excludes 25."""
    for position, rule in enumerate(profile.rules):
        for other in map(profile.rule, elements()[rule.element].excludes):
            is_earlier = other in profile.rules[:position]  # the mandatory rules come first
            if other and is_earlier and other.status == "mandatory" and rule.status != "forbidden":
                message = f"{elements()[rule.element]} cannot share a tag with {elements()[other.element]}"
                fix = "Require one of the two, or make both optional."
                yield _contradiction(f"{message}, which is mandatory", fix, rule.path)


def rules_do_not_contradict_the_standard(profile: Profile) -> Iterator[Finding]:
    """A profile may restrict the standard (ISO 28560-1 7.1), but must not contradict it."""
    for rule in profile.rules:
        element = elements()[rule.element]
        if element.status == "reserved" and rule.status != "forbidden":
            yield _contradiction(f"{element} is reserved, so no tag may have it", "Remove it.", rule.path)
        if (
            rule.status == "forbidden"
            and rule.element in (ITEM, CONTENT_PARAMETER)
            and not _is_for_acquisition(profile, rule)
        ):
            yield _contradiction(f"{element} cannot be forbidden: tags need it", "Remove it.", rule.path)


def _is_for_acquisition(profile: Profile, rule: Rule) -> bool:
    """An item may lack its identifier only during acquisition (ISO 28560-1 4.2.1)."""
    usage = profile.rule(USAGE)
    return rule.element == ITEM and not (usage and any(value.startswith("1") for value in usage.values))


def locking_privacy_and_local_data_concern_allowed_elements(profile: Profile) -> Iterator[Finding]:
    for numbers, what, path in (
        (profile.locked, "locked", ("locking", "element")),
        (profile.acquisition_only, "allowed during acquisition", ("privacy", "acquisition_only")),
        (tuple(profile.local_data), "given a use", ("local_data",)),
    ):
        for position, number in enumerate(numbers):
            if (status := profile.status(number)) in ("forbidden", "excluded"):
                message = f"{elements()[number]} is {what}, but it is {status}"
                yield _contradiction(message, "Allow the element, or remove it here.", (*path, position))
    for position, number in enumerate(profile.local_data):
        if not elements()[number].is_local:
            fix = "Write local_data_a, local_data_b or local_data_c."
            yield _contradiction(f"{elements()[number]} is not local data", fix, ("local_data", position))


def locked_elements_never_change(profile: Profile) -> Iterator[Finding]:
    """A lock is permanent (ISO 28560-1 6)."""
    if profile.locked and profile.forbids_locking:
        fix = "Remove either the locked elements or is_forbidden."
        yield _contradiction(
            "locking is forbidden, but elements are locked", fix, ("locking", "is_forbidden")
        )
    for position, number in enumerate(profile.locked):
        if number in profile.acquisition_only or ((rule := profile.rule(number)) and rule.only_on_loan):
            message = f"{elements()[number]} is locked, but must later be removed from the tag"
            yield _contradiction(message, "Do not lock it.", ("locking", "element", position))


def values_are_allowed_by_the_standard(profile: Profile) -> Iterator[Finding]:
    for rule in profile.rules:
        given: list[tuple[ElementPath, str]] = [(("value", n), value) for n, value in enumerate(rule.values)]
        for path, typed in given + [(("example",), rule.example)] * bool(rule.example):
            if reason := _why_invalid(rule, typed):
                fix = "Correct it, or remove it."
                message = f"{elements()[rule.element]} cannot be {quoted(typed)}: {reason}"
                yield _contradiction(message, fix, (*rule.path, *path))
                break


def _why_invalid(rule: Rule, typed: str) -> str | None:
    from repertory.rfid.conformance import unmet
    from repertory.rfid.values import form_of, parse_value, value_fault

    element = elements()[rule.element]
    try:
        value = parse_value(element, typed)
    except TagError:
        return f"it takes {form_of(element)}"
    if fault := value_fault(element, value):
        return fault[1]
    if as_typed(value) != typed:
        return f"in a profile, this value is written as {as_typed(value)}"
    wanted = unmet(rule, value)
    return wanted and f"the same rule requires {wanted}"


_RULES = (
    each_element_has_one_rule,
    mandatory_elements_exclude_no_allowed_element,
    rules_do_not_contradict_the_standard,
    locking_privacy_and_local_data_concern_allowed_elements,
    locked_elements_never_change,
    values_are_allowed_by_the_standard,
)


def a_conforming_tag_can_be_encoded(profile: Profile) -> Iterator[Finding]:
    """Tries to encode a tag in each encoding that the profile allows."""
    from repertory.rfid.worked_tags import least_memory, worked_tag

    for part in profile.parts:
        try:
            worked_tag(profile, part)
            least = least_memory(profile, part)
        except TagError as refusal:
            message = f"no tag could be made in ISO 28560-{part}: {str(refusal).splitlines()[0].rstrip('.')}"
            other = f"allow only the other encoding with encoding: ISO 28560-{5 - part}"
            fix = f"Change the rule, give it an example that meets it, or {other}."
            yield error("unfit-profile", "", ("mandatory",), message, fix)
            continue
        if profile.tag_size and least > profile.tag_size:
            need = f"in ISO 28560-{part} the mandatory elements need at least {least} bytes"
            message = f"{need}, but the tag has {profile.tag_size}"
            fix = f"Write tag_size: {least} or more, or make fewer elements mandatory."
            yield error("unfit-profile", "", ("tag_size",), message, fix)
