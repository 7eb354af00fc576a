import pytest
from support.studies import HELMS, opened, study_file

from sim.base.errors import InputError
from sim.study.loading import load_study, shipped_studies
from sim.study.review import review

SCALE = {"text": "?", "scale": [1, 5]}


@pytest.mark.parametrize(("name", "minutes"), [("five-minutes", 5), ("three-helms", 27)])
def test_the_shipped_studies_are_sound(name, minutes):
    found = review(load_study(name))
    assert found["warnings"] == []
    assert round(found["duration_s"] / 60) == minutes  # as docs/studies.md has it
    assert len(shipped_studies()) == 2


def test_changes_are_laid_in_order_and_sections_are_merged(tmp_path):
    weather = {"wind": {"speed_kn": 5, "from_deg": "045"}, "disturbance": {}}
    (tmp_path / "helm.yaml").write_text("based_on: hydraulic\nturns: 7\n")
    study, _ = opened(
        tmp_path,
        set={"environment": weather, "duration_s": 9},
        scenarios=[{"scenario": "channel.yaml", "set": {"duration_s": 8}}],
        conditions=[
            {"name": "calm"},
            {"name": "wild", "set": {"environment": {"wind": {"speed_kn": 20}}, "aids": False}},
            {"name": "own", "set": {"steering": "helm.yaml", "duration_s": 7}},
        ],
    )
    calm, wild, own = study.scenarios.values()
    assert (calm.duration_s, own.duration_s, own.steering.turns) == (8, 7, 7)
    assert (wild.environment.wind.speed_kn, wild.environment.wind.from_deg) == (20, 45)
    assert wild.environment.disturbance is not None
    assert (calm.aids, wild.aids) == (True, False)


@pytest.mark.parametrize("shown", [False, True])
def test_hints_are_hidden_unless_asked_for(tmp_path, shown):
    path = study_file(tmp_path, show_hints=shown)
    with (tmp_path / "channel.yaml").open("a") as file:
        file.write("hints: [{text: Look ahead}]\n")
    assert all(len(each.hints) == shown for each in load_study(path).scenarios.values())


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"repeat": 2}, "did you mean `repeats`"),
        ({"order": "latin"}, "choose from: williams, random, fixed"),
        ({"conditions": []}, "needs at least 1"),
        ({"conditions": [{"name": "A"}, {"name": "a"}]}, "two are named `a`"),
        ({"conditions": [{"name": "a", "set": {"steering": "bywire"}}]}, "line .*`by-wire`"),
        ({"set": {"start.speed_kn": "fast"}}, r"study.yaml, line \d+: start.speed_kn: fast"),
        ({"set": {"start.sped_kn": 3}}, "did you mean `speed_kn`"),
        ({"scenarios": ["swerv"]}, r"line \d+: .*did you mean `swerve`"),
        ({"scenarios": ["swerve", "swerve"]}, "two are named"),
        ({"scenarios": ["swerve", "channel.yaml"]}, "needs its scenario"),
        ({"primary_outcome": "rms_crosstrack"}, "did you mean `rms_cross_track_m`"),
        ({"primary_outcome": "delay_s"}, "needs a disturbance"),
        ({"primary_outcome": "score"}, "needs objectives or rules"),
        ({"primary_outcome": {"measure": "contacts", "scenario": "x"}}, "not in this study"),
        (
            {"primary_outcome": "tlx", "questionnaires": [{"kind": "nasa-tlx", "when": "end"}]},
            "asked only once",
        ),
        ({"questionnaires": ["sus"]}, "its ten statements"),
        ({"questionnaires": [{"name": "q", "items": ["Why?"]}]}, "just one of `scale`"),
        ({"questionnaires": [{"name": "q", "items": [SCALE | {"scale": [5, 1]}]}]}, "must rise"),
        ({"questionnaires": [{"name": "感想", "items": [SCALE]}]}, "names a column"),
        ({"questionnaires": [{"name": "gaze", "items": [SCALE | {"name": "m"}]}]}, "two columns"),
        ({"words": {"agre": "OK"}}, "did you mean `agree`"),
        ({"font": "missing.ttf"}, "no such file"),
        ({"format": 2}, "newer Helmsway"),
    ],
)
def test_mistakes_are_named(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        opened(tmp_path, **keys)


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ({"participants": 7}, "multiple of 2"),
        ({"order": "fixed"}, "learning"),
        ({"conditions": [{"name": "a"}, {"name": "b", "set": {"aids": False}}]}, "lists none"),
        ({"scenarios": "swerve-hydraulic"}, "is a drill"),
        ({"consent": None}, "no `consent`"),
        ({"conditions": [HELMS[0], HELMS[0] | {"name": "twin"}]}, "identical"),
        ({"rests": {"between_trials_s": 3000}, "repeats": 2}, "will tire"),
    ],
)
def test_weak_points_draw_a_warning(tmp_path, keys, warning):
    (found,) = review(opened(tmp_path, **keys)[0])["warnings"]
    assert warning in found


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_file_from_windows_reads_the_same(tmp_path, encoding):
    path = study_file(tmp_path, consent="この実験に参加しますか。")
    clean = load_study(path).spec
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert load_study(path).spec == clean
