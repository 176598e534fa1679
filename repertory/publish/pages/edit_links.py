"""Where a record's file can be edited in a browser, and where its history is."""

from typing import NamedTuple
from urllib.parse import quote, urlsplit

from repertory.entries.entry import Entry
from repertory.publish.site import Site


class EditLinks(NamedTuple):
    edit: str
    history: str
    correction: str | None
    """GitHub's issue form, for a reader who would rather say what is wrong than edit the file."""


def edit_links(site: Site, entry: Entry) -> EditLinks | None:
    """None without the setting `repository`."""
    if not (repository := site.settings.repository):
        return None
    host = urlsplit(repository).hostname or ""
    file = f"{site.settings.branch}/{site.folder_in_repository}{site.entries.record(entry).file}"
    edit, history = (
        f"{repository}/{action}/{quote(file, errors='surrogateescape')}" for action in _actions(host)
    )
    form = f"{repository}/issues/new?template=correction.yml&record={quote(site.url(entry.path), safe=':/')}"
    return EditLinks(edit, history, form if host == "github.com" else None)


def _actions(host: str) -> tuple[str, str]:
    """GitLab and Forgejo have other addresses than GitHub."""
    if "gitlab" in host:
        return "-/edit", "-/commits"
    if any(name in host for name in ("codeberg", "forgejo", "gitea")):
        return "_edit", "commits/branch"
    return "edit", "commits"
