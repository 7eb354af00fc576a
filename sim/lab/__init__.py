"""Control analyses of a vessel, her steering and her helmsman."""
