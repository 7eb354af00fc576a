import contextlib
import csv
import json
import socket
import socketserver
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from distributed import LocalCluster
from support.fleet import sailed

from helmsway import InputError, Simulation, load_scenario, sweep
from sim.sailing import shortcut
from sim.sweeps.workers import on_cluster

OPEN_WATER = {
    "course": {"waypoints_m": [[0, 0], [60, 0], [600, 200]]},
    "start": {"east_m": 5},
    "pilot": "beginner",
    "duration_s": 6,
}
VARY = {"pilot.gaze_m": [20, 50], "pilot.gain_rad_m": "0.01:0.03:3"}


def rows_of(summary):
    with Path(summary["table"]).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def set_deadlines(monkeypatch, connect_s=600.0, answer_s=600.0):
    """A short deadline is one that the test expects to pass. The rest only guard against a hang."""
    monkeypatch.setattr("sim.sweeps.workers._CONNECT_S", connect_s)
    monkeypatch.setattr("sim.sweeps.workers._ANSWER_S", answer_s)
    monkeypatch.setattr("sim.sweeps.workers._FIRST_WORKER_S", 600.0)


def plain_sweep(out, vary=VARY, **more):
    return sweep(OPEN_WATER, vary, out=out, **{"jobs": 1, "plain": True, **more})


def test_a_row_holds_what_that_run_gives(tmp_path):
    rows = rows_of(plain_sweep(tmp_path, seeds=2, overrides={"seed": 7}))
    assert [tuple(row.values())[:4] for row in rows[2:5]] == [
        ("2", "20", "0.02", "7"),
        ("3", "20", "0.02", "8"),
        ("4", "20", "0.03", "7"),
    ]
    changes = {"pilot.gaze_m": 20, "pilot.gain_rad_m": 0.02}
    simulation = Simulation(load_scenario(OPEN_WATER, seed=8, overrides=changes))
    sailed(simulation)
    assert len(rows) == 12
    assert float(rows[3]["fuel_loss_index"]) == simulation.summary()["fuel_loss_index"]
    assert rows[2]["fuel_loss_index"] != rows[3]["fuel_loss_index"]


def test_plain_compiled_and_clustered_sweeps_give_the_same_table(tmp_path, monkeypatch):
    set_deadlines(monkeypatch)
    plain = plain_sweep(tmp_path / "plain")
    compiled = plain_sweep(tmp_path / "compiled", plain=False)
    # A scheduler and two workers, each in a process of its own.
    with LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        clustered = plain_sweep(
            tmp_path / "cluster", jobs=None, scheduler=cluster.scheduler_address
        )
    assert compiled["fallbacks"] == {}
    assert len({Path(each["table"]).read_bytes() for each in (plain, compiled, clustered)}) == 1


def test_a_sweep_resumes_from_a_row_that_was_cut_short(tmp_path):
    whole = Path(plain_sweep(tmp_path / "whole")["table"]).read_bytes()

    def interrupt(done, total):
        if done == 4:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        plain_sweep(tmp_path / "cut", progress=interrupt)
    table = tmp_path / "cut/sweep.csv"
    table.write_bytes(table.read_bytes()[:-9])
    assert plain_sweep(tmp_path / "cut")["resumed_cases"] == 3
    assert table.read_bytes() == whole
    assert plain_sweep(tmp_path / "cut")["resumed_cases"] == 6
    assert table.read_bytes() == whole


STALLED_SWEEP = f"""
import sys
from helmsway import sweep

def stall(done, total):
    if done == 2:
        print("stalled", flush=True)
        input()

sweep({OPEN_WATER}, {VARY}, out=sys.argv[1], jobs=1, plain=True, progress=stall)
"""


def test_a_second_sweep_is_refused_until_the_first_is_killed(tmp_path):
    command, table = [sys.executable, "-c", STALLED_SWEEP, tmp_path], tmp_path / "sweep.csv"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=Path(__file__).parents[3], **pipes) as first:
        try:
            assert first.stdout.readline() == "stalled\n"
            table.write_bytes(written := table.read_bytes() + b"2,20,")  # a row under its pen
            with pytest.raises(InputError, match="another sweep is writing to it"):
                plain_sweep(tmp_path)
            assert table.read_bytes() == written
        finally:
            first.kill()
    summary = plain_sweep(tmp_path)
    assert (summary["resumed_cases"], len(rows_of(summary))) == (2, 6)


def test_another_sweep_or_an_edited_table_is_never_written_over(tmp_path):
    table = Path(plain_sweep(tmp_path)["table"])
    with pytest.raises(InputError, match=r"holds another sweep.*duration_s was .*, and is now 7"):
        plain_sweep(tmp_path, overrides={"duration_s": 7})
    table.write_bytes(edited := table.read_bytes().replace(b",", b";")[:-1])
    with pytest.raises(InputError, match="not as the sweep wrote it"):
        plain_sweep(tmp_path)
    assert table.read_bytes() == edited


