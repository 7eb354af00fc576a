"""Uses Helmsway as a Windows user would. `.ci/windows` runs this on Linux, in its copy of the
checkout, with Wine and a display ready. The argument is the stage: setup, commands or drill."""

import csv
import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

HOME = Path(os.environ["WINEPREFIX"]) / "drive_c" / "航海 & Jörg"
WINDOWS_HOME = f"C:\\{HOME.name}"
HELMSWAY = ("python", "bootstrap.py")
PATIENCE_S = 1200


def check(holds: object, claim: str, evidence: object = "") -> None:
    if not holds:
        sys.exit(f"FAILED: {claim}\n{evidence}")
    print(f"ok: {claim}", flush=True)


def windows(*command: str, typed: str = "") -> tuple[str, str]:
    """The output and the messages of a command that must succeed, and must write UTF-8."""
    done = subprocess.run(
        ["wine", *command], input=typed.encode(), capture_output=True, timeout=PATIENCE_S
    )
    if done.returncode != 0:
        printed = (done.stdout + done.stderr).decode(errors="replace")
        sys.exit(f"FAILED: {' '.join(command)} ended with status {done.returncode}\n{printed}")
    return done.stdout.decode(), done.stderr.decode()


def paste_into_cmd(line: str) -> str:
    # Wine would quote the line again if it were an argument, so Windows' Python passes it on.
    code = "import os, sys; sys.exit(os.system(sys.stdin.buffer.read().decode()))"
    return windows("python", "-c", code, typed=line)[0]


def setup() -> None:
    encoding = windows("python", "-c", "import locale; print(locale.getencoding())")[0].strip()
    check(encoding == "cp1252", "the code page is not UTF-8", encoding)
    shutil.rmtree(".venv", ignore_errors=True)
    output, messages = windows(*HELMSWAY, "--version")
    check(output.startswith("helmsway "), "the first start sets up and runs", output)
    check("in C:\\操船\\.venv" in messages, "it names its folder", messages)
    check(windows(*HELMSWAY, "--version") == (output, ""), "the second start installs nothing")

    (path_file,) = Path(".venv/Lib/site-packages").glob("*helmsway*.pth")
    path_file.write_text("C:\\操船", encoding="utf-8")  # as `pip install -e .` leaves it
    check(windows(*HELMSWAY, "--version") == (output, ""), "a .venv that pip broke is mended")
    installed = windows(".venv\\Scripts\\helmsway.exe", "--version")[0]
    check(installed == output, "the installed command finds the checkout", installed)


def commands() -> None:
    output = windows(*HELMSWAY, "study", "simulate", "five-minutes", "--participants", "3")[0]
    line = output.partition("Next: ")[2].strip()
    check(line.startswith("python bootstrap.py "), "the next command starts as this did", output)
    output = paste_into_cmd(line)
    check(WINDOWS_HOME in output, f"cmd.exe runs: {line}", output)
    check("η" in output, "piped output holds η", output)
    output = windows(*HELMSWAY, "run", "swerve", "--duration", "1", "--json")[0]
    check(json.loads(output)["run_dir"].startswith(WINDOWS_HOME), "piped JSON is read", output)
    check(HOME.name in output, "piped JSON holds the folder's own letters", output)


def drill() -> None:
    """With keys alone, from the title through the first lesson to its debrief, and out."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    game = subprocess.Popen(["wine", *HELMSWAY], **pipes)

    def xdotool(*arguments: str) -> bool:
        return subprocess.run(["xdotool", *arguments], capture_output=True).returncode == 0

    def until(claim: str, holds: Callable[[], object], key: str = "") -> None:
        deadline_s = time.monotonic() + PATIENCE_S
        while not holds():
            if game.poll() is not None:
                check(False, claim, game.communicate()[0].decode(errors="replace"))
            if time.monotonic() > deadline_s:
                check(False, claim, f"It had not happened after {PATIENCE_S} s.")
            if key:
                xdotool("key", key)
            time.sleep(0.5)
        check(True, claim)

    def runs() -> list[Path]:
        return sorted(path.parent for path in HOME.glob("runs/*/run.json"))

    def is_turning_at_full_throttle() -> bool:
        lines = (runs()[0] / "samples.csv").read_text(encoding="utf-8").splitlines()[:-1]
        samples = csv.DictReader(lines)
        return any(float(at["rudder_deg"]) < -20 and float(at["throttle"]) == 1 for at in samples)

    until(
        "a window opens",
        lambda: xdotool("search", "--onlyvisible", "--name", "Helmsway", "windowfocus"),
    )
    until("Enter starts the first lesson", runs, key="Return")
    xdotool("keydown", "Up", "keydown", "Left")
    until("the arrow keys work the throttle and the rudder", is_turning_at_full_throttle)
    xdotool("keyup", "Left", "keyup", "Up", "key", *["period"] * 5)
    # Enter does nothing at sea, and is Retry in the debrief.
    until("the drill ends, and its debrief starts another", lambda: runs()[1:], key="Return")
    windows("taskkill", "/im", "python.exe")  # asks the window to close, as its × button does
    printed = game.communicate(timeout=PATIENCE_S)[0].decode(errors="replace")
    check(game.returncode == 0, "closing the window ends the game", printed)

    first, second = (json.loads((run / "run.json").read_bytes()) for run in runs())
    check((first["status"], first["device"]) == ("complete", "keyboard"), "it was recorded", first)
    check(second["status"] == "aborted", "the run under way was closed", second)
    folder = f"{WINDOWS_HOME}\\runs\\{runs()[0].name}"
    output = windows(*HELMSWAY, "replay", folder, "--verify", "--json")[0]
    check(json.loads(output)["verified"], "the recording verifies", output)


if __name__ == "__main__":
    os.environ["HELMSWAY_HOME"] = WINDOWS_HOME
    shutil.rmtree(HOME, ignore_errors=True)
    {"setup": setup, "commands": commands, "drill": drill}[sys.argv[1]]()
