"""Waiting on the loopback network, with time to spare on a busy machine."""

import socket
import time


def until(condition, meanwhile=lambda: None):
    deadline_s = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline_s, "it never happened"
        meanwhile()
        time.sleep(0.002)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def waiting_bytes(link):
    link.setblocking(False)
    try:
        return link.recv(1 << 20)
    except BlockingIOError:
        return b""
