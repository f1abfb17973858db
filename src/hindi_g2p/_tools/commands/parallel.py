"""Spreads work over processes, in order and in bounded memory."""

import itertools
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from hindi_g2p._errors import G2PError

Item = TypeVar("Item")
Result = TypeVar("Result")
_work: list[Callable[[Any], Any]] = []


def batches(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    remaining = iter(items)
    return iter(lambda: list(itertools.islice(remaining, size)), [])


def in_order(work: Callable[[Item], Result], items: Iterable[Item], jobs: int) -> Iterator[Result]:
    """`work` is pickled once for each process, so that its cache lasts."""
    if jobs == 1:
        yield from map(work, items)
        return
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from multiprocessing import get_context

    pending: deque[Future[Result]] = deque()
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _start, (work,))
    try:
        for item in items:
            # A process inherits this setting, and so ignores Ctrl-C even while it starts.
            handler = signal.signal(signal.SIGINT, signal.SIG_IGN) if len(pending) < jobs else None
            pending.append(pool.submit(_do, item))
            if handler:
                signal.signal(signal.SIGINT, handler)
            if len(pending) > 2 * jobs:
                yield pending.popleft().result()
        yield from (future.result() for future in pending)
    except BrokenExecutor:
        raise G2PError("a worker process died; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(work: Callable[[Any], Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _work.append(work)


def _do(item: Any) -> Any:
    return _work[0](item)
