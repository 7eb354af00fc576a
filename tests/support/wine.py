"""For the few tests that Wine cannot run, though Windows can. See .ci/windows."""

import ctypes
import sys

import pytest


def skip_under_wine(its_fault):
    if sys.platform == "win32" and hasattr(ctypes.CDLL("ntdll"), "wine_get_version"):
        pytest.skip(f"under Wine, {its_fault}")