@pytest.mark.parametrize(
    ("column", "cell"), [("flagged", "TRUE"), ("fuel_l", "#DIV/0!"), ("duration_s", '"0,2"')]
)
def test_a_cell_that_a_spreadsheet_changed_is_named_and_the_advice_works(tmp_path, column, cell):
    table = Path(plain_sweep(tmp_path)["table"])
    whole = table.read_bytes()
    lines = whole.splitlines(keepends=True)
    cells = lines[3].split(b",")
    cells[lines[0].split(b",").index(column.encode())] = cell.encode()
    table.write_bytes(edited := b"".join([*lines[:3], b",".join(cells), *lines[4:]]))
    with pytest.raises(InputError, match=f"line 4 has `.*` for {column}.*delete the lines"):
        plain_sweep(tmp_path)
    assert table.read_bytes() == edited
    table.write_bytes(b"".join(lines[:3]) + b"\n")  # an editor may leave an empty line
    assert plain_sweep(tmp_path)["resumed_cases"] == 2
    assert table.read_bytes().split() == whole.split()


def test_a_sweep_is_refused_once_a_file_that_it_varies_has_changed(tmp_path):
    (helm := tmp_path / "helm.yaml").write_text("{kind: hydraulic, turns: 3}")
    vary = {"steering": ["by-wire", helm]}
    plain_sweep(tmp_path / "out", vary)
    assert plain_sweep(tmp_path / "out", vary)["resumed_cases"] == 2
    helm.write_text("{kind: hydraulic, turns: 4}")
    with pytest.raises(InputError, match=r"steering\.turns was 3, and is now 4"):
        plain_sweep(tmp_path / "out", vary)


def test_a_sweep_goes_on_in_a_release_that_has_added_a_key_and_a_column(tmp_path):
    table, record = Path(plain_sweep(tmp_path)["table"]), tmp_path / "sweep.json"
    older = [line.rpartition(b",")[0] + b"\n" for line in table.read_bytes().splitlines()]
    table.write_bytes(b"".join(older[:3]))
    stored = json.loads(record.read_text("utf-8"))
    del stored["first_case"]["visibility_m"], stored["first_case"]["environment"]["shoals"]
    record.write_text(json.dumps(stored))
    assert plain_sweep(tmp_path)["resumed_cases"] == 2
    assert table.read_bytes() == b"".join(older)


def test_an_earlier_releases_sweep_goes_on_with_the_shipped_vessel_as_she_was(tmp_path):
    def go_on(scenario):
        return sweep(scenario, VARY, out=tmp_path, plain=True, jobs=1)

    then = OPEN_WATER | {"vessel": {"mass_kg": 14000}}  # as if the cruiser had been heavier
    table, record = Path(go_on(then)["table"]), tmp_path / "sweep.json"
    whole = table.read_bytes()
    table.write_bytes(b"".join(whole.splitlines(keepends=True)[:3]))
    with pytest.raises(InputError, match="mass_kg was 14000"):
        go_on(OPEN_WATER)
    record.write_text(json.dumps(json.loads(record.read_bytes()) | {"program_version": "0.1.0"}))
    with pytest.raises(InputError, match="have since changed"):
        go_on(OPEN_WATER | {"duration_s": 7})  # the user's own change is still refused
    with pytest.warns(UserWarning, match="as it is stored"):
        assert go_on(OPEN_WATER)["resumed_cases"] == 2
    assert table.read_bytes() == whole


@pytest.mark.parametrize("plain", [True, False])
def test_a_diverging_case_is_flagged_and_spoils_no_other(tmp_path, plain):
    # Damping this stiff is beyond what a step of 0.02 s can integrate.
    summary = plain_sweep(tmp_path, {"vessel.hull.n_r": [-0.03, -20, -0.04]}, plain=plain)
    rows = [(row["flagged"], row["reason"], bool(row["fuel_l"])) for row in rows_of(summary)]
    assert rows == [("0", "time limit", True), ("1", "diverged", False), ("0", "time limit", True)]
    assert summary["flagged_cases"] == 1


def test_values_that_clash_only_with_each_other_flag_that_case(tmp_path):
    vary = {"start.speed_kn": [5, 15], "vessel": ["cruiser", "fukae-maru"]}
    rows = rows_of(plain_sweep(tmp_path, vary))
    assert [row["outcome"] for row in rows] == ["finished"] * 3 + ["refused"]
    assert "more than fukae-maru can make" in rows[3]["reason"]


def test_a_preset_is_chosen_before_its_own_keys_are_varied(tmp_path):
    rows = rows_of(plain_sweep(tmp_path, {"steering.turns": [1, 7], "steering": ["hydraulic"]}))
    assert rows[0]["fuel_l"] != rows[1]["fuel_l"]


