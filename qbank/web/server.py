"""Runs the application behind waitress."""

import logging
import sys
import time
from contextlib import suppress
from threading import Event
from typing import Any

from waitress import wasyncore
from waitress.server import create_server

from qbank.errors import QbankError
from qbank.solver.units import registry
from qbank.web.app import create_app
from qbank.web.security import LARGEST_UPLOAD
from qbank.web.site import Site

_THREADS = 16
_PAUSE_SECONDS = 0.002
# Windows can watch 512 sockets.
_MOST_CONNECTIONS = 480 if sys.platform == "win32" else 900


class Server:
    """It has its port from the start, and answers once it is run."""

    def __init__(self, site: Site, port: int) -> None:
        self._sockets: dict[int, Any] = {}
        self._waitress, self._stopping = _listen(site, port, self._sockets), Event()
        several = getattr(self._waitress, "effective_listen", None)
        self.port = int(several[0][1] if several else self._waitress.effective_port)

    def run(self) -> None:
        """Until Ctrl+C or `stop`."""
        with suppress(KeyboardInterrupt):
            while not self._stopping.is_set():
                wasyncore.loop(timeout=0.2, use_poll=True, map=self._sockets, count=1)
                # Waitress's own loop spins while a thread is sending, and each turn visits every connection. That
                # takes the interpreter from the threads.
                time.sleep(_PAUSE_SECONDS)
        self._waitress.task_dispatcher.shutdown()
        wasyncore.close_all(self._sockets)

    def stop(self) -> None:
        self._stopping.set()


def _listen(site: Site, port: int, sockets: dict[int, Any]) -> Any:
    _allow_open_files(2 * _MOST_CONNECTIONS)
    registry()  # Two threads must not each build their own.
    # It warns whenever a request has to wait for a thread, which a full class makes usual.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        return create_server(
            create_app(site),
            sockets,
            host="127.0.0.1" if site.host == "localhost" else site.host,
            port=port,
            threads=_THREADS,
            connection_limit=_MOST_CONNECTIONS,
            # Each phone opens several connections for a page, and the idle ones must make way.
            channel_timeout=10,
            cleanup_interval=2,
            # Above the application's own limit, which has the friendlier message.
            max_request_body_size=3 * LARGEST_UPLOAD,
            ident="qbank",
        )
    except (OSError, ValueError) as error:
        raise QbankError(
            f"cannot listen on {site.host}, port {port} ({error}). If another program has that port, choose another "
            "with --port; --host must be an address of this computer."
        ) from None


def _allow_open_files(count: int) -> None:
    """macOS starts a program with a limit of 256."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < count:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (count, hard))
