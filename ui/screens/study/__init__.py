"""The screens that take a participant through a study."""
