"""Everything that needs no screen. The public names are in `helmsway`."""
