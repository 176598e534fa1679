"""Eight clients harvest through one gateway while the site is republished under them.

    python benchmarks/gateway_load.py [--records 20000] [--republications 6] [--web]

Everything runs on the loopback address, and stops by itself. It exits 1 on a malformed response, on a 5xx
other than a 503 with Retry-After, or on a harvest that is not exactly one publication.
"""

import argparse
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

import httpx
import psutil
from lxml import etree

from repertory.formats.oai.extras import Header, extras_json
from repertory.formats.xml.namespaces import DC, OAI, OAI_DC, OAI_DC_SCHEMA, STATIC_REPOSITORY

CLIENTS = 8
MAX_SECONDS = 300
FILLER = "A library with a reading room, a local history collection and a service of interlending. " * 8


def publication(records: int, edition: int) -> dict[str, bytes]:
    """Records of about 1 KB. Each names its edition, so that a harvest that mixes two is caught."""
    items = [
        Header(f"oai:example.org:r{n}", f"2024-01-{1 + edition % 28:02}", ("class:party",))
        for n in range(records)
    ]
    body = "".join(
        f"<o:record><o:header><o:identifier>{item.identifier}</o:identifier><o:datestamp>{item.datestamp}"
        f'</o:datestamp></o:header><o:metadata><d:dc xmlns:d="{OAI_DC}" xmlns:dc="{DC}"><dc:title>Edition '
        f"{edition}</dc:title><dc:description>{FILLER}</dc:description></d:dc></o:metadata></o:record>\n"
        for item in items
    )
    xml = (
        f'<Repository xmlns="{STATIC_REPOSITORY}" xmlns:o="{OAI}"><Identify><o:repositoryName>Load'
        "</o:repositoryName><o:baseURL>https://example.org/oai/repository.xml</o:baseURL><o:protocolVersion>"
        "2.0</o:protocolVersion><o:adminEmail>a@example.org</o:adminEmail><o:earliestDatestamp>2024-01-01"
        "</o:earliestDatestamp><o:deletedRecord>no</o:deletedRecord><o:granularity>YYYY-MM-DD</o:granularity>"
        "</Identify><ListMetadataFormats><o:metadataFormat><o:metadataPrefix>oai_dc</o:metadataPrefix>"
        f"<o:schema>{OAI_DC_SCHEMA}</o:schema><o:metadataNamespace>{OAI_DC}</o:metadataNamespace>"
        f'</o:metadataFormat></ListMetadataFormats><ListRecords metadataPrefix="oai_dc">{body}</ListRecords>'
        "</Repository>"
    )
    return {"repository.xml": xml.encode(), "extras.json": extras_json(items, [], {})}


def publish(site: Path, records: int, edition: int) -> None:
    """Alternate between swapping folders, as a careful host does, and overwriting files in place."""
    files = publication(records, edition)
    in_place = edition % 2 == 0
    folder = site / ("oai" if in_place else "next")
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    if not in_place:
        (site / "oai").rename(site / "last")
        folder.rename(site / "oai")
        shutil.rmtree(site / "last")


def harvest(url: str, records: int, done: Path) -> tuple[Counter[str], list[float]]:
    """Harvest repeatedly, until a complete harvest ends after the last republication."""
    events: Counter[str] = Counter()
    latencies: list[float] = []
    deadline = time.monotonic() + MAX_SECONDS
    with httpx.Client(timeout=60, trust_env=False) as client:
        while time.monotonic() < deadline:
            outcome = harvest_once(client, url, records, events, latencies)
            events[outcome] += 1
            if outcome.startswith("FAULT") or (outcome == "whole harvests" and done.exists()):
                return events, latencies
    return events + Counter({"FAULT: out of time": 1}), latencies


def harvest_once(
    client: httpx.Client, url: str, records: int, events: Counter[str], latencies: list[float]
) -> str:
    arguments = {"metadataPrefix": "oai_dc"}
    identifiers, editions, waits = [], set(), 0
    while arguments:
        answer = client.get(url, params={"verb": "ListRecords", **arguments})
        latencies.append(answer.elapsed.total_seconds())
        if answer.status_code == 503 and "Retry-After" in answer.headers and (waits := waits + 1) < 30:
            events["503 with Retry-After"] += 1
            time.sleep(int(answer.headers["Retry-After"]))
            continue
        if answer.status_code != 200:
            return f"FAULT: status {answer.status_code}: {answer.text}"
        try:
            root = etree.fromstring(answer.content)
        except etree.XMLSyntaxError:
            return "FAULT: malformed XML"
        if (error := root.find("{*}error")) is not None:
            code = error.get("code")
            return "restarts on badResumptionToken" if code == "badResumptionToken" else f"FAULT: {code}"
        identifiers += [element.text for element in root.iter(f"{{{OAI}}}identifier")]
        editions |= {element.text for element in root.iter(f"{{{DC}}}title")}
        token = root.findtext(".//{*}resumptionToken")
        arguments = {"resumptionToken": token} if token else {}
    is_whole = len(identifiers) == len(set(identifiers)) == records and len(editions) == 1
    return "whole harvests" if is_whole else "FAULT: a harvest does not match exactly one publication"


@contextmanager
def started(*arguments: str):
    """Start a Python server, and yield it with the first loopback address that it prints."""
    command = [sys.executable, "-u", "-m", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield process, re.findall(r"http://127\.0\.0\.1:\d+/\w*", process.stdout.readline())[0]
        finally:
            process.terminate()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=20_000)
    parser.add_argument("--republications", type=int, default=6, choices=range(21))
    parser.add_argument("--web", action="store_true", help="give the gateway a URL, not a folder")
    options = parser.parse_args()
    with ExitStack() as stack:
        site = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        publish(site, options.records, 0)
        origin = str(site)
        if options.web:
            _, origin = stack.enter_context(started("http.server", "0", "-b", "127.0.0.1", "-d", origin))
        gateway, url = stack.enter_context(started("repertory", "gateway", origin, "--port", "0"))
        pool = stack.enter_context(ProcessPoolExecutor(CLIENTS))
        began, memory = time.monotonic(), 0
        clients = [pool.submit(harvest, url, options.records, site / "done") for _ in range(CLIENTS)]
        for edition in range(1, options.republications + 1):
            time.sleep(3)
            publish(site, options.records, edition)
            memory = max(memory, psutil.Process(gateway.pid).memory_info().rss)
        (site / "done").touch()
        results = [client.result() for client in clients]
        memory = max(memory, psutil.Process(gateway.pid).memory_info().rss)
    return report(results, time.monotonic() - began, memory)


def report(results: list[tuple[Counter[str], list[float]]], seconds: float, memory: int) -> int:
    events = sum((events for events, _ in results), Counter())
    latencies = [latency for _, latencies in results for latency in latencies]
    print(f"{len(latencies)} responses in {seconds:.1f} s; gateway RSS, sampled: {memory / 2**20:.0f} MB")
    print(f"latency: median {statistics.median(latencies) * 1000:.0f} ms, longest {max(latencies):.2f} s")
    for event, count in sorted(events.items()):
        print(f"{count:6} {event}")
    return int(any(event.startswith("FAULT") for event in events))


if __name__ == "__main__":
    sys.exit(main())
