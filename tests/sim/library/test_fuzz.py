"""Whatever a file holds, it is either read or refused in words. Nothing else may be raised."""

import contextlib
import json
import re
import shutil

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from sim.base.errors import InputError
from sim.files.document import Origin, parse
from sim.files.table import read_table
from sim.records.recording import read_recording
from sim.records.run import run
from sim.sailing.simulation import Simulation
from sim.scenario.loading import read_scenario
from ui.settings.settings import Settings, SettingsFile

BRIEFLY = settings(
    max_examples=60,
    deadline=None,
    derandomize=True,
    database=None,
    suppress_health_check=list(HealthCheck),
)
SCENARIO = {
    "duration_s": 0.1,
    "course": {"waypoints_m": [[0, 0], [600, 0], [900, 200]]},
    "environment": {"wind": {"speed_kn": 9, "from_deg": 9}},
    "buoys": [{"at_m": [50, 20]}],
    "rules": ["contact"],
}
ODD = [None, "", "0", "-1", "1e308", "1e-308", "nan", "x", "{x}", [], [[]], {}, {"kind": []}]


def key_paths(value, path=""):
    inner = (
        value.items()
        if isinstance(value, dict)
        else enumerate(value[:1])
        if isinstance(value, list)
        else ()
    )
    for key, each in inner:
        yield f"{path}{key}"
        yield from key_paths(each, f"{path}{key}.")


@pytest.fixture(scope="module")
def paths():
    return list(key_paths(read_scenario(SCENARIO)[0].model_dump(mode="json")))


@pytest.fixture(scope="module")
def recorded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    run(read_scenario(SCENARIO)[0], out=folder)
    return folder


@settings(BRIEFLY, max_examples=200)
@given(
    st.lists(
        st.sampled_from([*"[]{}:,-?&*!|>'\"#%\t\n\x85\u2028： a", ": ", "<<: ", "\n  ", "---"])
    )
)
def test_any_jumble_of_yaml(pieces):
    try:
        parse("".join(pieces), Origin("FILE"))
    except InputError as error:
        message = str(error)
    else:
        return
    assert re.match(r"FILE(, line \d+)?: \w|FILE, line \d+: `", message)


@BRIEFLY
@given(st.data(), st.sampled_from(ODD))
def test_any_value_at_any_key(paths, data, value):
    with contextlib.suppress(InputError):
        scenario, _ = read_scenario(SCENARIO, [(data.draw(st.sampled_from(paths)), value, "test")])
        simulation = Simulation(scenario)
        simulation.step()
        assert json.dumps(simulation.summary(), allow_nan=False)


@settings(BRIEFLY, max_examples=200)
@given(
    st.lists(st.sampled_from([*',;\t|"\n\r\0 .-１', "t_s", "1", "1,500", "nan", "\ufeff"])),
    st.sampled_from(["utf-8", "utf-16", "utf-16-le", "cp932"]),
    st.booleans(),
)
def test_any_jumble_of_a_table(tmp_path, pieces, encoding, may_be_cut):
    path = tmp_path / "table.csv"
    path.write_bytes("".join(["t_s,x\n", *pieces]).encode(encoding, "ignore"))
    with contextlib.suppress(InputError):
        table = read_table(path, "t_s", may_be_cut)
        for line, cells in table.rows:
            assert len(cells) == len(table.columns)
            assert isinstance(table.number(line, 0, cells[0]), float)


@BRIEFLY
@given(st.sampled_from(list(Settings.model_fields)), st.sampled_from([*ODD, 1e308, -1, 2.0, "2"]))
def test_any_value_in_the_settings_is_used_or_kept(home, key, value):
    shutil.rmtree(home, ignore_errors=True)
    home.mkdir()
    text = json.dumps({key: value})
    (home / "settings.json").write_text(text)
    file = SettingsFile()
    file.settings.captions = not file.settings.captions
    file.save()
    kept = [path.read_text() for path in home.iterdir()]
    assert (text in kept) == bool(file.notices)


@BRIEFLY
@given(
    st.sampled_from(["run.json", "samples.csv", "events.csv"]),
    st.floats(0, 1),
    st.binary(max_size=4),
)
def test_any_bytes_anywhere_in_a_recording(recorded, tmp_path, name, share, junk):
    shutil.copytree(recorded, tmp_path, dirs_exist_ok=True)
    raw = (tmp_path / name).read_bytes()
    at = int(share * len(raw))
    (tmp_path / name).write_bytes(raw[:at] + junk + raw[at + 2 :])
    with contextlib.suppress(InputError):
        assert len({len(column) for column in read_recording(tmp_path).samples.values()}) == 1
