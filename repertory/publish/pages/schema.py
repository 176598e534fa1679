"""`/schema/`: the element reference, the schema's own files, and the schema of the normal form."""

import json
from collections.abc import Iterator

from repertory.formats import element_reference
from repertory.formats.normal_form_schema import normal_form_schema
from repertory.publish.site import File, Job, Site
from repertory.shipped import shipped


def jobs(site: Site) -> Iterator[Job]:
    yield Job("schema", lambda: _files(site), records=())


def _files(site: Site) -> Iterator[File]:
    folder = shipped("schema")
    names = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file())
    for name in names:
        yield f"schema/{name}", (folder / name).read_bytes()
    yield "schema/normal-form.json", json.dumps(normal_form_schema(), ensure_ascii=False, indent=1) + "\n"
    context = {
        "sections": element_reference.sections(),
        "kinds": {kind: [{"language": "eng", "value": how}] for kind, how in element_reference.KINDS.items()},
        "relations": element_reference.relations(),
        "vocabularies": element_reference.vocabularies(),
        "files": names,
    }
    yield from site.pages("schema.html", "schema/", **context)
