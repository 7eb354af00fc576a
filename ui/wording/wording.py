"""The one place where the game turns a `Text` into what the player reads."""

from gettext import NullTranslations

from sim.base.messages import Authored, English, Message, Quantity, count_of, message
from ui.wording import units


class Wording(English):
    """Call it with a `Text`. It translates through a gettext catalogue, and converts units."""

    def __init__(
        self, unit_system: str = "knots", catalogue: NullTranslations | None = None
    ) -> None:
        """`unit_system` is the setting `units`. With no catalogue, the language is English."""
        self.unit_system, self._catalogue = unit_system, catalogue or NullTranslations()

    def template(self, text: Message) -> str:
        if text.plural_key:
            return self._catalogue.ngettext(text.key, text.plural_key, count_of(text))
        if text.context:
            return self._catalogue.pgettext(text.context, text.key)
        return self._catalogue.gettext(text.key)

    def quantity(self, quantity: Quantity, style: str) -> str:
        given = (quantity.lowest, quantity.value)
        written = [format(value, style) for value in given if value is not None]
        *figures, symbol = units.converted(written, quantity.unit, self.unit_system)
        if len(figures) == 1:
            return f"{figures[0]} {symbol}"
        low, high = figures
        return self(message("{low} to {high} {unit}", low=low, high=high, unit=symbol))

    def authored(self, text: Authored) -> str:
        # gettext gives the catalogue's header for an empty key.
        words = text.text and self._catalogue.gettext(text.text)
        return words if text.keeps_units else units.restated(words, self.unit_system)
