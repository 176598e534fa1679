"""Checks the settings that the outputs for harvesters need."""

from collections.abc import Iterator

from repertory.model.finding import Finding, quoted, warning
from repertory.model.settings import DOMAIN_NAME, SETTINGS_FILE
from repertory.source.folder import Source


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
