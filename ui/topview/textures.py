"""The water's repeating patterns, made from noise."""

import math
from functools import cache

import numpy as np
import pygame
from numpy.typing import ArrayLike, NDArray

TILE_TEXELS = 256
RIPPLE_FRAMES = 72
SHALLOWEST = 2.0
SEA = (20, 92, 126)  # its usual colour: a line is faded by mixing with it
_SHADES = 32
# From deep water to the beach.
_DEPTH_COLOURS = {
    0.0: (8, 62, 100),
    0.2: (10, 84, 120),
    0.45: (20, 124, 144),
    0.7: (62, 170, 166),
    0.88: (128, 206, 184),
    1.0: (186, 226, 196),
}


def packed(rgb: NDArray[np.float64]) -> NDArray[np.uint32]:
    """Colours as the pixels of `surface_of`."""
    red, green, blue = np.moveaxis(np.clip(rgb, 0, 255).astype(np.uint32), -1, 0)
    pixels: NDArray[np.uint32] = red << 16 | green << 8 | blue
    return pixels


def surface_of(pixels: NDArray[np.uint32], alpha: bool = False) -> pygame.Surface:
    """`pixels` is indexed by row, then column."""
    masks = (0xFF0000, 0xFF00, 0xFF, 0xFF000000 if alpha else 0)
    surface = pygame.Surface(pixels.shape[::-1], pygame.SRCALPHA if alpha else 0, 32, masks)
    pygame.surfarray.pixels2d(surface).T[:] = pixels
    return surface


def scatter(
    rows: NDArray[np.float64], columns: NDArray[np.float64], salt: ArrayLike
) -> NDArray[np.float64]:
    """A hash from 0 to 1: it looks random, but is always the same for one cell and salt."""
    return np.asarray(
        np.sin(rows * 127.1 + columns * 311.7 + np.multiply(salt, 74.7)) * 43758.5453 % 1.0
    )


def _wavenumbers(texels: int) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """In cycles a texel: along a slant across the screen, and in all."""
    down, across = np.meshgrid(np.fft.fftfreq(texels), np.fft.rfftfreq(texels), indexing="ij")
    return 0.8 * across + 0.6 * down, np.maximum(np.hypot(down, across), 1e-9)


def _noise(seed: int, shape: tuple[int, ...]) -> NDArray[np.complex128]:
    random = np.random.default_rng(seed)
    return random.normal(size=shape) + 1j * random.normal(size=shape)


@cache
def mottle() -> NDArray[np.int16]:
    """A pattern of light and dark patches, as indices into the second axis of `palette`."""
    along, number = _wavenumbers(2 * TILE_TEXELS)
    spectrum = number**-1.55 * np.exp(-((0.004 / number) ** 2) - (number / 0.12) ** 2)
    field = np.fft.irfft2(_noise(1, number.shape) * spectrum * (0.5 + (along / number) ** 2))
    return np.asarray(
        np.clip((field / field.std() / 5.0 + 0.5) * _SHADES, 0, _SHADES - 1), np.int16
    )


@cache
def palette() -> NDArray[np.uint32]:
    """The water's colour by shallowness, from 0 to `SHALLOWEST`, and by shade."""
    steps = np.tanh(1.15 * np.linspace(0.0, SHALLOWEST, 512))[:, None]
    shade = np.linspace(-1.0, 1.0, _SHADES)[None, :]
    level = steps + 0.05 * shade * (1.0 - steps)
    channels = zip(*_DEPTH_COLOURS.values(), strict=True)
    rgb = np.stack([np.interp(level, list(_DEPTH_COLOURS), each) for each in channels], axis=-1)
    return packed(rgb * (1.0 + 0.1 * shade * (1.0 - 0.7 * steps))[..., None])


@cache
def _ripple_spectrum() -> tuple[NDArray[np.complex128], NDArray[np.float64]]:
    along, number = _wavenumbers(TILE_TEXELS)
    band = number**-0.7 * np.exp(-((0.045 / number) ** 2) - (number / 0.36) ** 2)
    slopes = _noise(2, number.shape) * band * (0.12 + np.abs(along / number) ** 3)
    # Each goes at about its deep-water speed, but makes whole turns, so that the frames loop.
    turns = np.round(7.0 * np.sqrt(number)) * np.sign(along)
    return slopes / np.fft.irfft2(slopes).std(), turns


@cache
def _glints() -> NDArray[np.uint32]:
    slope = np.linspace(-4.0, 4.0, 256)[:, None]
    sheen = np.clip(slope + 1.6, 0.0, None) ** 1.25 * (1.8, 4.0, 4.4)
    return packed(sheen + np.clip(slope - 2.2, 0.0, None) ** 1.3 * (40, 46, 42))


def make_ripples() -> None:
    """Fill the cache with every frame of the ripples, so that a run need not stop to make one."""
    for frame in range(RIPPLE_FRAMES):
        ripples(frame)


@cache
def ripples(frame: int) -> pygame.Surface:
    """One frame of the ripples, as light to add to the water."""
    slopes, turns = _ripple_spectrum()
    field = np.fft.irfft2(slopes * np.exp(-1j * turns * (math.tau * frame / RIPPLE_FRAMES)))
    return surface_of(_glints()[np.clip(field * 32.0 + 128.0, 0, 255).astype(np.intp)])
