"""`repertory gateway`: live OAI-PMH over a published site."""

import logging
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer
from waitress.server import create_server

from repertory.gateway.app import MAX_REQUEST_BYTES, PAGE_SIZE, Gateway
from repertory.gateway.freshness import UnavailableError
from repertory.gateway.origin import REPOSITORY, LocalFile
from repertory.gateway.static_repository import EMAIL
from repertory.model.finding import InputError
from repertory.net.http import is_web_address

THREADS = 16
app = typer.Typer(add_completion=False)


@app.command()
def gateway(
    ctx: typer.Context,
    site: Annotated[str, typer.Argument(help="The path or URL of a built site or a static repository.")],
    port: Annotated[int, typer.Option(min=0, max=65535, help="Use 0 for any free port.")] = 8080,
    host: Annotated[
        str, typer.Option(help="The address to listen on. Use 0.0.0.0 for all addresses.")
    ] = "127.0.0.1",
    url: Annotated[
        str | None, typer.Option(help="The public address of /oai, if the gateway is behind a proxy.")
    ] = None,
    admin_email: Annotated[
        str | None, typer.Option(help="The gateway administrator's address. Default: the site's admin_email.")
    ] = None,
    page_size: Annotated[
        int, typer.Option(min=1, max=10_000, help="The number of records in one response.")
    ] = PAGE_SIZE,
) -> None:
    """Answer OAI-PMH requests at /oai from a published site."""
    if url and not is_web_address(url):
        raise typer.BadParameter("give an http or https address", param_hint="--url")
    if admin_email and not EMAIL.fullmatch(admin_email):
        raise typer.BadParameter("give an e-mail address", param_hint="--admin-email")
    logging.basicConfig(format="%(asctime)s %(message)s")
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    origin = site if "://" in site else Path(ctx.obj or ".") / site
    application = Gateway(origin, url=url, admin_email=admin_email, page_size=page_size)
    if isinstance(application.file, LocalFile) and not application.file.path.is_file():
        raise InputError(
            f"{site} has no {REPOSITORY}. Give the folder that `repertory build` wrote. The build writes "
            f"that file if registry.yaml has base_url and admin_email, and there is at least one record."
        )
    _serve(application, host, port)


def _serve(application: Gateway, host: str, port: int) -> None:
    try:
        server = create_server(
            application, host=host, port=port, threads=THREADS, max_request_body_size=4 * MAX_REQUEST_BYTES
        )
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot listen on {host}, port {port}: {error}. See --host and --port.") from error
    with suppress(UnavailableError):  # The error has been logged, and the site may become available later.
        application.site.current()
    listening = getattr(server, "effective_listen", None) or [(host, getattr(server, "effective_port", port))]
    shown = f"[{host}]" if ":" in host else host
    typer.echo(f"OAI-PMH at http://{shown}:{listening[0][1]}/oai (Ctrl+C stops it)")
    server.run()
