"""What GitHub Actions and GitLab CI say about the job in their environment variables."""

import os

from repertory.source.schema.scalars import Fault
from repertory.source.schema.strings import read_site_address

_PROPOSALS = ("pull_request", "pull_request_target", "merge_group", "merge_request_event")


def hosted_repository() -> str | None:
    """The web address of the git repository for which the job runs."""
    if _is_on("GITHUB_ACTIONS") and (name := os.environ.get("GITHUB_REPOSITORY")):
        address = f"{os.environ.get('GITHUB_SERVER_URL') or 'https://github.com'}/{name}"
    elif _is_on("GITLAB_CI"):
        address = os.environ.get("CI_PROJECT_URL", "")
    else:
        return None
    try:
        return read_site_address(address).rstrip("/")
    except Fault:
        return None


def is_publishing_job() -> bool:
    """Whether this is a CI job, and not one that checks a pull request or a merge request."""
    event = os.environ.get("GITHUB_EVENT_NAME") or os.environ.get("CI_PIPELINE_SOURCE")
    return (_is_on("GITHUB_ACTIONS") or _is_on("GITLAB_CI")) and event not in _PROPOSALS


def _is_on(variable: str) -> bool:
    return os.environ.get(variable) == "true"
