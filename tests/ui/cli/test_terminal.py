"""Suggested commands are pasted into real shells, and piped output is read as bytes."""

import io
import json
import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
from support.routes import gpx_route
from support.studies import opened

from ui.cli import terminal
from ui.cli.output import print_json

ROOT = Path(__file__).resolve().parents[3]
WINDOWS = sys.platform == "win32"
USUAL_WORDS = ["plain", "two words", "R&D", "操船", r"C:\航海 & Jörg\it's (1);2,3", "a^b", "50%"]
ODD_WORDS = ["$HOME", "a`b", "%PATH%", "hi!", "it's $5", "“a” ‘b’", r"\\server\share", "a b\\"]
ODD_WORDS += ["@x", "#1"]


def paste(line, shell, **options):
    if shell == "cmd.exe":
        if not WINDOWS:
            pytest.skip("only Windows has cmd.exe: .ci/windows runs this")
        return subprocess.run(line, shell=True, capture_output=True, check=True, **options).stdout
    if shell == "PowerShell":
        found, flags = shutil.which("pwsh"), ["-NoProfile", "-Command"]
    else:
        found, flags = None if WINDOWS else shutil.which("sh"), ["-c"]
    if found is None:
        pytest.skip(f"{shell} is not installed")
    return subprocess.run([found, *flags, line], capture_output=True, check=True, **options).stdout


def helmsway(folder, *arguments, **settings):
    command = [sys.executable, ROOT / "main.py", *arguments]
    return subprocess.run(command, cwd=folder, env=os.environ | settings, capture_output=True)


@pytest.mark.parametrize("shell", ["cmd.exe", "PowerShell", "Git Bash"])
def test_each_shell_reads_back_the_words_that_were_spelt_for_it(shell, tmp_path):
    echo = tmp_path / "echo & co.py"
    echo.write_text("import json, sys; print(json.dumps(sys.argv[1:]))")
    words = USUAL_WORDS + ODD_WORDS
    line = terminal.spell_for_shells([sys.executable, str(echo), *words], windows=True)[shell]
    assert json.loads(paste(line, shell)) == words


def test_usual_paths_have_one_spelling_for_every_shell():
    words = ["py", "bootstrap.py", *USUAL_WORDS]
    lines = terminal.spell_for_shells(words, True) | terminal.spell_for_shells(words, False)
    assert len(lines) == 4
    assert len(set(lines.values())) == 1


def test_shells_that_need_different_quotes_get_a_line_each(monkeypatch, capsys):
    with monkeypatch.context() as patch:
        patch.setattr(terminal, "program_words", lambda: [r"C:\My tools\helmsway"])
        patch.setattr(sys, "platform", "win32")
        terminal.suggest("Next", "play", "$1.yaml")
    assert capsys.readouterr().out.splitlines() == [
        r'Next (in cmd.exe): "C:\My tools\helmsway" play "$1.yaml"',
        r"""Next (in PowerShell): & "C:\My tools\helmsway" play '$1.yaml'""",
        r"""Next (in Git Bash): "C:\My tools\helmsway" play '$1.yaml'""",
    ]


@pytest.mark.parametrize("name", ["R&D.yaml", "操船 & Jörg's.yaml", "-1.yaml"])
def test_the_command_after_an_import_works_when_helmsway_is_not_on_the_path(name, tmp_path):
    (tmp_path / "route.gpx").write_text(gpx_route([(0, 0), (900, 0)]))
    shell = "cmd.exe" if WINDOWS else "sh"
    printed = helmsway(tmp_path, "import", "route.gpx", f"--out={name}").stdout.decode()
    line = next(line for line in printed.splitlines() if line.startswith("Sail it with"))
    line = line.partition(": ")[2].replace(" play ", " check ")  # which opens no window
    assert paste(line, shell, cwd=tmp_path).decode().strip().endswith(f"{name}: ok (scenario)")


def test_the_command_after_a_simulated_study_is_quoted_for_every_shell(cli, tmp_path):
    opened(tmp_path)
    data = tmp_path / "R&D 操船"
    arguments = ["study", "simulate", tmp_path / "study.yaml", "--participants", 1, "--data", data]
    line = cli(*arguments)[1].splitlines()[-1]
    assert line.startswith("Next: helmsway study analyse ")
    assert line.endswith(f' --data "{data}"')


def test_help_and_errors_name_the_program_as_it_was_started(tmp_path):
    (tmp_path / "route.gpx").write_text(gpx_route([(0, 0), (900, 0)]))
    started = {"HELMSWAY_BOOTSTRAP": "bootstrap.py"}
    assert (
        b" bootstrap.py import` makes" in helmsway(tmp_path, "run", "route.gpx", **started).stderr
    )
    assert b" bootstrap.py run --help" in helmsway(tmp_path, "run", **started).stderr


def test_the_installed_command_is_named_by_its_path_only_when_it_must_be(monkeypatch, tmp_path):
    installed = shutil.which("helmsway", path=sysconfig.get_path("scripts"))
    monkeypatch.setattr(sys, "argv", [installed])
    monkeypatch.setenv("PATH", str(tmp_path))
    assert terminal.program_words() == [installed]
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"))
    assert terminal.program_words() == ["helmsway"]


def test_after_bootstrap_windows_is_told_to_use_its_launcher(monkeypatch):
    monkeypatch.setenv("HELMSWAY_BOOTSTRAP", "bootstrap.py")
    with monkeypatch.context() as patch:
        patch.setattr(shutil, "which", {"py": r"C:\Windows\py.exe"}.get)
        patch.setattr(sys, "platform", "win32")
        words = terminal.program_words()
    assert words == ["py", "bootstrap.py"]


@pytest.mark.parametrize("code_page", ["cp1252", "cp932"])
def test_pipes_get_utf8_whatever_the_code_page(code_page, tmp_path):
    """PYTHONIOENCODING gives Linux's pipes the encoding that Windows gives its own."""
    (tmp_path / "η°操船.yaml").write_text("course: {waypoints_m: [[0, 0], [500, 0]]}\n")
    files = ["η°操船.yaml", "missing η°操船.yaml"]
    plain = helmsway(tmp_path, "check", *files, PYTHONIOENCODING=code_page)
    assert "η°操船.yaml: ok".encode() in plain.stdout
    assert "missing η°操船.yaml".encode() in plain.stderr
    as_json = helmsway(tmp_path, "check", *files, "--json", PYTHONIOENCODING=code_page).stdout
    assert "η°操船.yaml".encode() in as_json
    assert [entry["file"] for entry in json.loads(as_json)["files"]] == files


def test_a_terminal_keeps_its_encoding_and_its_json_stays_valid(monkeypatch):
    class Screen(io.BytesIO):
        def isatty(self):
            return True

    stream = io.TextIOWrapper(Screen(), encoding="latin-1", newline="\n", write_through=True)
    monkeypatch.setattr(sys, "stdout", stream)
    terminal.set_up_streams()
    print("°η")
    print_json("°η⚓🚢")
    text, as_json = stream.buffer.getvalue().splitlines()
    assert text == b"\xb0\\u03b7"
    assert json.loads(as_json) == "°η⚓🚢"