def test_what_cannot_be_compiled_falls_back_and_says_so(tmp_path, monkeypatch):
    traffic = {"traffic": [{"at_m": [900, 900], "speed_kn": 5}]}
    summary = plain_sweep(tmp_path / "a", {"seed": "1,2"}, overrides=traffic, plain=False)
    assert summary["fallbacks"] == {"traffic under way is not compiled": 2}
    monkeypatch.setitem(sys.modules, "numba", None)
    monkeypatch.setattr(shortcut, "numba_missing", shortcut.numba_missing.__wrapped__)
    (why,) = plain_sweep(tmp_path / "b", {"seed": [1]}, plain=False)["fallbacks"]
    assert "`fast` extra" in why


@pytest.mark.parametrize(
    ("asked", "named"),
    [
        ({"vary": {"pilot.gaze": [1, 2]}}, "pilot.gaze.*did you mean `gaze_m`"),
        ({"vary": {"pilot.delay_s": "0.2,-1"}}, "pilot.delay_s: -1: must be at least 0"),
        ({"vary": {"pilot.gaze_m": "10:50:0"}}, "pilot.gaze_m=10:50:0: this range is empty"),
        ({"vary": {"pilot.gaze_m": "10:50"}}, "FROM:TO:COUNT"),
        ({"vary": {"pilot.gaze_m": "0:50:4:log"}}, "cannot reach or cross 0"),
        ({"vary": {"pilot.gaze_m": []}}, "has no values"),
        ({"vary": {"pilot.gaze_m": "1:9:99999", "seed": range(999)}}, "over the limit"),
        ({"vary": {}}, "nothing is varied"),
        ({"seeds": 0}, "--seeds"),
        ({"jobs": 0}, "--jobs"),
    ],
)
def test_bad_input_is_refused_by_name_before_any_work(tmp_path, asked, named):
    with pytest.raises(InputError, match=named):
        plain_sweep(tmp_path / "out", **asked)
    assert not (tmp_path / "out").exists()


def test_an_unreachable_scheduler_is_refused(tmp_path, monkeypatch):
    set_deadlines(monkeypatch, connect_s=0.2)
    with socket.socket() as deaf:  # ours, and never listening
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(InputError, match=f"{address}: cannot be reached"):
            plain_sweep(tmp_path / "out", jobs=None, scheduler=address)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("answer", [b"", b"HTTP/1.1 400 Bad Request\r\n\r\n"], ids=["mute", "web"])
def test_a_listener_that_is_no_scheduler_is_refused(tmp_path, monkeypatch, answer):
    set_deadlines(monkeypatch, answer_s=0.6)

    class Stranger(socketserver.BaseRequestHandler):
        def handle(self):
            self.request.sendall(answer)
            with contextlib.suppress(OSError):
                while self.request.recv(4096):
                    pass

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Stranger) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        address = f"tcp://127.0.0.1:{server.server_address[1]}"
        with pytest.raises(InputError, match=f"{address}: does not answer as a Dask scheduler"):
            plain_sweep(tmp_path / "out", jobs=None, scheduler=address)
        server.shutdown()
    assert not (tmp_path / "out").exists()


def test_a_cluster_that_goes_away_leaves_a_sweep_that_resumes(tmp_path, monkeypatch):
    set_deadlines(monkeypatch)

    def once_connected(client, work, calls):
        client._timeout = 0.5  # Dask would otherwise try to reconnect for as long as it may connect
        return on_cluster(client, work, calls)

    monkeypatch.setattr("sim.sweeps.sweep.on_cluster", once_connected)
    here = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    with LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **here) as cluster:
        away = {"jobs": None, "progress": lambda done, _: done == 1 and cluster.close()}
        with pytest.raises(InputError, match="was lost"):
            plain_sweep(tmp_path, seeds=2, scheduler=cluster.scheduler_address, **away)
    assert 1 <= plain_sweep(tmp_path, seeds=2)["resumed_cases"] < 12


def test_the_nonlinear_map_keeps_the_linear_boundary_only_for_a_small_upset(
    monkeypatch, cli, tmp_path
):
    monkeypatch.setattr("joblib.cpu_count", lambda: 1)  # so that the step is compiled only once
    command = "analyse stability --plant cruiser --steering by-wire --gaze-m 15 --gaze-m 70"
    command += " --lead-s 0.75 --delay-s 0.5 --nonlinear --json --plot"
    (sailed_map,) = json.loads(cli(*command.split(), tmp_path / "map.svg")[1])["nonlinear"]
    assert "Linear boundary" in (tmp_path / "map.svg").read_text("utf-8")
    cases = sailed_map["cases"]
    assert [case["small"]["outcome"] != "weaves" for case in cases] == [
        case["stable"] for case in cases
    ]
    # At the highest gains, the rudder's rate limit turns a large upset into a lasting weave.
    assert any(case["stable"] and case["large"]["outcome"] == "weaves" for case in cases)
    assert any(case["large"]["outcome"] == "settles" for case in cases)
