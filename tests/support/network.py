"""Waiting for sockets, threads and other processes, by a condition and never for a set time."""

import socket
import time

HANG_GUARD_S = 900  # only so that a broken test ends: no machine is this slow


def until(condition, meanwhile=lambda: None, every_s=0.002):
    deadline_s = time.monotonic() + HANG_GUARD_S
    while not (result := condition()):
        assert time.monotonic() < deadline_s, "it never happened"
        meanwhile()
        time.sleep(every_s)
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
