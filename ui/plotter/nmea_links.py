"""The TCP and UDP sockets that carry NMEA sentences. Once open, none of them blocks."""

import contextlib
import re
import socket
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sim.base.errors import InputError
from sim.exchange.nmea import SentenceReader
from sim.files.text import reason

LOOPBACK, USUAL_PORT = "127.0.0.1", 10110
_MOST_CLIENTS = 16
_READ_BYTES = 2048  # from each client in a frame, so that a flood cannot hold the frame up
_SEND_BUFFER_BYTES = 8192  # small, so that a client which wakes up gets little that is stale
_ADDRESS = re.compile(r"(?:\[(?P<six>[^\]]+)\]|(?P<host>[^:\s]*))(?::(?P<port>\d{1,9}))?", re.ASCII)


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def parse_address(text: str, flag: str) -> Address:
    """From `HOST:PORT`, `HOST` or `PORT`. The host is this computer unless another is named."""
    typed = text.strip()
    match = _ADDRESS.fullmatch(f":{typed}" if typed.isdecimal() else typed)
    if not typed or match is None or not 0 < int(match["port"] or USUAL_PORT) < 65536:
        raise InputError(
            f"{flag} {text}: write it as HOST:PORT, such as {LOOPBACK}:{USUAL_PORT}, "
            "with a port from 1 to 65535"
        )
    return Address(match["six"] or match["host"] or LOOPBACK, int(match["port"] or USUAL_PORT))


def _resolved(address: Address, kind: socket.SocketKind) -> tuple[socket.AddressFamily, Any]:
    """The address's family and socket address. IPv4 is preferred, as few plotters use IPv6."""
    found = socket.getaddrinfo(*address, type=kind)
    targets = {family: target for family, *_, target in reversed(found)}  # the first of each
    first_family, *_ = found[0]
    chosen = socket.AF_INET if socket.AF_INET in targets else first_family
    return chosen, targets[chosen]


@dataclass(eq=False)
class _Client:
    link: socket.socket
    reader: SentenceReader = field(default_factory=SentenceReader)
    unsent: bytes = b""


class TcpServer:
    def __init__(self, address: Address) -> None:
        family, target = _resolved(address, socket.SOCK_STREAM)
        self._listener = socket.create_server(target, family=family)
        self._listener.setblocking(False)
        self.address = Address(*self._listener.getsockname()[:2])
        self.clients: list[_Client] = []
        self.bad_checksums = 0

    def receive(self) -> list[list[str]]:
        """Accept one waiting client, and return the fields of each sentence that has arrived."""
        with contextlib.suppress(OSError):
            self._admit(self._listener.accept()[0])
        sentences = []
        for client in list(self.clients):
            try:  # a client that has finished talking may still be listening
                intact, damaged = client.reader.feed(client.link.recv(_READ_BYTES))
            except BlockingIOError:
                continue
            except OSError:
                self._drop(client)
                continue
            sentences += intact
            self.bad_checksums += damaged
        return sentences

    def _admit(self, link: socket.socket) -> None:
        link.setblocking(False)
        if len(self.clients) >= _MOST_CLIENTS:  # drop a stalled one, or else the oldest
            self._drop(max(self.clients, key=lambda client: bool(client.unsent)))
        self.clients.append(_Client(link))
        link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        link.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, _SEND_BUFFER_BYTES)

    def send(self, sentences: list[bytes]) -> None:
        """Send to every client. One that has not taken the last batch misses all of this one."""
        for client in list(self.clients):
            client.unsent = client.unsent or b"".join(sentences)
            try:
                client.unsent = client.unsent[client.link.send(client.unsent) :]
            except BlockingIOError:
                continue
            except OSError:
                self._drop(client)

    def _drop(self, client: _Client) -> None:
        self.clients.remove(client)
        client.link.close()

    def close(self) -> None:
        for client in list(self.clients):
            self._drop(client)
        self._listener.close()


class UdpSender:
    def __init__(self, address: Address) -> None:
        family, self._target = _resolved(address, socket.SOCK_DGRAM)
        self._link = socket.socket(family, socket.SOCK_DGRAM)
        self._link.setblocking(False)
        self._link.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
        self.address = address

    def send(self, sentences: list[bytes]) -> str | None:
        """One datagram a sentence, as some plotters read no more. Returns why, if it fails."""
        try:
            with contextlib.suppress(BlockingIOError):
                for sentence in sentences:
                    self._link.sendto(sentence, self._target)
        except OSError as error:
            return reason(error)
        return None

    def close(self) -> None:
        self._link.close()
