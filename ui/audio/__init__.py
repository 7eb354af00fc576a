"""Sound, all of it made by the program."""
