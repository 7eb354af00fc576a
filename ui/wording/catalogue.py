"""Finds the gettext catalogue of the player's language."""

import gettext
from pathlib import Path

from sim.files.places import shipped

DOMAIN = "helmsway"


def load_catalogue(folder: Path | None = None) -> gettext.NullTranslations:
    """`LANGUAGE/LC_MESSAGES/helmsway.mo` in the folder, for the language that the system names.

    English needs no file. It is used for any language that has none.
    """
    return gettext.translation(DOMAIN, folder or shipped("assets/locale"), fallback=True)
