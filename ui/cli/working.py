"""What a long command shows on standard error while it works."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from ui.cli.output import complain

ItemT = TypeVar("ItemT")


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function of the count done and the total. The bar appears with its first call."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (label, BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    bar = Progress(*columns, console=Console(stderr=True), redirect_stdout=False)

    def show(done: int, total: int) -> None:
        if not bar.tasks:
            bar.add_task(label, total=total, completed=done)
            bar.start()
        bar.update(bar.task_ids[0], completed=done)

    try:
        yield show
    finally:
        if bar.tasks:
            bar.stop()


@contextmanager
def plain_warnings() -> Iterator[None]:
    """Prints warnings about a vessel or a scenario in the command's own form, each only once."""
    with warnings.catch_warnings():
        warnings.simplefilter("default", UserWarning)
        warnings.showwarning = lambda message, *_, **__: complain("warning", message)
        yield


def tracked(items: Iterable[ItemT], doing: str, total: int | None = None) -> Iterable[ItemT]:
    """The items, with a bar that is shown only on a terminal and goes when they are done."""
    from rich.console import Console
    from rich.progress import track

    console = Console(stderr=True)
    return track(
        items, doing, total, console=console, transient=True, disable=not console.is_terminal
    )


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        complain("warning", message)
