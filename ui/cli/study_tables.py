"""The tables that the `study` commands print when `--json` is not given."""

from pathlib import Path
from typing import Any

from ui.cli.output import print_table


def review(found: dict[str, Any]) -> None:
    from sim.base.words import clock

    rows = [
        ("Design", f"{found['design']} participants, {found['order']} order"),
        ("Conditions", ", ".join(found["conditions"])),
        ("Participants", str(found["participants"])),
        ("Trials each", f"{found['trials']}, and {found['practice_trials']} for practice"),
        ("Questionnaires each", str(found["questionnaires"])),
        ("Time at the helm", clock(found["sailing_s"])),
        ("Time in all", f"about {max(round(found['duration_s'] / 60), 1)} min"),
    ]
    print_table(rows, title=f"{found['title']}: ok")


def status(title: str, found: dict[str, Any]) -> None:
    print(f"{title}: {found['finished']} of {found['planned']} finished")
    print(f"Data in {found['data_dir']}; the next participant takes row {found['next_row']}")
    if found["participants"]:
        _progress(found)


def _progress(found: dict[str, Any]) -> None:
    rows = [
        (
            each["participant"],
            str(each["row"] or "–"),
            each["state"] + f" ({each['role']})" * (each["role"] in ("pilot", "simulated")),
            f"{each['trials_done']}/{each['trials']}",
            f"{each['questionnaires_done']}/{each['questionnaires']}",
            ", ".join(each["conditions"]),
        )
        for each in found["participants"]
    ]
    print()
    print_table(rows, ("Id", "Row", "State", "Trials", "Forms", "Order"))
    places = found["balance"]["places"]
    count = len(next(iter(places.values())))
    headings = [f"Place {place}" for place in range(1, count + 1)] if count > 1 else ["People"]
    print()
    print_table(
        [(name, *map(str, counts)) for name, counts in places.items()],
        ("Condition", *headings),
        "Balanced" if found["balance"]["even"] else "Not balanced",
    )
    flags = [
        (each["participant"], flag) for each in found["participants"] for flag in each["flags"]
    ]
    print()
    if flags:
        print_table(flags, title="Flags")
    else:
        print("No trial is flagged.")


def withdrawal(done: dict[str, Any], record: Path) -> None:
    freed = f" Row {done['row']} is freed." if done["row"] else ""
    print(f"{done['participant']} is withdrawn.{freed}")
    for path in done["removed_files"]:
        print(f"Removed {path}")
    if done["data_removed"]:
        print(f"Kept: their id, row, date and reason, in {record}")
    else:
        print("Their data is kept, but is not analysed or exported. --remove-data deletes it.")
