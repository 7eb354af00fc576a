"""Lists and checks files of every format that Helmsway has."""
