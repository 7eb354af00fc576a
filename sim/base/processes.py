"""Ties a worker process's life to that of the process which started it."""

import os
import sys
import threading
import time

_POLL_S = 0.2


def end_with_parent(parent_pid: int) -> None:
    """Call it first in a worker. The worker then ends with its parent, even a killed one."""
    threading.Thread(target=_end_after, args=(parent_pid,), daemon=True).start()


def _end_after(parent_pid: int) -> None:
    _wait_for_end_of(parent_pid)
    os._exit(1)  # from a thread, `sys.exit` would end only that thread


if sys.platform == "win32":
    import _winapi

    _NO_SUCH_PROCESS = 87  # ERROR_INVALID_PARAMETER

    def _wait_for_end_of(parent_pid: int) -> None:
        try:
            parent = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent_pid)
        except OSError as error:
            if error.winerror == _NO_SUCH_PROCESS:
                return
            raise
        _winapi.WaitForSingleObject(parent, _winapi.INFINITE)

else:

    def _wait_for_end_of(parent_pid: int) -> None:
        while os.getppid() == parent_pid:  # an orphan is given another parent
            time.sleep(_POLL_S)
