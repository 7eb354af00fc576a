"""The game's colours."""

from dataclasses import dataclass

Colour = tuple[int, int, int] | tuple[int, int, int, int]


@dataclass(frozen=True)
class Theme:
    text: Colour = (240, 245, 250)
    dim: Colour = (156, 176, 196)
    faint: Colour = (70, 92, 116)
    ink: Colour = (8, 20, 34)
    panel: Colour = (7, 19, 34, 214)
    sheet: Colour = (7, 19, 34, 238)  # behind a page of text
    well: Colour = (255, 255, 255, 16)  # the background of a plot or a bar within a panel
    accent: Colour = (255, 200, 80)
    info: Colour = (110, 200, 255)
    port: Colour = (255, 96, 88)
    starboard: Colour = (72, 220, 148)
    good: Colour = (72, 220, 148)
    bad: Colour = (255, 112, 100)


STANDARD = Theme()
# Orange and blue can be told apart with every common kind of colour blindness.
COLOUR_SAFE = Theme(
    accent=(255, 232, 110),
    info=(214, 190, 255),
    port=(255, 132, 32),
    starboard=(86, 190, 255),
    good=(86, 190, 255),
    bad=(255, 132, 32),
)
MEDALS: dict[str, Colour] = {
    "gold": (255, 204, 72),
    "silver": (206, 216, 228),
    "bronze": (214, 140, 84),
}


def mix(first: Colour, second: Colour, share: float) -> tuple[int, int, int]:
    red, green, blue = (round(first[i] + (second[i] - first[i]) * share) for i in range(3))
    return red, green, blue
