"""Published sites of our own making, and loopback servers for them."""

import threading
from contextlib import contextmanager
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server
from xml.sax.saxutils import escape

import httpx

from repertory.formats.oai.extras import Header, extras_json
from repertory.formats.xml.namespaces import (
    DC,
    OAI,
    OAI_DC,
    OAI_DC_SCHEMA,
    RIF,
    RIF_SCHEMA,
    STATIC_REPOSITORY,
)
from repertory.gateway.app import Gateway
from tests.xsd import valid_response

BASE_URL = "https://gateway.example.org/oai/example.org%3A8443/dir/oai/repository.xml"
NAMES = {"o": OAI, "dc": DC}


def item(key, day="2024-03-05", *sets):
    return Header(f"oai:example.org:{key}", day, sets)


def repository_xml(items, title="Library"):
    """Every item is in oai_dc; rif is declared and has no records."""
    records = "".join(
        f"<o:record><o:header><o:identifier>{escape(each.identifier)}</o:identifier>"
        f"<o:datestamp>{each.datestamp}</o:datestamp></o:header><o:metadata>"
        f'<d:dc xmlns:d="{OAI_DC}" xmlns:dc="{DC}"><dc:title>{title}</dc:title></d:dc>'
        "</o:metadata></o:record>\n"
        for each in items
    )
    formats = "".join(
        f"<o:metadataFormat><o:metadataPrefix>{prefix}</o:metadataPrefix><o:schema>{schema}</o:schema>"
        f"<o:metadataNamespace>{namespace}</o:metadataNamespace></o:metadataFormat>"
        for prefix, schema, namespace in (("oai_dc", OAI_DC_SCHEMA, OAI_DC), ("rif", RIF_SCHEMA, RIF))
    )
    return (
        f'<Repository xmlns="{STATIC_REPOSITORY}" xmlns:o="{OAI}"><Identify>'
        f"<o:repositoryName>Coast &amp; Bay</o:repositoryName><o:baseURL>{BASE_URL}</o:baseURL>"
        "<o:protocolVersion>2.0</o:protocolVersion><o:adminEmail>a@example.org</o:adminEmail>"
        "<o:earliestDatestamp>2024-01-01</o:earliestDatestamp><o:deletedRecord>no</o:deletedRecord>"
        f"<o:granularity>YYYY-MM-DD</o:granularity></Identify><ListMetadataFormats>{formats}"
        f'</ListMetadataFormats>\n<ListRecords metadataPrefix="oai_dc">\n{records}</ListRecords></Repository>'
    ).encode()


def publish(folder, items, deletions=(), title="Library"):
    (folder / "oai").mkdir(parents=True, exist_ok=True)
    (folder / "oai/repository.xml").write_bytes(repository_xml(items, title))
    (folder / "oai/extras.json").write_bytes(extras_json(items, deletions, {"country:NO": "Norway"}))
    return folder


class Harvester:
    """Asks a gateway, and holds every answer to the official schemas."""

    def __init__(self, site, **options):
        self.http = httpx.Client(
            transport=httpx.WSGITransport(Gateway(site, **options)), base_url="http://gw.test"
        )

    def ask(self, query, path="/oai"):
        answer = self.http.get(f"{path}?{query}")
        assert (answer.status_code, answer.headers["Content-Type"]) == (200, "text/xml; charset=utf-8")
        return valid_response(answer.content)

    def status(self, path="/oai?verb=Identify"):
        return self.http.get(path).status_code

    def pages(self, verb, query=""):
        pages = [self.ask(f"verb={verb}&{query}")]
        while token := pages[-1].findtext(".//{*}resumptionToken"):
            pages.append(self.ask(f"verb={verb}&resumptionToken={token}"))
        return pages

    def keys(self, query=""):
        pages = self.pages("ListRecords", f"metadataPrefix=oai_dc&{query}")
        return [name.split(":", 2)[2] for page in pages for name in found(page, "//o:identifier/text()")]


def found(root, path):
    return root.xpath(path, namespaces=NAMES)


class _Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


class _Quiet(WSGIRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def listening(application):
    """The address of a WSGI application on a free loopback port."""
    with make_server("127.0.0.1", 0, application, _Server, _Quiet) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
