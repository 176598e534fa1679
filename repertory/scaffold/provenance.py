"""Where this copy of the tool came from, as pip would be told to fetch it again."""

import json
import re
from importlib import metadata
from pathlib import Path
from urllib.parse import urlsplit, urlunsplit
from urllib.request import url2pathname

from repertory.model.finding import InputError
from repertory.source.git import commands as git

_CHECKOUT = Path(__file__).resolve().parents[2]
_SCP_LIKE = re.compile(r"(?:[^@/\s]+@)?([\w.-]{2,}):(?!//)/?(.+)")
_ARCHIVE = re.compile(r"\.(whl|zip|tar\.gz|tgz)(#|$)")


def install_source() -> str | None:
    """Never the bare name: the tool is on no package index, where anyone could take that name."""
    if (_CHECKOUT / "pyproject.toml").is_file() and (_CHECKOUT / "schema").is_dir():
        return from_checkout(_CHECKOUT)
    try:
        return from_direct_url(metadata.distribution("repertory").read_text("direct_url.json") or "")
    except metadata.PackageNotFoundError:
        return None


def from_direct_url(recorded: str) -> str | None:
    """PEP 610."""
    try:
        origin = json.loads(recorded)
        url = without_credentials(origin["url"])
    except (ValueError, KeyError, TypeError):
        return None
    inner = f"#subdirectory={origin['subdirectory']}" if "subdirectory" in origin else ""
    if vcs := origin.get("vcs_info"):
        address = web_address(url) if vcs["vcs"] == "git" else None
        return f"{vcs['vcs']}+{address or url}@{vcs['commit_id']}{inner}"
    if "dir_info" in origin:
        return from_checkout(Path(url2pathname(urlsplit(url).path), origin.get("subdirectory", "")))
    return url + inner


def from_checkout(folder: Path) -> str:
    """Its remote, at the newest commit that the remote is known to have; failing that, the folder itself."""
    address = remote_address(folder) if (folder / ".git").exists() else None
    if not address:
        return str(folder)
    pushed = _asked(folder, "merge-base", "HEAD", "@{upstream}") or _asked(
        folder, "rev-parse", "--verify", "HEAD"
    )
    return f"git+{address}@{pushed}" if pushed else f"git+{address}"


def remote_address(folder: Path) -> str | None:
    remotes = _asked(folder, "remote").split()
    name = "origin" if "origin" in remotes else next(iter(remotes), None)
    return name and web_address(_asked(folder, "config", "--get", f"remote.{name}.url"))


def branch_of(folder: Path) -> str | None:
    """The remote's own main branch, or else the one that is checked out."""
    remote = _asked(folder, "symbolic-ref", "--short", "refs/remotes/origin/HEAD").removeprefix("origin/")
    return remote or _asked(folder, "symbolic-ref", "--short", "HEAD") or None


def web_address(remote: str) -> str | None:
    """A remote as anyone may fetch it: a workflow has no SSH key. None for one on this machine."""
    if found := _SCP_LIKE.fullmatch(remote):
        return f"https://{found[1]}/{found[2]}"
    parts = urlsplit(without_credentials(remote))
    if parts.scheme in ("ssh", "git", "git+ssh"):
        return f"https://{parts.hostname}{parts.path}"
    return urlunsplit(parts) if parts.scheme in ("http", "https") else None


def without_credentials(text: str) -> str:
    """A user, a password and a query may each hold a token. SSH's user `git` is none."""
    text = re.sub(r"(?<=://)(?!git@)[^/]*@", "", text)
    return re.sub(r"\?[^#]*", "", text) if "://" in text else text


def as_requirement(typed: str) -> str:
    """pip needs `git+` before a repository's address, which is what people paste."""
    source = without_credentials(typed)
    if not _ARCHIVE.search(source) and source.startswith(("https://", "http://", "git@")):
        return f"git+{web_address(source)}"
    return source


def _asked(folder: Path, *arguments: str) -> str:
    try:
        return git.git(folder, *arguments).decode(errors="replace").strip()
    except InputError:
        return ""
