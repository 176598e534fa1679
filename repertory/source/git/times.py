"""When each commit of the first-parent line reached the published branch, as far as git can tell."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from repertory.source.git.commands import Commit
from repertory.source.git.pulls import Pull


def publication_times(line: Sequence[Commit], pulls: Iterable[Pull], clock: int, latest: int) -> list[int]:
    """A commit that lies in the future is dated by the next commit, since its clock was wrong.

    No time is after `latest`.
    """
    times = [each.time for each in line]
    for position in reversed(range(len(times) - 1)):
        if times[position] > clock:
            times[position] = min(times[position : position + 2])
    times = [min(time, latest) for time in accumulate(times, max)]
    # The commits that were made locally before a pull could not be pushed until after it.
    for pull in pulls:
        if line[pull.position].name == pull.merge:
            for position in range(pull.shared + 1, pull.position):
                times[position] = times[pull.position]
    return times
