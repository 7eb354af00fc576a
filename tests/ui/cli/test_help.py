import pytest
import typer

from ui.cli.app import app


def commands(command=None, path=()):
    command = command or typer.main.get_command(app)
    yield path, command
    for name, below in getattr(command, "commands", {}).items():
        yield from commands(below, (*path, name))


@pytest.mark.parametrize("path", [path for path, _ in commands()], ids=" ".join)
def test_help_is_whole(cli, monkeypatch, path):
    monkeypatch.setenv("COLUMNS", "80")
    status, output, _ = cli(*path, "--help")
    summaries = output.partition("\nCommands:")[2]
    assert status == 0
    assert "..." not in summaries
    assert all(parameter.help for parameter in dict(commands())[path].params)
