import numpy as np
import pytest

from sim.base.maths import relative_size
from ui.audio.effects import EFFECT_NAMES, effect
from ui.audio.timbre import timbre_by_size
from ui.audio.voices import CEILING, EngineLevels, Levels, Voices, engine_loops, noise_loops
from ui.audio.waves import RATE_HZ, Loop, Oscillator, tone

BLOCK = 3072
LOUDEST = Levels(
    (EngineLevels(1, 1.2, 1),), 1, 1, speed=1.3, planing=1, swell=1.5, wind=1.3, horn=1
)


def heard(levels, length_m=12.5, engine=1.0, other=1.0, blocks=16):
    voices = Voices(length_m, timbre_by_size(length_m))
    return np.concatenate([voices.block(BLOCK, levels, engine, other)[:, 0] for _ in range(blocks)])


def running(revs, load=0.0):
    return Levels((EngineLevels(1, revs, load),))


def strongest_hz(wave):
    spectrum = np.abs(np.fft.rfft(wave * np.hanning(len(wave))))
    return spectrum.argmax() * RATE_HZ / len(wave)


def sharpest_bend(wave):
    """A click is a jump, which the second difference picks out from any smooth sound."""
    return np.abs(np.diff(wave, 2)).max()


def test_the_engines_pitch_rises_in_step_with_the_shaft():
    shafts = [0.4, 0.6, 0.8, 1.0]
    pitches = [strongest_hz(heard(running(shaft), other=0)) for shaft in shafts]
    # The spectrum's lines are 0.9 Hz apart, and the governor hunts by about 0.4 %.
    assert pitches[-1] == pytest.approx(timbre_by_size(12.5).firing_hz, abs=1.5)
    assert np.diff(pitches) == pytest.approx([0.14 * pitches[-1]] * 3, abs=1.5)


def test_a_larger_vessel_sounds_deeper_but_a_small_loudspeaker_can_still_play_her():
    waves = [heard(running(1, 0.6), size, other=0) for size in (5, 12.5, 320)]
    powers = [np.abs(np.fft.rfft(wave)) ** 2 for wave in waves]
    hz = np.fft.rfftfreq(len(waves[0]), 1 / RATE_HZ)
    centres = [np.average(hz, weights=power) for power in powers]
    assert centres == sorted(centres, reverse=True)
    assert powers[-1][hz > 150].sum() > 0.1 * powers[-1].sum()


@pytest.mark.parametrize(
    ("length_m", "low", "high"), [(12, 250, 700), (80, 130, 350), (320, 70, 200)]
)
def test_the_horn_is_in_the_collision_regulations_band(length_m, low, high):
    assert low < strongest_hz(heard(Levels(horn=1), length_m)) < high


@pytest.mark.parametrize("name", ["speed", "swell", "wind", "thruster", "stern_thruster"])
def test_each_level_makes_it_louder(name):
    sizes = [heard(Levels(**{name: level}), blocks=4).std() for level in (0.0, 0.5, 1.0)]
    assert sizes[0] < sizes[1] < sizes[2]


@pytest.mark.parametrize("length_m", [2, 12.5, 500])
def test_everything_at_once_neither_clips_nor_shrieks(length_m):
    wave = heard(LOUDEST, length_m)
    power = np.abs(np.fft.rfft(wave)) ** 2
    assert np.abs(wave).max() < CEILING
    assert power[np.fft.rfftfreq(len(wave), 1 / RATE_HZ) > 5000].sum() < 0.002 * power.sum()


def test_no_volume_is_silence():
    assert not heard(LOUDEST, engine=0, other=0, blocks=2).any()


def test_the_wildest_changes_make_no_click():
    voices = Voices(12.5, timbre_by_size(12.5))
    steps = [(LOUDEST, 1), (Levels((EngineLevels(),)), 1), (LOUDEST, 1), (LOUDEST, 0)] * 5
    blocks = [voices.block(BLOCK, levels, volume, volume)[:, 0] for levels, volume in steps]
    assert sharpest_bend(np.concatenate([[0, 0], *blocks])) < 1.2 * sharpest_bend(heard(LOUDEST))


def test_every_loop_joins_its_own_start():
    boat, ship = (engine_loops(timbre_by_size(length_m)) for length_m in (12.5, 320))
    for wave in (*noise_loops(), *boat, *ship, tone(1, 0.5)):
        seam = np.concatenate([wave[-2:], wave[:2]])
        assert sharpest_bend(seam) <= 1.01 * sharpest_bend(wave)


def test_blocks_of_a_loop_and_of_an_oscillator_run_on_from_each_other():
    loop = Loop(np.arange(10.0))
    assert np.concatenate([loop.take(n) for n in (7, 3, 8, 7)]).tolist() == [
        n % 10 for n in range(25)
    ]
    oscillator = Oscillator(1, np.sin(np.linspace(0, 2 * np.pi, 2048, endpoint=False)))
    wave = np.concatenate([oscillator.take(np.full(1000, 440.0))[0] for _ in range(5)])
    assert wave == pytest.approx(np.sin(2 * np.pi * 440 * np.arange(1, 5001) / RATE_HZ), abs=2e-6)


@pytest.mark.parametrize("name", EFFECT_NAMES)
def test_an_effect_starts_and_ends_in_silence_and_leaves_room_for_the_boat(name):
    for length_m in (2.0, 12.5, 500.0):
        wave = effect(name, relative_size(length_m))
        assert np.abs(wave[[0, 1, -2, -1]]).max() < 1e-4
        assert 0.05 < np.abs(wave).max() < 1 - CEILING
        assert len(wave) < 2 * RATE_HZ
