"""Hands work to this machine's cores or to a Dask cluster, and gives the results back in order."""

import asyncio
import os
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from sim.base.errors import InputError
from sim.base.processes import end_with_parent
from sim.base.version import PHYSICS_VERSION, PROGRAM_VERSION
from sim.files.arguments import refusal

T = TypeVar("T")
_CONNECT_S = 3.0
_ANSWER_S = 5.0  # to connect and be answered; it must be longer than `_CONNECT_S`
_FIRST_WORKER_S = 10.0
_QUEUED_PER_THREAD = 4  # cases sent ahead, so that no worker stands idle


def check_jobs(jobs: int | None) -> None:
    if jobs is not None and not (isinstance(jobs, int) and 1 <= jobs <= 1024):
        raise refusal("jobs", jobs, "must be a whole number from 1 to 1024")


def on_cores(
    work: Callable[..., T], calls: Iterable[tuple[Any, ...]], count: int, jobs: int | None
) -> Generator[T, None, None]:
    """The result of `work` for each call, from `jobs` processes or else one for each core.

    `calls` is read only a little ahead of the results. The workers end if this process is killed.
    """
    from joblib import Parallel, cpu_count, delayed

    parallel = Parallel(
        max(min(jobs or cpu_count(), count), 1),
        backend="loky",  # whose workers are this process's own children
        return_as="generator",
        initializer=end_with_parent,
        initargs=(os.getpid(),),
    )
    results = parallel(delayed(work)(*arguments) for arguments in calls)
    try:
        for result in results:  # noqa: UP028  (`yield from` would close it before `finally`)
            yield result
    except BrokenExecutor:
        raise InputError("a worker was killed, perhaps for want of memory") from None
    finally:
        with warnings.catch_warnings(action="ignore"):  # that work in hand is being dropped
            results.close()


@contextmanager
def cluster_at(address: str) -> Iterator[Any]:
    """A Dask client whose workers are known to run this version of Helmsway."""
    try:
        from distributed import Client, KilledWorker
        from distributed.client import ClosedClientError
    except ImportError:
        raise refusal(
            "scheduler", None, "needs Dask, which comes with the `cluster` extra"
        ) from None
    try:
        with ThreadPoolExecutor(1) as thread:  # this one may be running a notebook's event loop
            answers = thread.submit(asyncio.run, _answers_as_a_scheduler(address)).result()
        client = Client(address, timeout=_CONNECT_S, set_as_default=False) if answers else None
    except Exception as error:  # each of Dask's transports fails in its own way
        raise refusal("scheduler", address, f"cannot be reached ({error})") from None
    if client is None:
        problem = "does not answer as a Dask scheduler; is it the dashboard's port, or a worker's?"
        raise refusal("scheduler", address, problem)
    with client:
        try:
            client.wait_for_workers(1, timeout=_FIRST_WORKER_S)
        except TimeoutError:
            raise refusal("scheduler", address, "has no workers") from None
        for worker, theirs in client.run(_version_probe()).items():
            if theirs != (PROGRAM_VERSION, PHYSICS_VERSION):
                problem = f"its worker {worker} needs Helmsway {PROGRAM_VERSION} installed"
                raise refusal("scheduler", address, problem)
        try:
            yield client
        except (CancelledError, ClosedClientError, KilledWorker, OSError) as error:
            problem = f"was lost ({type(error).__name__}); the same command will resume"
            raise refusal("scheduler", address, problem) from None


async def _answers_as_a_scheduler(address: str) -> bool:
    """Whether a Dask scheduler is at this address.

    Dask's own timeout only covers connecting. After that it would wait for ever for a reply.
    """
    from distributed import Security, rpc
    from distributed.comm import CommClosedError

    secured = Security().get_connection_args("client")
    async with rpc(address, timeout=_CONNECT_S, connection_args=secured) as peer:
        try:
            identity = await asyncio.wait_for(peer.identity(), _ANSWER_S)
        # Dask reads another program's first bytes as the size of a message.
        except (TimeoutError, CommClosedError, MemoryError, OverflowError, ValueError):
            return False
    return "workers" in identity


def _version_probe() -> Callable[[], tuple[str, int] | None]:
    """A function that gives a worker's versions of the program and the physics.

    A local function is sent whole, so even a worker without Helmsway can run it.
    """

    def probe() -> tuple[str, int] | None:
        try:
            from sim.base import version
        except ImportError:
            return None
        return version.PROGRAM_VERSION, version.PHYSICS_VERSION

    return probe


def on_cluster(
    client: Any, work: Callable[..., T], calls: Iterable[tuple[Any, ...]]
) -> Generator[T, None, None]:
    waiting: deque[Any] = deque()
    for arguments in calls:
        waiting.append(client.submit(work, *arguments, pure=False))
        # Asked each time, because a cluster may grow.
        while len(waiting) > _QUEUED_PER_THREAD * max(sum(client.nthreads().values()), 1):
            yield waiting.popleft().result()
    while waiting:
        yield waiting.popleft().result()
