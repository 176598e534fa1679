"""Finds where this copy of Repertory came from, as a requirement that pip can install."""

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


def own_checkout() -> Path | None:
    """Return the project's folder, if this copy runs from a checkout and not from an installed wheel."""
    return _CHECKOUT if (_CHECKOUT / "pyproject.toml").is_file() and (_CHECKOUT / "schema").is_dir() else None


def install_source() -> str | None:
    """Never return the bare name. Repertory is not on a package index, so anyone could register it."""
    if checkout := own_checkout():
        return from_checkout(checkout)
    try:
        return from_direct_url(metadata.distribution("repertory").read_text("direct_url.json") or "")
    except metadata.PackageNotFoundError:
        return None


def from_direct_url(recorded: str) -> str | None:
    """Read the contents of direct_url.json (PEP 610)."""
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
    """Return the remote at the newest commit that it is known to have, or else the folder itself."""
    address = remote_address(folder) if (folder / ".git").exists() else None
    if not address:
        return str(folder)
    pushed = git_output(folder, "merge-base", "HEAD", "@{upstream}") or git_output(
        folder, "rev-parse", "--verify", "HEAD"
    )
    return f"git+{address}@{pushed}" if pushed else f"git+{address}"


def remote_address(folder: Path) -> str | None:
    remotes = git_output(folder, "remote").split()
    name = "origin" if "origin" in remotes else next(iter(remotes), None)
    return name and web_address(git_output(folder, "config", "--get", f"remote.{name}.url"))


def branch_of(folder: Path) -> str | None:
    """Return the remote's default branch, or else the branch that is checked out."""
    remote = git_output(folder, "symbolic-ref", "--short", "refs/remotes/origin/HEAD").removeprefix("origin/")
    return remote or git_output(folder, "symbolic-ref", "--short", "HEAD") or None


def web_address(remote: str) -> str | None:
    """Return a remote's web address, because a workflow has no SSH key. A local remote gives None."""
    if found := _SCP_LIKE.fullmatch(remote):
        return f"https://{found[1]}/{found[2]}"
    parts = urlsplit(without_credentials(remote))
    if parts.scheme in ("ssh", "git", "git+ssh"):
        return f"https://{parts.hostname}{parts.path}"
    return urlunsplit(parts) if parts.scheme in ("http", "https") else None


def without_credentials(text: str) -> str:
    """Remove the user name, password and query, which may contain a token. The SSH user `git` is kept."""
    text = re.sub(r"(?<=://)(?!git@)[^/]*@", "", text)
    return re.sub(r"\?[^#]*", "", text) if "://" in text else text


def as_requirement(typed: str) -> str:
    """People paste a repository's plain address, but pip needs `git+` before it."""
    source = without_credentials(typed)
    if not _ARCHIVE.search(source) and source.startswith(("https://", "http://", "git@")):
        return f"git+{web_address(source)}"
    return source


def git_output(folder: Path, *arguments: str) -> str:
    try:
        return git.git(folder, *arguments).decode(errors="replace").strip()
    except InputError:
        return ""
