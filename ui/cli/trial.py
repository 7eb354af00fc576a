"""`trial`: sea trials."""

import typer

commands = typer.Typer()
