"""`analyse`: the steering lab."""

import typer

commands = typer.Typer()
