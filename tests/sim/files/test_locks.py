import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from sim.base.errors import InputError
from sim.files import locks
from sim.files.locks import BusyError, locked

HOLDER = """
import sys
from pathlib import Path
from sim.files.locks import locked
with locked(Path(sys.argv[1]), "busy"):
    print("held", flush=True)
    sys.stdin.read()
"""
unix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs flock and file modes")


@pytest.mark.parametrize("wait_s", [0.0, 0.1])
def test_a_lock_keeps_out_its_own_process_until_it_is_released(tmp_path, wait_s):
    path = tmp_path / "lock"
    with locked(path, "busy"):
        for _ in range(2):  # being refused must not release it
            with pytest.raises(BusyError, match="in use"), locked(path, "in use", wait_s):
                pass
    with locked(path, "busy"):
        pass
    assert path.read_bytes() == b""


def test_an_error_under_the_lock_is_passed_on_and_releases_it(tmp_path):
    with pytest.raises(OSError, match="disk full"), locked(tmp_path / "lock", "busy"):
        raise OSError("disk full")
    with locked(tmp_path / "lock", "busy"):
        pass


def test_a_killed_holder_releases_its_lock(tmp_path):
    path, pipe = tmp_path / "lock", subprocess.PIPE
    command, root = [sys.executable, "-c", HOLDER, path], Path(locks.__file__).parents[2]
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, cwd=root) as holder:
        assert holder.stdout.readline() == "held\n"
        with pytest.raises(BusyError), locked(path, "busy"):
            pass
        holder.kill()
    with locked(path, "busy", wait_s=60):  # Windows may take a moment
        pass


def test_a_place_that_cannot_hold_the_file_is_named(tmp_path):
    (tmp_path / "file").touch()
    refused = pytest.raises(InputError, match="file: cannot be written")
    with refused, locked(tmp_path / "file" / "lock", "busy"):
        pass


@unix_only
@pytest.mark.parametrize("code", [errno.ENOSYS, errno.ENOLCK])
def test_a_disk_with_no_locks_is_refused(tmp_path, monkeypatch, code):
    def flock(*_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr("fcntl.flock", flock)
    with pytest.raises(InputError, match="cannot be locked"), locked(tmp_path / "lock", "busy"):
        pass


@unix_only
def test_the_file_is_as_open_to_a_group_as_the_umask_allows(tmp_path):
    umask = os.umask(0o002)
    try:
        with locked(tmp_path / "lock", "busy"):
            assert (tmp_path / "lock").stat().st_mode & 0o777 == 0o664
    finally:
        os.umask(umask)
