"""Tiles on several cores. numpy releases the interpreter's lock, so threads are enough."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from functools import partial
from typing import TypeVar

from geonet_plugin.core.progress import Progress

Task = TypeVar("Task")
Result = TypeVar("Result")

MOST_WORKERS = 4  # more only wait for the reader and the writer, and hold memory


def in_parallel(work: Callable[[Task], Result], tasks: Iterable[Task]) -> Iterator[Result]:
    """`map`, a few tasks ahead. `tasks` is drawn in the caller's thread, so it may read files."""
    workers = min(os.cpu_count() or 1, MOST_WORKERS)
    pending: deque[Future[Result]] = deque()
    with ThreadPoolExecutor(workers) as pool:
        try:
            for task in tasks:
                pending.append(pool.submit(work, task))
                if len(pending) > workers:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        finally:
            for future in pending:
                future.cancel()


def side_by_side(works: Sequence[Callable[[Progress], Result]], progress: Progress) -> list[Result]:
    """For work on arrays alone whose single steps take seconds. Each runs in a thread, so a
    cancellation returns at once, and the work ends by itself at its next report."""
    done, abandoned = [0.0] * len(works), False

    def report(number: int, fraction: float) -> None:
        if abandoned:
            raise CancelledError
        done[number] = fraction

    pool = ThreadPoolExecutor(len(works))
    try:
        futures = [pool.submit(work, partial(report, at)) for at, work in enumerate(works)]
        while wait(futures, 0.1).not_done:
            progress(sum(done) / len(done))
        return [future.result() for future in futures]
    finally:
        abandoned = True
        pool.shutdown(wait=False)
