"""Long work reports the fraction done to one callback, which may raise to cancel it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Progress = Callable[[float], None]
Item = TypeVar("Item")


def silent(fraction: float) -> None:
    """For callers who do not watch."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """The callback of a step that takes the whole from `start` to `end`."""
    return lambda fraction: progress(start + (end - start) * fraction)


def reporting(items: Sequence[Item], progress: Progress) -> Iterator[Item]:
    """The items, with the share done reported before each."""
    for done, item in enumerate(items):
        progress(done / len(items))
        yield item
