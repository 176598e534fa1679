"""`repertory serve`."""

import logging
import os
import signal
import socket
import tempfile
import threading
from pathlib import Path
from typing import Annotated

import typer
from waitress.server import create_server

from repertory.cli.terminal import say
from repertory.model.finding import InputError
from repertory.serve.preview import Preview
from repertory.serve.rebuilding import Rebuilder
from repertory.source.folder import is_registry

app = typer.Typer(add_completion=False)
_LOOPBACK = "127.0.0.1"


@app.command()
def serve(
    ctx: typer.Context,
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="Use 0 for any free port.")] = 8000,
) -> None:
    """Show the site on this computer, and rebuild it whenever a file changes."""
    if not is_registry(ctx.obj):
        raise InputError(
            f"{ctx.obj.resolve()} is not a registry. "
            f"Give your registry's folder with `repertory -C DIR serve`."
        )
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with _listen(port) as listener, tempfile.TemporaryDirectory(prefix="repertory-") as scratch:
        address, site = f"http://{_LOOPBACK}:{listener.getsockname()[1]}/", Path(scratch, "site")
        rebuilder = Rebuilder(ctx.obj, site, address, lambda result: say(f"\n{result.output}"))
        server = create_server(Preview(site, rebuilder), sockets=[listener], threads=8)
        say(f"The site is at {address} and OAI-PMH at {address}oai (Ctrl+C stops it)")
        threading.Thread(target=rebuilder.watch, daemon=True).start()
        try:
            server.run()
        finally:
            rebuilder.stop()


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno else error
        raise InputError(
            f"cannot listen on port {port}: {reason}. Choose another port with --port."
        ) from error
