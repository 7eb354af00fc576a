"""`python main.py ARGS` is `helmsway ARGS`."""

from ui.cli.app import main

if __name__ == "__main__":
    main()
