"""A file as people really save and type it gives the same scenario as a clean one."""

import codecs
import unicodedata

import pytest
from support.manual import EXAMPLES

from sim.base.errors import InputError
from sim.files.document import read_document
from sim.scenario.loading import load_scenario

CLEAN = """\
title: 深江丸ガイド
steering: by-wire-assist
start:
  east_m: -10.5
  heading_deg: 45
course:
  waypoints_m: [[0, 0], [600, 0]]
"""
COURSE = "course: {waypoints_m: [[0, 0], [600, 0]]}\n"


@pytest.fixture
def load(tmp_path):
    def load(text):
        path = tmp_path / "mine.yaml"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return load_scenario(path)

    return load


@pytest.fixture
def refusal(load, tmp_path):
    def refusal(text):
        with pytest.raises(InputError) as caught:
            load(text)
        return str(caught.value).replace(str(tmp_path / "mine.yaml"), "FILE")

    return refusal


SAVED = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16, big end first": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "Shift JIS": CLEAN.encode("cp932"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "decomposed": unicodedata.normalize("NFD", CLEAN),
    "other case": CLEAN.replace("by-wire-assist", "By Wire_Assist").replace("east_m", "East-M"),
    "full width": CLEAN.replace("45", "４５").replace("by-", "ｂｙ-").replace("\n  ", "\n\u3000"),
    "word processor": CLEAN.replace("-10", "−10").replace(" ", "\xa0"),
    "code fence": f"```yaml\n{CLEAN}```\n",
    "document marks": f"---\n{CLEAN}...\n",
    "quoted number": CLEAN.replace("45", '"45"'),
    "marked number": CLEAN.replace("45", "{assumed: 45}"),
    "empty heading": CLEAN + "land:\n",
}


@pytest.mark.parametrize("how", SAVED)
def test_however_it_was_saved_it_is_the_same_scenario(load, how):
    scenario = load(SAVED[how])
    assert (scenario.title, scenario.steering.name) == ("深江丸ガイド", "by-wire-assist")
    assert (scenario.start.east_m, scenario.start.heading_deg) == (-10.5, 45)


def test_western_accents_from_an_old_editor(load):
    assert load((COURSE + "title: Détroit à l'été").encode("cp1252")).title == "Détroit à l'été"


@pytest.mark.parametrize(
    ("written", "meant"), [("045", 45), ("090", 90), ("000", 0), ("1e-3", 0.001), ("+.5", 0.5)]
)
def test_numbers_are_read_as_sailors_write_them(load, written, meant):
    assert load(f"{COURSE}start: {{heading_deg: {written}}}").start.heading_deg == meant


@pytest.mark.parametrize("word", ["no", "on", "1:30", "045", "2024-01-02", "1.10", "="])
def test_text_stays_as_it_was_typed(load, word):
    assert load(f"{COURSE}title: {word}").title == word


def test_a_seed_with_a_leading_zero_is_decimal_and_a_switch_may_be_a_word(load):
    scenario = load(f"{COURSE}seed: 010\nshow_course: No")
    assert (scenario.seed, scenario.show_course) == (10, False)


