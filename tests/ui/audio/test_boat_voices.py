"""What each boat sounds like when she is sailed, by her spectrum and her levels."""

import numpy as np
import pytest

from sim.base.messages import english
from sim.sailing.simulation import Simulation
from sim.scenario.loading import load_scenario
from sim.vessel.command import Command
from ui.audio.soundscape import Soundscape
from ui.audio.timbre import timbre_of
from ui.audio.voices import CEILING, Voices
from ui.audio.waves import RATE_HZ

BLOCK = 5 * 882  # five steps
NEUTRAL, FULL = Command(0, 0), Command(0, 1)


class Aboard:
    def __init__(self, vessel, speed_kn=0, **keys):
        keys |= {"course": {"waypoints_m": [[0, 0], [9000, 0]]}, "start": {"speed_kn": speed_kn}}
        self.run = Simulation(load_scenario({"vessel": vessel, **keys}))
        spec = self.run.scenario.vessel
        self.soundscape = Soundscape(self.run.snapshot())
        self.voices = Voices(spec.length_m, timbre_of(spec), spec.screws)
        self.captions = []

    def listen(self, seconds, command, engine=1.0, other=0.0):
        blocks = []
        for _ in range(round(10 * seconds)):
            for _ in range(5):
                snapshot = self.run.snapshot(self.run.step(command))
                self.captions += map(english, self.soundscape.hear(snapshot, 0.02))
            blocks.append(self.voices.block(BLOCK, self.soundscape.levels, engine, other))
        return np.concatenate(blocks)


def spectrum(wave):
    return np.fft.rfftfreq(len(wave), 1 / RATE_HZ), abs(
        np.fft.rfft(wave * np.hanning(len(wave)))
    ) ** 2


def centre_hz(wave):
    hz, power = spectrum(wave[:, 0])
    return np.average(hz, weights=power)


def test_an_outboard_is_higher_than_a_big_diesel_and_a_small_diesel_thuds():
    boats = [Aboard(*each) for each in (("yacht", 7), ("twin-cruiser", 30), ("runabout", 30))]
    yacht, diesels, outboard = (centre_hz(boat.listen(2, FULL)) for boat in boats)
    assert 1.3 * yacht < diesels < outboard / 1.3


def test_a_users_boat_gets_a_voice_from_her_figures():
    size = {"type": "planing", "length_m": 7, "beam_m": 2.5, "draught_m": 0.5, "power_kw": 130}
    petrol, diesel = (
        timbre_of(Aboard(size | {"propeller": {"drive": drive}}).run.scenario.vessel)
        for drive in ("outboard", "sterndrive")
    )
    assert petrol.firing_hz > 1.5 * diesel.firing_hz
    assert (petrol.turbo_hz, diesel.turbo_hz > 1000) == (0, True)


@pytest.mark.parametrize("vessel", ["runabout", "twin-cruiser", "yacht", "catamaran"])
def test_she_ticks_over_in_neutral_and_at_full_power_does_not_clip(vessel):
    idle, full = Aboard(vessel).listen(1, NEUTRAL), Aboard(vessel, 7).listen(2, FULL, other=1.0)
    assert 0.02 < idle.std() < full.std()
    hz, power = spectrum(idle[:, 0])
    assert power[hz > 150].sum() > 0.25 * power.sum()  # for a small loudspeaker
    assert np.abs(full).max() < 0.9 * CEILING


def test_twins_run_at_slightly_different_speeds_one_in_each_ear():
    wave = Aboard("twin-cruiser", 22).listen(4, None)
    left, right = (hz[power.argmax()] for hz, power in map(spectrum, wave.T))
    assert 0.4 < abs(left - right) < 4.0  # the beat, in Hz


def test_the_engine_labours_on_the_hump_and_frees_on_the_plane():
    boat, loads = Aboard("runabout"), {}
    for _ in range(200):
        boat.listen(0.1, Command(0, 0.75))
        loads[round(boat.soundscape.last.trim_deg, 1)] = boat.soundscape.levels.engines[0]
    hump, plane = loads[max(loads)], boat.soundscape.levels.engines[0]
    assert hump.load > 1.5 * plane.load
    assert hump.revs < plane.revs


def test_the_hull_hisses_on_the_plane():
    hump, plane = (Aboard("runabout", kn).listen(1, None, engine=0, other=1) for kn in (9, 25))
    assert centre_hz(plane) > 1.3 * centre_hz(hump)


def test_each_gear_has_its_own_caption_unless_they_go_in_together():
    boat = Aboard("catamaran")
    for command in (NEUTRAL, Command(0, 0, split=0.1), NEUTRAL, Command(0, 0.1)):
        boat.listen(1, command)
    assert boat.captions == [
        "[port gear clunks ahead]",
        "[starboard gear clunks astern]",
        "[gear to neutral]",
        "[gear clunks ahead]",
    ]


@pytest.mark.parametrize(
    ("trigger", "command"),
    [({"at_s": 1}, NEUTRAL), ({"at_m": [12, 0], "within_m": 10}, Command(0, 0.6))],
)
def test_a_failed_engine_falls_silent_on_its_own_side(trigger, command):
    boat = Aboard("twin-cruiser", 5, faults=[{"what": "engine", "side": "port", **trigger}])
    boat.listen(5, command)
    left, right = boat.listen(1, command).std(axis=0)
    assert left < 0.4 * right
    assert [each for each in boat.captions if "st" in each.split()[-1]] == ["[port engine stops]"]
