"""The examples in the docstrings of the public functions run, and print what they show."""

import doctest

import pytest

import helmsway


@pytest.mark.parametrize("name", ["Run", "run", "read_recording", "verify_recording", "make_env"])
def test_the_example_runs(name):
    if name == "make_env":
        pytest.importorskip("gymnasium")
    example = doctest.DocTestParser().get_doctest(getattr(helmsway, name).__doc__, {}, name, "", 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert attempted > 0
    assert failed == 0
