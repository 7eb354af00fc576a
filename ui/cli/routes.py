"""`import` and `export`."""

import typer

commands = typer.Typer()
