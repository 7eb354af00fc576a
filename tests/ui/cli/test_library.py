import json

import pytest

COURSE = "course: {waypoints_m: [[0, 0], [600, 0]]}\n"


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        ("vessels", {"cruiser", "runabout", "fukae-maru", "coaster", "kvlcc2"}),
        ("Steering", {"hydraulic", "by-wire", "by-wire-assist", "dc-servo", "ship-gear", "direct"}),
        ("studies", {"five-minutes", "three-helms"}),
        ("pilots", {"beginner", "expert", "autopilot", "hands-off"}),
        ("scenarios", {"straight-line", "lane-change", "winding-channel", "swerve"}),
    ],
)
def test_the_promised_names_are_listed_and_pass_their_check(cli, kind, names):
    status, output, _ = cli("list", kind, "--json")
    assert status == 0
    assert names <= {entry["name"] for entry in json.loads(output)}
    status, output, _ = cli("check", *names, "--json")
    assert status == 0
    assert {file["kind"][:4] for file in json.loads(output)["files"]} == {kind.lower()[:4]}


def test_the_users_own_scenarios_are_listed_and_a_broken_one_spoils_nothing(cli, home):
    own = home / "scenarios"
    own.mkdir(parents=True)
    (own / "broken.yaml").write_text("title: [")
    (own / "mine.yaml").write_text(COURSE + "title: '[bold]深江'", encoding="utf-8")
    (own / "swerve.yaml").write_text(COURSE)
    broken, mine, hidden = json.loads(cli("list", "scenarios", "--json")[1])[-3:]
    assert "is not valid YAML" in broken["error"]
    assert (mine["name"], mine["error"], hidden["name"]) == ("mine", None, str(own / "swerve.yaml"))
    assert "[bold]深江" in cli("list", "scenarios")[1]
    assert cli("check", "mine")[:2] == (0, "mine: ok (scenario)\n")


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (COURSE, "scenario"),
        ("based_on: cruiser\nmass_kg: 13000", "vessel"),
        ("kind: Hydraulic", "steering"),
        ("based_on: expert\ngaze_m: 30", "pilot"),
    ],
)
def test_check_works_out_what_a_file_is(cli, tmp_path, text, kind):
    (tmp_path / "a.yaml").write_text(text)
    assert cli("check", tmp_path / "a.yaml") == (0, f"{tmp_path / 'a.yaml'}: ok ({kind})\n", "")


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("cuorse: {}", "did you mean `course`"),
        ("lenght_m: 9\nbeam_m: 3\ndraught_m: 1", "did you mean `length_m`"),
        ("based_on: expret\ngaze_m: 30", "did you mean `expert`"),
        ("kind: hydralic", "did you mean `hydraulic`"),
        ("kind: from-the-future\nformat: 2", "newer Helmsway"),
        ("scenarios: [swerve]\nconditons: []", "did you mean `conditions`"),
        ("based_on: a.yaml", "in a circle"),
    ],
)
def test_a_mistake_is_explained_in_the_terms_of_its_own_kind_of_file(cli, tmp_path, text, fix):
    (tmp_path / "a.yaml").write_text(text)
    status, output, messages = cli("check", tmp_path / "a.yaml")
    assert (status, output) == (2, "")
    assert fix in messages


def test_check_goes_on_past_a_bad_file_and_a_warning_is_not_a_failure(cli, tmp_path):
    (tmp_path / "tight.yaml").write_text("course: {waypoints_m: [[0, 0], [20, 0], [20, 20]]}")
    status, output, _ = cli("check", "swreve", tmp_path / "tight.yaml", "five-minutes", "--json")
    bad, tight, study = json.loads(output)["files"]
    assert (status, bad["ok"], tight["ok"], study["kind"]) == (2, False, True, "study")
    assert "did you mean `swerve`" in bad["errors"][0]
    assert "tightest corner" in tight["warnings"][0]


def test_check_draws_a_chart_from_which_places_can_be_read(cli, tmp_path):
    from sim.scenario.loading import load_scenario
    from ui.reports.run_chart import plan_figure

    course, buoy = {"waypoints_m": [[0, 0], [900, 0]]}, {"at_m": [300, 40]}
    (axes,) = plan_figure(load_scenario({"course": course, "buoys": [buoy]})).axes
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("East (m)", "North (m)")
    assert [[40, 300]] in [line.get_xydata().tolist() for line in axes.lines]
    assert {text.get_text(): text.xy for text in axes.texts}["600 m along"] == (0, 600)

    assert cli("check", "berthing", "--plot", tmp_path / "chart.png")[0] == 0
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")
    assert cli("check", "berthing", "swerve", "--plot", tmp_path / "two.png")[0] == 2


def test_a_joystick_on_a_boat_that_cannot_take_it_is_refused_by_every_command(cli, tmp_path):
    boat = tmp_path / "boat.yaml"
    boat.write_text("based_on: cruiser\nsteering: joystick\n")
    for arguments in (
        ("check", str(boat)),
        ("run", "swerve", "--steering", "joystick"),
        ("trial", "imo", "--vessel", str(boat)),
        ("analyse", "stability", "--plant", "cruiser", "--steering", "joystick"),
    ):
        status, output, errors = cli(*arguments)
        assert status != 0
        assert "sideways" in output + errors
