"""`study`: experiments on people."""

import typer

commands = typer.Typer()
