"""Reading a site's pages as a program would."""

from urllib.parse import unquote, urljoin, urlsplit

import lxml.html

from repertory.publish import steps as all_steps
from repertory.publish.site import Site
from repertory.source.folder import read_folder

DIRECTORY = ("record_pages", "lists", "home", "isci_index")


def parsed(html):
    return lxml.html.document_fromstring(html if isinstance(html, str) else html.read_text(encoding="utf-8"))


def words_in(element):
    return " ".join(" ".join(element.itertext()).split())


def texts(page, xpath):
    return [" ".join(found.text_content().split()) for found in page.xpath(xpath)]


def site_of(folder):
    source = read_folder(folder.root)
    assert not [finding for finding in source.findings if finding.severity == "error"]
    return Site(source.registry, source.history, source.root)


def made(folder, steps=DIRECTORY):
    """The files of some steps of a build, by path: a whole build would take several times as long."""
    site, files = site_of(folder), []
    for step in (getattr(all_steps, name) for name in steps):
        if hasattr(step, "record_files"):
            entries = (site.entries[record] for record in site.registry.records)
            files += [file for entry in entries for file in step.record_files(site, entry)]
        else:
            files += [file for job in step.jobs(site) for file in job.files()]
    assert len(dict(files)) == len(files), "two files have one path"
    return dict(files)


def broken_links(folder, base_url):
    """Each link, form, script or style of a built site that stays on its host and leads to nothing."""
    pages = {path.relative_to(folder).as_posix(): parsed(path) for path in folder.rglob("*.html")}
    ids = {file: set(page.xpath("//@id")) for file, page in pages.items()}
    base, broken = urlsplit(base_url), set()
    for file, page in pages.items():
        for link in set(page.xpath("//@href | //@src | //@action")):
            target = urlsplit(urljoin(base_url + file, link))
            if target.netloc != base.netloc:
                continue
            path = unquote(target.path.removeprefix(base.path))
            path += "index.html" if target.path.endswith("/") else ""
            is_there = path in pages or (target.path.startswith(base.path) and (folder / path).is_file())
            if not is_there or (
                target.fragment and path in ids and unquote(target.fragment) not in ids[path]
            ):
                broken.add((file, link))
    return sorted(broken)
