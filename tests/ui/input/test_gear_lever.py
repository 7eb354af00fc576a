"""One lever, a step at a time."""

import pytest

from ui.input.gear_lever import GearLever, PlainLever, TickOver

STEP_S = 0.02
CRUISER = TickOver(120 / 950, 120 / 950 / 0.7)
YACHT = TickOver(0.28, 0.35)


def push(lever, amount, seconds, analogue=False, then_s=0.2):
    """The throttle at each step of a push. It is then let go."""
    seen = []
    for _ in range(round(seconds / STEP_S)):
        lever.push(amount, analogue, STEP_S)
        seen.append(lever.throttle)
    for _ in range(round(then_s / STEP_S)):
        lever.push(0.0, False, STEP_S)
    return seen


def real(lever, travel):
    lever.set_by_real_lever(travel)
    return lever.throttle


@pytest.mark.parametrize("tap_s", [0.02, 0.12, 0.38])
@pytest.mark.parametrize(("amount", "analogue"), [(1, False), (1, True), (0.2, True)])
def test_a_tap_gives_tick_over_at_once_and_another_gives_neutral(tap_s, amount, analogue):
    lever = GearLever(0.0, CRUISER)
    for way, throttle in ((1, CRUISER.ahead), (-1, 0), (-1, -CRUISER.astern), (1, 0)):
        assert set(push(lever, way * amount, tap_s, analogue)) == {throttle}


def test_the_revs_rise_from_the_first_step_beyond_tick_over_and_finely_by_key():
    lever = GearLever(0.0, YACHT)
    push(lever, 1, 0.1)
    seen = push(lever, 1, 0.1)
    assert YACHT.ahead < seen[0] < seen[-1] < YACHT.ahead + 0.02
    assert push(lever, 1, 2)[-1] == 1


def test_a_held_push_rests_at_tick_over_and_never_sweeps_through_neutral():
    seen = push(GearLever(1.0, CRUISER), -1, 6)
    assert seen.count(CRUISER.ahead) * STEP_S > 0.3
    assert not any(0 < each < CRUISER.ahead for each in seen)
    assert min(seen) == seen[-1] == 0


def test_a_trembling_trigger_does_not_click_again():
    lever = GearLever(CRUISER.ahead, CRUISER)
    for amount in (0.1, 0.05) * 20:
        push(lever, -amount, 0.06, True, then_s=0)
    assert lever.throttle == 0


def test_a_stick_that_springs_back_past_its_centre_does_not_undo_the_click():
    lever = GearLever(0.0, CRUISER)
    push(lever, 1, 0.1, True, then_s=0)
    push(lever, -0.3, 0.04, True)
    assert lever.throttle == CRUISER.ahead


@pytest.mark.parametrize("amount", [0.3, 1, -0.2])
def test_above_tick_over_a_trigger_moves_it_as_it_moves_a_plain_lever(amount):
    geared, plain = GearLever(0.5, CRUISER), PlainLever(0.5)
    assert push(geared, amount, 1, True) == pytest.approx(push(plain, amount, 1, True))


@pytest.mark.parametrize("travel", [0.13, 0.4, 1, -0.19, -0.7, -1])
def test_above_tick_over_the_cruisers_throttle_is_a_real_levers_travel(travel):
    assert real(GearLever(0.0, CRUISER), travel) == pytest.approx(travel)


@pytest.mark.parametrize("tick_over", [CRUISER, YACHT, TickOver(0.02, 0.03)])
def test_a_real_lever_has_a_short_notch_at_tick_over_and_no_dead_travel_after_it(tick_over):
    lever = GearLever(0.0, tick_over)
    seen = [real(lever, step / 100) for step in range(101)]
    opened = [each for each in seen if each > tick_over.ahead]
    assert (seen[1], seen[-1]) == (0, pytest.approx(1))
    assert 5 <= seen.count(tick_over.ahead) <= 9
    assert opened == sorted(set(opened))
    assert opened[0] < tick_over.ahead + 0.012


def test_a_real_lever_does_not_chatter_at_the_edge_of_neutral():
    lever = GearLever(0.0, CRUISER)
    edge = next(step / 1000 for step in range(200) if real(lever, step / 1000))
    assert real(lever, edge - 0.01) == CRUISER.ahead
    assert real(lever, edge - 0.03) == real(lever, edge - 0.01) == 0
