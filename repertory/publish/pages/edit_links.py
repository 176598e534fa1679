"""Where a record's file can be edited in a browser, and where its history is."""

from functools import lru_cache
from urllib.parse import quote, urlsplit

from repertory.model.record import Record
from repertory.publish.site import Site
from repertory.source.git.revision import folder_in_repository


def edit_url(site: Site, record: Record) -> str | None:
    """None without the setting `repository`."""
    starts = _starts(site)
    return starts[0] + _quoted(record.file) if starts else None


def history_url(site: Site, record: Record) -> str | None:
    starts = _starts(site)
    return starts[1] + _quoted(record.file) if starts else None


@lru_cache(maxsize=1)
def _quoted(file: str) -> str:
    return quote(file, errors="surrogateescape")


def correction_url(site: Site, record: Record) -> str | None:
    """GitHub's issue form, for a reader who would rather say what is wrong than edit it."""
    start = _correction_start(site)
    return start and start + record.path


@lru_cache(maxsize=1)
def _correction_start(site: Site) -> str | None:
    repository = site.settings.repository
    if urlsplit(repository or "").hostname != "github.com":
        return None
    return f"{repository}/issues/new?template=correction.yml&record={quote(site.url(''), safe=':/')}"


@lru_cache(maxsize=1)
def _starts(site: Site) -> list[str]:
    repository = site.settings.repository
    if not repository:
        return []
    below = quote(f"{site.settings.branch}/{folder_in_repository(site.root)}")
    return [f"{repository}/{action}/{below}" for action in _actions(urlsplit(repository).hostname or "")]


def _actions(host: str) -> tuple[str, str]:
    """GitLab and Forgejo spell these addresses otherwise than GitHub does."""
    if "gitlab" in host:
        return "-/edit", "-/commits"
    if any(name in host for name in ("codeberg", "forgejo", "gitea")):
        return "_edit", "commits/branch"
    return "edit", "commits"
