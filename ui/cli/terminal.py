"""What differs between terminals: the encoding of the output, and how a command is typed."""

import io
import os
import re
import shlex
import shutil
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

_CHECKOUT = Path(__file__).resolve().parents[2]
_NEEDS_NO_QUOTES = re.compile(r"[\w./:-]+")
_POWERSHELL_SINGLE_QUOTES = re.compile("['‘’‚‛]")


def set_up_streams() -> None:
    """Files and pipes get UTF-8 on every system. A terminal keeps its own encoding."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            # A Japanese title must not crash a terminal that cannot show it.
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def stdout_is_utf8() -> bool:
    return (sys.stdout.encoding or "utf-8").lower() in ("utf-8", "utf8")


def suggest(label: str, *arguments: str | Path) -> None:
    """Print a Helmsway command to paste. Where the system's shells differ, each gets a line."""
    words = [*program_words(), *map(_as_word, arguments)]
    spellings = spell_for_shells(words, windows=sys.platform == "win32")
    if len(set(spellings.values())) == 1:
        print(f"{label}: {spellings.popitem()[1]}")
        return
    for shell, command in spellings.items():
        print(f"{label} (in {shell}): {command}")


def spell_for_shells(words: Sequence[str], windows: bool) -> dict[str, str]:
    """The command line, by the shell's name. Double quotes come first, as all read them."""
    if not windows:
        return {"sh": _join(words, _quote_for_posix)}
    powershell = _join(words, _quote_for_powershell)
    if not _NEEDS_NO_QUOTES.fullmatch(words[0]):
        powershell = "& " + powershell  # or it would take the program's name for a mere string
    return {
        "cmd.exe": _join(words, _quote_for_cmd),
        "PowerShell": powershell,
        "Git Bash": _join(words, _quote_for_posix),
    }


def program_name() -> str:
    """The start of a command in help and messages, which have room for only one shell's."""
    return _join(program_words(), _quote_for_cmd if sys.platform == "win32" else _quote_for_posix)


def program_words() -> list[str]:
    """How the user started this program, as the first words of a command."""
    script = sys.argv[0]
    if bootstrap := os.environ.get("HELMSWAY_BOOTSTRAP"):
        python = os.environ.get("HELMSWAY_BOOTSTRAP_PYTHON", sys.executable)
        # Windows' launcher leaves no trace of itself, and bootstrap.py runs with any Python.
        if sys.platform == "win32" and shutil.which("py"):
            return ["py", bootstrap]
        return [_python_name(python), bootstrap]
    if Path(script).resolve() in (_CHECKOUT / "main.py", _CHECKOUT / "helmsway.py"):
        as_module = getattr(sys.modules["__main__"], "__spec__", None) is not None
        start = ["-m", Path(script).stem] if as_module else [script]
        return [_python_name(sys.executable), *start]
    if Path(script).stem == "helmsway" and not _is_on_path("helmsway", script):
        return [str(Path(script).absolute())]
    return ["helmsway"]


def _python_name(python: str) -> str:
    names = (Path(python).name.removesuffix(".exe"), "python3", "python")
    return next((name for name in names if _is_on_path(name, python)), python)


def _is_on_path(name: str, program: str) -> bool:
    """Whether the bare name starts that program. The folder counts: it decides the environment."""
    found = shutil.which(name)
    # A relative answer is from the current folder, in which only cmd.exe looks.
    if found is None or not Path(found).is_absolute():
        return False
    return Path(found).parent.resolve() == Path(program).parent.resolve()


def _as_word(argument: str | Path) -> str:
    if isinstance(argument, Path) and str(argument).startswith("-"):
        return f"./{argument}"  # or it would be read as an option
    return str(argument)


def _join(words: Sequence[str], quote: Callable[[str], str]) -> str:
    return " ".join(word if _NEEDS_NO_QUOTES.fullmatch(word) else quote(word) for word in words)


def _quote_for_posix(word: str) -> str:
    special_in_double_quotes = re.search(r'["$`!“”„]|\\\\|\\$', word)  # the curly ones in pwsh
    return shlex.quote(word) if special_in_double_quotes else f'"{word}"'


def _quote_for_powershell(word: str) -> str:
    if re.search('["$`“”„]', word):
        return "'" + _POWERSHELL_SINGLE_QUOTES.sub(r"\g<0>\g<0>", word) + "'"
    return f'"{word}"'


def _quote_for_cmd(word: str) -> str:
    """No name on Windows holds a double quote, so none is escaped."""
    # %NAME% is expanded even in quotes. In %"NAME"% they are part of the name, so it is not.
    parts = word.split("%") if word.count("%") > 1 else [word]
    # Backslashes before a closing quote are doubled, or the last would escape it.
    return "%".join('"' + re.sub(r"\\+$", r"\g<0>\g<0>", part) + '"' for part in parts)
