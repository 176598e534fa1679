"""Feeds of our own making, and a provider that serves them as a test tells it to."""

from urllib.parse import parse_qsl

from repertory.formats.xml.namespaces import DC, OAI, OAI_DC, RIF
from repertory.source.folder import read_folder


def rif_object(key, inside="", cls="party", name=None, type_="group", group="Coast"):
    return (
        f'<registryObject group="{group}"><key>{key}</key><originatingSource>s</originatingSource>'
        f'<{cls} type="{type_}"><name type="primary"><namePart>{name or key}</namePart></name>'
        f"{inside}</{cls}></registryObject>"
    )


def rif(*objects):
    return f'<registryObjects xmlns="{RIF}">{"".join(objects)}</registryObjects>'


def related(key, type_="isPartOf"):
    return f'<relatedObject><key>{key}</key><relation type="{type_}"/></relatedObject>'


def dc(inside):
    return f'<d:dc xmlns:d="{OAI_DC}" xmlns="{DC}">{inside}</d:dc>'


def record(key, payload=None, day="2024-03-05"):
    """With no payload, a deleted one."""
    header = f"<identifier>oai:coast.example:{key}</identifier><datestamp>{day}</datestamp>"
    if payload is None:
        return f'<record><header status="deleted">{header}</header></record>'
    return f"<record><header>{header}</header><metadata>{payload}</metadata></record>"


def party(key, inside="", day="2024-03-05", **more):
    return record(key, rif(rif_object(key, inside, **more)), day)


def response(inside):
    return f'<OAI-PMH xmlns="{OAI}"><responseDate>2024-03-10T08:00:00Z</responseDate>{inside}</OAI-PMH>'


def page(*records, token="", size=None):
    stated = "" if size is None else f' completeListSize="{size}"'
    return response(
        f"<ListRecords>{''.join(records)}<resumptionToken{stated}>{token}</resumptionToken></ListRecords>"
    )


def error(code):
    return response(f'<error code="{code}">No.</error>')


class Provider:
    """`lists` answers by token, prefix or verb: a text, (status, headers, text?), or a list.

    `interruption` may return an answer that is sent instead, whatever the request is.
    """

    def __init__(self):
        self.interruption = lambda: None
        self.lists, self.requests, self.declared, self.deleted_record = (
            {},
            [],
            ["oai_dc", "rif"],
            "persistent",
        )

    def __call__(self, environ, start_response):
        self.environ = environ
        arguments = dict(parse_qsl(environ["QUERY_STRING"]))
        answer = self.interruption()
        answer = self._answer(arguments) if answer is None else answer
        status, headers, body = (*answer, "")[:3] if isinstance(answer, tuple) else (200, {}, answer)
        start_response(f"{status} Status", list(headers.items()))
        return [body if isinstance(body, bytes) else body.encode()]

    def _answer(self, arguments):
        if arguments.get("verb") == "Identify":
            return response(f"<Identify><deletedRecord>{self.deleted_record}</deletedRecord></Identify>")
        if arguments.get("verb") == "ListMetadataFormats":
            formats = (
                f"<metadataFormat><metadataPrefix>{p}</metadataPrefix></metadataFormat>"
                for p in self.declared
            )
            return response(f"<ListMetadataFormats>{''.join(formats)}</ListMetadataFormats>")
        self.requests.append(arguments)
        name = arguments.get("resumptionToken") or arguments.get("metadataPrefix") or arguments.get("verb")
        lacking = error("noRecordsMatch" if name in self.declared else "cannotDisseminateFormat")
        answer = self.lists.get(name, lacking)
        return (answer.pop(0) if len(answer) > 1 else answer[0]) if isinstance(answer, list) else answer


def records_of(folder):
    """The registry's records by key. It must be valid."""
    assert [finding for finding in folder.findings() if finding["severity"] == "error"] == []
    return {each.key: each for each in read_folder(folder.root).registry.records}


def files_of(folder):
    return {
        path: path.read_bytes()
        for path in folder.root.rglob("*")
        if path.is_file() and ".git" not in path.parts
    }


def targets(record_):
    return [relation["target"] for relation in record_.data.get("relation", ())]
