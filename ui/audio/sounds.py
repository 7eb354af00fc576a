"""All that the game asks of sound. With no device it is silent, and still gives captions."""

import contextlib
from collections import deque

import pygame

from sim.scenario.spec import Scenario
from sim.vessel.step import Sample
from ui.audio.effects import effect
from ui.audio.soundscape import GEAR_CAPTIONS, Soundscape
from ui.audio.speaker import Speaker
from ui.audio.voices import Voices

_CAPTIONS = {"contact": "[hull bumps]", "line": "[line creaks]", "alarm": "[alarm sounds]"}
_SIZED = ("contact", "line", "gear")  # these are deeper on a larger vessel
_USUAL_LENGTH_M = 12.5
_HARD_CONTACT = 0.6


def _share(value: float) -> float:
    return min(value, 1.0) if value > 0.0 else 0.0


class Sounds:
    def __init__(self) -> None:
        self._speaker: Speaker | None = None
        with contextlib.suppress(pygame.error, NotImplementedError):
            self._speaker = Speaker()
        self._engine_volume = self._effects_volume = 1.0
        self._soundscape: Soundscape | None = None
        self._voices: Voices | None = None
        self._length_m = _USUAL_LENGTH_M
        self._horn_owed = False
        self._captions: deque[str] = deque(maxlen=8)

    def set_volumes(self, master: float, engine: float, effects: float) -> None:
        """Each from 0 to 1. `effects` is all but the engine and the thruster."""
        self._engine_volume = _share(master) * _share(engine)
        self._effects_volume = _share(master) * _share(effects)

    def follow(self, scenario: Scenario, sample: Sample, dt_s: float) -> None:
        """Call it every frame of a run or a replay, with the latest sample and the frame's time."""
        listener = self._soundscape
        if listener is None or listener.scenario is not scenario or sample.t_s < listener.last.t_s:
            listener = self._soundscape = Soundscape(scenario, sample)
        if scenario.vessel.length_m != self._length_m:
            self._length_m, self._voices = scenario.vessel.length_m, None
        for caption in listener.hear(sample, dt_s):
            self._captions.append(caption)
            if caption in GEAR_CAPTIONS.values():
                self._sound("gear", self._engine_volume * (0.4 if "neutral" in caption else 1.0))
        self._horn_owed |= bool(sample.horn)  # a toot may be shorter than a block

        speaker = self._live_speaker()
        if speaker is None or not speaker.wants_block():
            return
        self._voices = self._voices or Voices(self._length_m)
        if speaker.has_stopped():
            self._voices.restart()
        levels = listener.levels._replace(horn=float(self._horn_owed))
        volumes = self._engine_volume, self._effects_volume
        speaker.feed(self._voices.block(speaker.block_samples, levels, *volumes))
        self._horn_owed = False

    def hush(self) -> None:
        """Fade out the boat, until the next `follow`. Chimes ring on."""
        self._soundscape, self._horn_owed = None, False
        if self._speaker is not None:
            self._speaker.rest()

    def play(self, name: str, strength: float = 1.0) -> None:
        """One of the short sounds in `effects`, at a strength from 0 to 1."""
        if name in _CAPTIONS:
            hard = name == "contact" and strength > _HARD_CONTACT
            self._captions.append("[hull crashes]" if hard else _CAPTIONS[name])
        self._sound(name, self._effects_volume * _share(strength))

    def take_captions(self) -> list[str]:
        """The boat's sounds since the last call, in words."""
        captions = list(dict.fromkeys(self._captions))
        self._captions.clear()
        return captions

    def close(self) -> None:
        if speaker := self._live_speaker():
            speaker.close()
        self._speaker = None

    def _live_speaker(self) -> Speaker | None:
        """None too once pygame has been shut down."""
        return self._speaker if self._speaker and pygame.mixer.get_init() else None

    def _sound(self, name: str, gain: float) -> None:
        if speaker := self._live_speaker():
            speaker.play(gain * effect(name, self._length_m if name in _SIZED else _USUAL_LENGTH_M))