def test_anchors_and_merges_work(load):
    text = """buoys:
  - &red {kind: port, at_m: [50, -20]}
  - {<<: *red, at_m: [90, -20]}
  - {<<: [{kind: starboard}, *red]}
"""
    assert [(buoy.kind, buoy.at_m[0]) for buoy in load(COURSE + text).buoys] == [
        ("port", 50),
        ("port", 90),
        ("starboard", 50),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("pilot:\n  gaze: 40", "line 3: pilot.gaze: 40: unknown key; did you mean `gaze_m`?"),
        ("vesel: cruiser", "line 2: vesel: cruiser: unknown key; did you mean `vessel`?"),
        ("vessel: crusier", "line 2: there is no vessel named `crusier`; did you mean `cruiser`?"),
        ("pilot: {kind: human}", "line 2: pilot.kind: human: is not known"),
        ("pilot: {gaze_m: -1}", "line 2: pilot.gaze_m: -1: must be more than 0"),
        (
            "duration_s: 1:30",
            "line 2: duration_s: 1:30: is not a number; for minutes and seconds, write 90",
        ),
        ("duration_s: 1,5", "line 2: duration_s: 1,5: is not a number; use a point"),
        (
            "duration_s: 1,500",
            "line 2: duration_s: 1,500: is not a number; use no commas, as in 1500 or 1.500",
        ),
        ("duration_s: 2 min", "line 2: duration_s: 2 min: is not a number; write it with no unit"),
        ("duration_s: no", "line 2: duration_s: no: is not a number"),
        ("duration_s: .nan", "line 2: duration_s: .nan: is not a number"),
        ("start: {east_m: inf}", "line 2: start.east_m: inf: must be"),
        ("start: {east_m: 1,5}", "line 2: start.5: is not a key; write decimals with a point"),
        ("start: {east_m:5}", "line 2: start.east_m:5: is not a key; put a space after the colon"),
        ("start:\n  east_m:", "line 3: start.east_m: has no value"),
        ("seed: 1.5", "line 2: seed: 1.5: is not a whole number"),
        ("endless: maybe", "line 2: endless: maybe: must be true or false"),
        ("seed: 1\nSeed: 2", "line 3: `seed` is given twice, first at FILE, line 2"),
        ("buoys:\n- at_m: [1, 2]\n- at_m: [1]", "line 4: buoys[1].at_m: [1]: needs two numbers"),
        (
            "buoys: [{kind: prot, at_m: [9, 9]}]",
            "line 2: buoys[0].kind: prot: is not known; did you mean `port`?",
        ),
        ("environment:\n  wind: {from_deg: 9}", "line 3: environment.wind.speed_kn: is required"),
        (
            "vessel:\n  drawing:\n    hull_colour: #112233",
            "line 4: vessel.drawing.hull_colour: has no value; give one, or take the line out; "
            "a colour needs quotes",
        ),
        ("format: 2", "line 2: format: 2: is from a newer Helmsway"),
        ("title: *nowhere", "line 2: the alias `*nowhere` has no anchor"),
        ("title: &a [*a]", "line 2: the alias `*a` has no anchor"),
        (
            "title: !!python/name:math.pi",
            "line 2: the tag `tag:yaml.org,2002:python/name:math.pi` is not allowed",
        ),
        ("---\ntitle: Two", "line 3: a second document starts here"),
    ],
)
def test_a_mistake_is_named_by_file_line_key_and_value(refusal, text, message):
    assert refusal(COURSE + text).startswith("FILE, " + message)


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("start:\n\teast_m: 1", "indent with spaces, not tabs"),
        ("title: Drill 1: stop", "put text that holds a colon in quotes"),
        ("title：練習\nseed: 1", "write a plain colon"),
        ("seed 1\ntitle: A", "line 2 needs a colon"),
        ("bollards_m: [[1, 2]\nseed: 1", "the bracket or quote that opens on line 2"),
        ('title: "A\nseed: 1', "the bracket or quote that opens on line 2"),
        ("start:\n    east_m: 1\n  north_m: 2", "check the indentation"),
        (r'vessel: "C:\Users\me\boat.yaml"', "backslashes in single quotes"),
        (r'vessel: "boats\mine.yaml"', "backslashes in single quotes"),
        ("title: \x07", "control characters"),
    ],
)
def test_broken_yaml_comes_with_its_likely_fix(refusal, text, fix):
    assert fix in refusal(COURSE + text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("- a\n- b", "must hold `key: value` lines"),
        ("title: A", "course: is required"),
        (b"\x89PNG\r\n\x1a\n\x81\x8d\xff", "save it as UTF-8"),
    ],
)
def test_a_file_that_is_no_scenario_says_so(refusal, text, cause):
    assert cause in refusal(text)


def test_a_route_given_as_a_scenario_is_sent_to_import():
    with pytest.raises(InputError, match="`helmsway import` makes a scenario"):
        load_scenario(EXAMPLES / "harbour-tour.gpx")


def test_a_path_written_on_windows_is_found_on_any_system(load, tmp_path):
    (tmp_path / "crew").mkdir()
    (tmp_path / "crew" / "slow.yaml").write_text("based_on: expert")
    assert load(COURSE + r"pilot: crew\slow.yaml").pilot.name == "slow"


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    (tmp_path / "folder.yaml").mkdir()
    for name, cause in (("gone.yaml", "there is no such file"), ("folder.yaml", "cannot be read")):
        with pytest.raises(InputError, match=cause):
            load_scenario(tmp_path / name)


def test_several_mistakes_are_given_together_but_not_without_end(refusal):
    lines = refusal(COURSE + "bollards_m:\n" + "- [x, 0]\n" * 20).splitlines()
    assert [line.split(":")[0] for line in lines[:2]] == ["FILE, line 3", "FILE, line 4"]
    assert lines[8:] == ["and 12 more"]


def test_an_alias_counts_toward_the_nesting_limit(refusal):
    text = f"a: &a {'[' * 30}{']' * 30}\nb: {'[' * 30}*a{']' * 30}"
    assert "nesting limit of 50 deep" in refusal(text)


def test_a_number_too_small_to_square_is_zero(load, refusal):
    waves = "environment: {waves: {height_m: 1e-300, period_s: 4, from_deg: 0}}"
    assert load(COURSE + waves).environment.waves.height_m == 0.0
    assert "1e-300: is too small to tell from 0" in refusal(COURSE + "visibility_m: 1e-300")


def test_a_file_just_within_the_limits_is_read(load):
    text = COURSE + "duration_s: 86400\n#"
    assert load(text + "x" * (5_000_000 - len(text))).duration_s == 86400


def test_each_reading_is_its_own_and_a_file_saved_again_is_read_again(tmp_path):
    path = tmp_path / "a.yaml"
    path.write_text("a: {b: [1]}")
    read_document(path)["a"]["b"].append("2")
    assert read_document(path) == {"a": {"b": ["1"]}}
    path.write_text("a: {b: [3]}")
    assert read_document(path) == {"a": {"b": ["3"]}}
