"""`make bench` compares Repertory with Hugo and with itself in alternating runs.

It reports median times and peak memory. It needs Linux to measure the memory that processes share.
"""

import argparse
import compileall
import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from statistics import median

import psutil

import repertory
from benchmarks.generate import write_registry
from benchmarks.hugo_site import hugo_program, write_hugo_site

Command = list[str | Path]


def seconds(command: Command) -> float:
    os.sync()
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def peak_megabytes(command: Command) -> float:
    """Sum the proportional set size of all processes, so a shared page counts once. Sampling slows a run."""
    process, peak = psutil.Popen(command, stdout=subprocess.DEVNULL), 0
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            peak = max(
                peak,
                sum(each.memory_full_info().pss for each in (process, *process.children(recursive=True))),
            )
        time.sleep(0.1)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return peak / 1e6


class Bench:
    def __init__(self, folder: Path):
        self.folder = folder
        self.edits = 0

    def registry(self, records: int, commits: int) -> Path:
        root = self.folder / f"registry-{records}-{commits}"
        if not root.exists():
            write_registry(root, records, commits)
        return root

    def fresh_output(self) -> Path:
        shutil.rmtree(self.folder / "out", ignore_errors=True)
        return self.folder / "out"

    def hugo(self, records: int) -> Command:
        root = self.folder / f"hugo-{records}"
        if not root.exists():
            write_hugo_site(root, records)
        return [hugo_program(), "--quiet", "--source", root, "--destination", self.fresh_output()]

    def validate(self, records: int) -> Command:
        return [sys.executable, "-m", "repertory", "-C", self.registry(records, 1), "validate", "--strict"]

    def cold(self, records: int, commits: int = 1) -> Command:
        """Without its output folder, a build has no cache either."""
        return [
            sys.executable,
            "-m",
            "repertory",
            "-C",
            self.registry(records, commits),
            "build",
            "--out",
            self.fresh_output(),
        ]

    def rebuild(self, records: int) -> Command:
        """This follows a cold build. It renames a library, changing lists, neighbours and every dump."""
        self.edits += 1
        root = self.registry(records, 1)
        file = sorted(root.glob("records/parties/*/*.yaml"))[records // 4 + self.edits]
        file.write_bytes(file.read_bytes().replace(b" Library", b" Free Library", 1))
        return [sys.executable, "-m", "repertory", "-C", root, "build", "--out", self.folder / "out"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--records", type=int, default=20_000, help="the other sizes are half and five times this"
    )
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--folder", type=Path, help="keep the generated registries here, for the next run")
    options = parser.parse_args()
    # Compile bytecode, as an installation does, even if Python has been told not to write any.
    compileall.compile_dir(Path(repertory.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as temporary:
        os.environ["XDG_CACHE_HOME"] = f"{temporary}/cache"
        compare(Bench(options.folder or Path(temporary)), options.records, options.runs)


def compare(bench: Bench, size: int, runs: int) -> None:
    cases: dict[str, Callable[[], Command]] = {
        "Hugo": lambda: bench.hugo(size),
        "validate": lambda: bench.validate(size),
        "cold build": lambda: bench.cold(size),
        "rebuild": lambda: bench.rebuild(size),
        "long history": lambda: bench.cold(size, commits=size),
        "half the records": lambda: bench.cold(size // 2),
        "five times the records": lambda: bench.cold(size * 5),
    }
    times = defaultdict(list)
    for _ in range(runs):
        for name, command in cases.items():
            times[name].append(seconds(command()))
    print(f"{size:,} records, {os.cpu_count()} cores, median of {runs}\n")
    print("| run | seconds | range | peak MB |\n|---|---|---|---|")
    for name, command in cases.items():
        spread = f"{min(times[name]):.1f} to {max(times[name]):.1f}"
        print(
            f"| {name} | {median(times[name]):.2f} | {spread} | {peak_megabytes(command()):,.0f} |",
            flush=True,
        )
    print("\n| ratio | measured |\n|---|---|")
    for one, other in (
        ("cold build", "Hugo"),
        ("validate", "Hugo"),
        ("rebuild", "cold build"),
        ("five times the records", "half the records"),
        ("long history", "cold build"),
    ):
        print(f"| {one} / {other} | {median(times[one]) / median(times[other]):.2f} |")


if __name__ == "__main__":
    main()
