"""What holds for every vessel with every mechanism, under any helm, throttle and weather."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from support.fleet import (
    STEERINGS,
    VESSELS,
    Sailing,
    altered,
    entered,
    fitted,
    long_step_s,
    rates_of,
    vessel,
)

from sim.plant.frames import NO_LOAD
from sim.plant.trim import top_speed_m_s
from sim.vessel.build import build_vessel


def energies_j(sailing):
    inertia, (u, v, r) = sailing.physics.vessel.inertia, sailing.motions.T[3:]
    turning = 2.0 * inertia.coupling_kg_m * v * r + inertia.yaw_kg_m2 * r * r
    return 0.5 * (inertia.surge_kg * u * u + inertia.sway_kg * v * v + turning)


def random_velocity(draw, spec):
    speed_m_s = 0.25 * spec.service_speed_kn
    u, v, turn = (draw.uniform(-speed_m_s, speed_m_s) for _ in range(3))
    return u, 0.4 * v, turn / spec.length_m


def random_sea(draw, spec):
    period_s = draw.uniform(1.0, 2.0) * math.sqrt(min(spec.length_m, 50.0))
    wind_kn = draw.uniform(0.0, 35.0)
    return {
        "wind": {"speed_kn": wind_kn, "gust_kn": wind_kn + 10, "from_deg": draw.uniform(0, 360)},
        "waves": {
            "height_m": 0.05 * period_s**2,
            "period_s": period_s,
            "from_deg": draw.uniform(0, 360),
        },
        "depth_m": spec.draught_m * draw.choice((1.1, 1.5, 3.0, 1000.0)),
    }


def random_twin_controls(draw):
    names = ("split", "stern_thruster", "rudder_split")
    return {name: draw.choice((0.0, draw.uniform(-1, 1))) for name in names}


def assert_no_jump(plant, start, end):
    """Halve the way between two states, keeping the half that changes more. A jump would stay."""

    def rates(state):
        du, dv, dr = rates_of(plant, *state, NO_LOAD, 0.0)
        return du, dv, dr * plant.hull.length_m

    def between(share):
        return [a + share * (b - a) for a, b in zip(start, end, strict=True)]

    line = [rates(between(i / 40)) for i in range(41)]
    size = max(math.hypot(*each) for each in line)
    # The third difference all but hides a smooth slope, and shows where a jump could be.
    worst = int(np.linalg.norm(np.diff(line, 3, axis=0), axis=1).argmax())
    low, high = worst / 40, (worst + 3) / 40
    for _ in range(30):
        middle = 0.5 * (low + high)
        ends = [rates(between(share)) for share in (low, middle, high)]
        low, high = (low, middle) if math.dist(*ends[:2]) > math.dist(*ends[1:]) else (middle, high)
    # A square root, as where the race overcomes sternway, is steep but leaves far less than this.
    assert math.dist(rates(between(low)), rates(between(high))) < 1e-4 * size


@pytest.mark.parametrize("steering", STEERINGS)
@pytest.mark.parametrize("name", VESSELS)
def test_every_vessel_with_every_mechanism_behaves(name, steering):
    draw, spec = random.Random(f"{name} {steering}"), vessel(name)
    gear, step_s = fitted(steering, spec), min(long_step_s(spec), 0.2)
    start, sea = random_velocity(draw, spec), random_sea(draw, spec)
    orders = [
        (
            draw.uniform(40, 200) * step_s,
            *(draw.choice((-1, 0, 1, draw.uniform(-1, 1))) for _ in "htb"),
        )
        for _ in range(8)
    ]
    wild = Sailing(spec, start, gear=gear, step_s=step_s, **sea)
    weather, set_m_s = wild.physics.weather, np.array([draw.uniform(-2, 2), draw.uniform(-2, 2)])
    north_m_s, east_m_s = set_m_s.tolist()
    moving = replace(
        weather,
        current_north_m_s=north_m_s,
        current_east_m_s=east_m_s,
        wind_north_m_s=weather.wind_north_m_s + north_m_s,
        wind_east_m_s=weather.wind_east_m_s + east_m_s,
    )
    carried = Sailing(spec, start, gear=gear, step_s=step_s, weather=moving, depth_m=sea["depth_m"])
    for order in orders:
        twins = random_twin_controls(draw)
        wild.hold(*order, **twins)
        carried.hold(*order, **twins)

    # Finite and bounded. A following sea can surf a boat somewhat past her top speed.
    plant, motions = wild.physics.vessel, wild.motions
    speeds_m_s = np.abs(motions[:, 3:] * (1.0, 1.0, 0.5 * spec.length_m))
    assert speeds_m_s.max() < 1.3 * top_speed_m_s(plant)
    assert all(abs(state.steering.rudder_rad) <= plant.stock.max_rad for state in wild.states)
    assert np.isfinite([(b.steering.reaction_n_m, b.fuel_l) for b in wild.states]).all()

    # A current that the air shares is a change of inertial frame: only rounding differs.
    motions[:, :2] += np.outer(step_s * np.arange(len(motions)), set_m_s)
    assert carried.motions == pytest.approx(motions, abs=1e-6)

    # Left alone in calm water, wherever her helm is put, she only loses energy.
    alone = Sailing(spec, start, gear=gear, step_s=step_s, depth_m=sea["depth_m"])
    for seconds, helm, _, _ in orders[:4]:
        alone.hold(seconds, helm)
    assert (np.diff(energies_j(alone)) < 0.0).all()

    # Forces do not jump between regimes: ahead and astern, fast and slow, either way of the screw.
    for _ in range(4):
        states = [
            (
                *random_velocity(draw, spec),
                draw.uniform(-1, 1) * plant.engine.max_rev_s,
                draw.uniform(-0.6, 0.6),
            )
            for _ in range(2)
        ]
        assert_no_jump(plant, *states)


@pytest.mark.parametrize("name", VESSELS)
@pytest.mark.parametrize("along", range(4))
def test_no_force_jumps_as_a_speed_or_the_shaft_passes_through_zero(name, along):
    plant, draw = build_vessel(vessel(name)), random.Random(along)
    for _ in range(12):
        state = [*random_velocity(draw, vessel(name)), draw.uniform(-1, 1) * plant.engine.max_rev_s]
        state = [draw.choice((0.0, value)) for value in state] + [0.5]
        below, above = (
            rates_of(plant, *state[:along], nudge, *state[along + 1 :], NO_LOAD, 0.0)
            for nudge in (-1e-8, 1e-8)
        )
        assert below == pytest.approx(above, abs=1e-5)


LEGS = {"type": "planing", "length_m": 8, "beam_m": 2.8, "draught_m": 0.6, "screws": 2}


@pytest.mark.parametrize("name", [*VESSELS[:-1], "twin outboards"])
def test_mirrored_orders_give_a_mirrored_track(name):
    spec = entered(**LEGS, power_kw=300) if name == "twin outboards" else vessel(name)
    # A single screw's mirror image is of the other hand.
    mirror = spec if spec.screws == 2 else altered(name, propeller={"hand": "left"})
    draw, ours, theirs = random.Random(name), Sailing(spec), Sailing(mirror)
    for _ in range(10):
        seconds = draw.uniform(50, 200) * ours.physics.step_s
        helm, throttle, thruster = (draw.uniform(-1, 1) for _ in range(3))
        twins = random_twin_controls(draw)
        ours.hold(seconds, helm, throttle, thruster, **twins)
        # Legs that are steered apart are their own mirror image.
        twins |= {"split": -twins["split"], "stern_thruster": -twins["stern_thruster"]}
        theirs.hold(seconds, -helm, throttle, -thruster, **twins)
    assert np.ptp(ours.motions[:, 2]) > 0.05
    # The two screws' loads are added in the other order, so rounding differs.
    assert theirs.motions * (1, -1, -1, 1, -1, -1) == pytest.approx(ours.motions, abs=1e-8)
    assert theirs.states[-1].attitude.heel_rad == pytest.approx(-ours.states[-1].attitude.heel_rad)


@pytest.mark.parametrize("name", VESSELS[:4])
def test_from_top_speed_in_neutral_she_only_loses_energy_and_nothing_jumps(name):
    plant, draw = build_vessel(vessel(name)), random.Random(name)
    top_m_s = top_speed_m_s(plant)
    coasting = Sailing(name, (top_m_s, 0, 0))
    for _ in range(12):
        coasting.hold(1.5, draw.choice((-1, 0, 1)))
    assert (np.diff(energies_j(coasting)) < 0.0).all()
    for _ in range(6):  # through the hump, and through the limit of power
        states = [
            (
                speed_m_s,
                *random_velocity(draw, vessel(name))[1:],
                draw.uniform(0, 1) * plant.engine.max_rev_s,
                draw.uniform(-0.6, 0.6),
            )
            for speed_m_s in (-0.2 * top_m_s, top_m_s)
        ]
        assert_no_jump(plant, *states)
