import json
from collections import Counter
from itertools import pairwise, permutations

import pytest
from support.studies import opened

from sim.study.schedule import balance_of, conditions_of_row, schedule_of_row, williams_square


def named(count):
    return [{"name": f"c{index}"} for index in range(count)]


def test_the_square_of_four_is_williams_own():
    assert williams_square(4) == [[0, 1, 3, 2], [1, 2, 0, 3], [2, 3, 1, 0], [3, 0, 2, 1]]


@pytest.mark.parametrize("count", range(2, 9))
def test_saved_schedules_are_balanced(tmp_path, count):
    study, data = opened(tmp_path, conditions=named(count))
    people = count * (2 if count % 2 else 1)
    for number in range(people):
        data.enrol(study, f"P{people - number}", "participant", "gamepad")

    saved = [json.loads(path.read_text()) for path in data.path.glob("*/sub-*/schedule.json")]
    orders = [[step["condition"] for step in schedule["steps"]] for schedule in saved]
    names, each = study.spec.condition_names, people // count
    assert Counter(pair for order in orders for pair in enumerate(order)) == {
        (place, name): each for place in range(count) for name in names
    }
    assert Counter(pair for order in orders for pair in pairwise(order)) == dict.fromkeys(
        permutations(names, 2), each
    )
    assert balance_of(study.spec, orders).is_even
    assert not balance_of(study.spec, orders[1:]).is_even


def test_a_plain_latin_square_is_not_called_balanced(tmp_path):
    spec = opened(tmp_path, conditions=named(3))[0].spec
    assert not balance_of(
        spec, [["c0", "c1", "c2"], ["c1", "c2", "c0"], ["c2", "c0", "c1"]]
    ).is_even


def test_random_orders_follow_the_seed_and_cover_every_order(tmp_path):
    spec = opened(tmp_path, conditions=named(3), order="random")[0].spec
    orders = [tuple(conditions_of_row(spec, row)) for row in range(1, 601)]
    assert all(60 < count < 140 for count in Counter(orders).values())
    assert set(orders) == set(permutations(spec.condition_names))
    assert orders == [tuple(conditions_of_row(spec, row)) for row in range(1, 601)]
    other = spec.model_copy(update={"seed": 1})
    assert orders != [tuple(conditions_of_row(other, row)) for row in range(1, 601)]


def test_a_fixed_order_is_the_files(tmp_path):
    spec = opened(tmp_path, conditions=named(3), order="fixed")[0].spec
    assert conditions_of_row(spec, 2) == conditions_of_row(spec, 5) == ["c0", "c1", "c2"]


@pytest.mark.parametrize("order", ["williams", "random", "fixed"])
def test_groups_are_level_after_every_block(tmp_path, order):
    spec = opened(tmp_path, conditions=named(3), design="between", order=order)[0].spec
    blocks = [
        [name for row in range(first, first + 3) for name in conditions_of_row(spec, row)]
        for first in range(1, 30, 3)
    ]
    assert all(sorted(block) == ["c0", "c1", "c2"] for block in blocks)
    assert (len(set(map(tuple, blocks))) > 1) == (order == "random")


def test_everything_comes_in_its_place(tmp_path):
    asked = [
        {"name": when.replace("-", "_"), "when": when, "items": [{"text": "?", "scale": [1, 5]}]}
        for when in ("end", "after-condition", "after-trial", "start")
    ]
    practice = [{"scenario": "channel.yaml", "name": "first", "when": "start"}, "channel.yaml"]
    rests = {"between_trials_s": 5, "between_conditions_s": 60}
    study, _ = opened(tmp_path, questionnaires=asked, practice=practice, repeats=2, rests=rests)
    steps = schedule_of_row(study.spec, 2)

    def block(condition, first, rest_s):
        return [
            ("practice", "channel", condition, first, rest_s),
            ("trial", "channel", condition, first + 1, 5),
            ("questionnaire", "after_trial", condition, first + 1, 0),
            ("trial", "channel", condition, first + 2, 5),
            ("questionnaire", "after_trial", condition, first + 2, 0),
            ("questionnaire", "after_condition", condition, None, 0),
        ]

    assert [(s.kind, s.name, s.condition, s.trial, s.rest_s) for s in steps] == [
        ("questionnaire", "start", None, None, 0),
        ("practice", "first", None, 1, 0),
        *block("by-wire", 2, 5),
        *block("hydraulic", 5, 60),
        ("questionnaire", "end", None, None, 0),
    ]
    seeds = [s.seed for row in (1, 2) for s in schedule_of_row(study.spec, row) if s.is_sailed]
    assert len(set(seeds)) == 14


def test_a_seed_that_the_study_sets_holds_for_everyone(tmp_path):
    study, data = opened(tmp_path, set={"seed": 42})
    steps = data.enrol(study, "1", "participant", "gamepad").steps
    assert [study.scenario_of(step).seed for step in steps] == [42, 42]
