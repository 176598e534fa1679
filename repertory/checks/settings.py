"""Checks the settings for harvesters, the license and the forgotten keys."""

from collections.abc import Iterator
from itertools import filterfalse

from repertory.entries.status import is_withdrawn
from repertory.model.finding import ElementPath, Finding, error, quoted, warning
from repertory.model.licenses import nearest_identifier
from repertory.model.record import Record
from repertory.model.registry import must_be_a_key
from repertory.model.settings import DOMAIN_NAME, SETTINGS_FILE
from repertory.model.spelling import fold
from repertory.source.folder import Source
from repertory.source.layout import stem_of


def harvesting_is_set_up(source: Source) -> Iterator[Finding]:
    settings = source.settings
    if any(finding.file == SETTINGS_FILE and finding.severity == "error" for finding in source.findings):
        return
    if not settings.base_url:
        message = "base_url is not set, so the OAI-PMH repository, the feed and the sitemap are left out"
        fix = "Add the site's address, as in base_url: https://example.org/directory/"
        yield warning("setting-missing", SETTINGS_FILE, (), message, fix)
    elif not settings.oai_namespace and not DOMAIN_NAME.fullmatch(settings.namespace or ""):
        message = (
            "OAI identifiers should be based on a domain "
            f"name, but {quoted(settings.namespace or '')} is not a domain name"
        )
        fix = "Add a domain that you own, as in oai: {namespace: example.org}"
        yield warning("setting-missing", SETTINGS_FILE, ("base_url",), message, fix)
    if not settings.admin_email:
        message = "admin_email is not set, so the OAI-PMH repository is left out"
        fix = "Add an address for harvesters to write to, as in admin_email: registry@example.org"
        yield warning("setting-missing", SETTINGS_FILE, (), message, fix)


def license_is_an_identifier_or_an_address(source: Source) -> Iterator[Finding]:
    terms = source.settings.license
    if terms and not source.settings.license_url:
        message = f"{quoted(terms)} is neither an SPDX identifier nor a web address"
        fix = (
            "Write an identifier from https://spdx.org/licenses/, such as CC0-1.0 or CC-BY-4.0, "
            "or the address of the terms."
        )
        if meant := nearest_identifier(terms):
            fix = f"If you mean {meant}, write license: {meant}\nOr write the address of the terms."
        yield error("bad-setting", SETTINGS_FILE, ("license",), message, fix)


def forgotten_keys_are_not_published(source: Source) -> Iterator[Finding]:
    """A relation to a forgotten key is left out of the site. These uses of the key cannot be left out."""
    keys = set(map(fold, source.settings.forget))
    for record in filterfalse(is_withdrawn, source.registry.records) if keys else ():
        for key, path, fix in _published_uses(record):
            if fold(key) in keys:
                message = (
                    f"{quoted(key)} is listed under forget in {SETTINGS_FILE}, but this file publishes it"
                )
                yield warning("forgotten-key-in-use", record.file, path, message, fix)


def _published_uses(record: Record) -> Iterator[tuple[str, ElementPath, str]]:
    yield record.key, ("key",), "Delete this record, or remove its key from that list."
    if fold(stem := stem_of(record.file)) != fold(record.key):
        yield stem, (), "Rename this file, because the site links to it by its name."
    for number, policy in enumerate(record.data.get("access_policy", ())):
        for name in ("target_party", "target_collection", "target_activity"):
            for position, target in enumerate(policy.get(name, ())):
                if must_be_a_key(target):
                    yield (
                        target["value"],
                        ("access_policy", number, name, position),
                        "Remove it from the policy.",
                    )
