import json

import pytest


def figures(cli, *arguments, status=0):
    code, out, _ = cli("trial", *arguments, "--json")
    assert code == status
    return json.loads(out)


def test_turning_gives_the_tankers_circle_to_port(cli):
    found = figures(cli, "turning", "--vessel", "kvlcc2", "--rudder", -35, "--rudder-rate", 2.32)
    assert (found["advance_l"], found["tactical_diameter_l"]) == pytest.approx(
        (3.245, 3.250), rel=0.01
    )
    assert found["side"] == "port"
    assert (
        min(
            found[key]
            for key in ("transfer_l", "steady_radius_m", "steady_drift_deg", "speed_loss")
        )
        > 0
    )


def test_a_zigzag_can_switch_at_zero_with_her_own_gear(cli):
    arguments = ("--vessel", "fukae-maru", "--rudder", 20, "--switch", 0, "--speed-kn", 9.05)
    found = figures(cli, "zigzag", *arguments)
    # Hirota's full-scale trial. 8 % and 15 % are the acceptance limits of docs/validation.md: the
    # wider is for what goes as the square of the rate of turn, which doubles a relative error.
    keys = ("swing_deg", "period_s", "mean_square_rudder_deg2", "nomoto_k_per_s", "nomoto_t_s")
    assert [found[key] for key in keys] == pytest.approx([25, 40, 242.6, 0.11, 5.5], rel=0.08)
    keys = ("mean_square_yaw_rate_deg2_s2", "speed_loss")
    assert [found[key] for key in keys] == pytest.approx([1.851, 0.099], rel=0.15)
    assert len(found["overshoots_deg"]) == 4


def test_a_spiral_too_narrow_to_cross_her_loop_still_finds_it(cli):
    narrow = figures(cli, "spiral", "--vessel", "coaster", "--rudder", 1)
    assert not narrow["directionally_stable"]
    assert narrow["loop_width_deg"] > 2  # which is why ±1° never turns her the other way


def test_imo_passes_the_tanker_and_makes_a_poster_of_one_page(cli, tmp_path):
    found = figures(cli, "imo", "--vessel", "kvlcc2", "--plot", tmp_path / "poster.pdf")
    assert found["passed"]
    assert found["standard_applies"]
    assert [each["limit"] for each in found["criteria"]] == [4.5, 5, 2.5, 20, 40, 25, 15]
    assert b"/Count 1" in (tmp_path / "poster.pdf").read_bytes()


def test_imo_fails_the_coaster_on_her_overshoots(cli):
    code, out, _ = cli("trial", "imo", "--vessel", "coaster")
    assert code == 1
    assert [line.split()[0] for line in out.splitlines() if "NOT MET" in line] == [
        "10/10",
        "10/10",
        "20/20",
    ]
    assert "ships of 100 m and over" in out


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("turning", "Advance"),
        ("zigzag", "Overshoots"),
        ("spiral", "directionally stable"),
        ("stop", "Track reach"),
    ],
)
def test_each_trial_prints_a_table_and_draws_a_plot(cli, tmp_path, kind, words):
    code, out, _ = cli("trial", kind, "--vessel", "runabout", "--plot", tmp_path / "plot.svg")
    assert code == 0
    assert words in out
    assert "Runabout" in (tmp_path / "plot.svg").read_text(encoding="utf-8")


def test_a_users_vessel_is_tried_with_its_warning_kept_off_the_json(cli, tmp_path):
    (tmp_path / "skiff.yaml").write_text("length_m: 9\nbeam_m: 3\ndraught_m: 0.4\n")
    code, out, messages = cli("trial", "stop", "--vessel", tmp_path / "skiff.yaml", "--json")
    assert (code, json.loads(out)["vessel"]) == (0, "skiff")
    assert "outside the regression's range" in messages


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("turning --rudder 0", "other than 0"),
        ("turning --rudder 50", "only to 35"),
        ("turning --rudder nan", "only to 35"),
        ("turning --speed-kn 90", "from 1.6 to 19.0 kn"),
        ("stop --speed-kn nan", "approach speed"),
        ("zigzag --rudder-rate 0", "more than 0"),
        ("zigzag --switch 400", "0° to 180°"),
        ("turning --depth-m 0.3", "her draught"),
        ("turning --vessel crusier", "did you mean `cruiser`"),
        ("turning --steering direct --rudder-rate 3", "--steering"),
        ("imo --plot poster.docx", ".png"),
        ("turning --vessel runabout --rudder 0.01", "did not complete"),
        ("zigzag --vessel coaster --rudder 1 --switch 20", "could not check her swing"),
    ],
)
def test_bad_input_and_endless_trials_are_refused_in_words(cli, arguments, message):
    code, out, messages = cli("trial", *arguments.split())
    assert (code, out) == (2, "")
    assert message in messages


def test_the_poster_says_when_her_hull_is_a_guess(cli, tmp_path):
    boat, poster = tmp_path / "light.yaml", tmp_path / "poster.svg"
    boat.write_text("{length_m: 20, beam_m: 5.4, draught_m: 1.5, mass_kg: 48000}")
    messages = cli("trial", "imo", "--vessel", boat, "--plot", poster)[2]
    assert "light.yaml, line 1: block coefficient is 0.29" in messages
    assert "so this is a guess" in poster.read_text(encoding="utf-8")
