"""Calls into the library on a thread of their own.

Python runs signal handlers only between its own instructions, and drops what a ctypes callback
raises. So the caller waits here, where Ctrl-C reaches it, and its callbacks run here too.
"""

from __future__ import annotations

import atexit
import os
import queue
import threading
from collections.abc import Callable, Iterator
from typing import Any

from ._library import Handle

_POLL_SECONDS = 0.05  # for a signal that was delivered to another thread
_PARTING_SECONDS = 0.1  # the longest wait for a call that was canceled
_BACKLOG = 256  # messages that a call may be ahead of its reader
_END = object()

_running: set[Task] = set()


class Task:
    def __init__(self, handle: Handle) -> None:
        self._handle = handle
        self._messages: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._room: queue.SimpleQueue[None] = queue.SimpleQueue()  # a token for each message read
        self._sent = 0
        self._abandoned = False
        self._thread: threading.Thread | None = None
        self._failure: BaseException | None = None
        self.code: int | None = None
        self.callbacks: list[object] = []  # kept alive for as long as the call lasts

    def send(self, message: object) -> bool:
        """For the callbacks. False if nobody reads any more."""
        self._messages.put(message)
        self._sent += 1
        if self._sent > _BACKLOG and not self._abandoned:
            self._room.get()
        return not self._abandoned

    def run(self, function: Callable[..., int], *arguments: object) -> Iterator[Any]:
        """Yields what the call sends. Whoever stops reading early must abandon the task."""
        self._thread = threading.Thread(target=self._work, args=(function, arguments),
                                        name="mwclique", daemon=True)
        self._thread.start()
        process = os.getpid()
        while True:
            try:
                message = self._messages.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                if os.getpid() != process:
                    raise RuntimeError("a search cannot go on in a forked process") from None
                continue
            if message is _END:
                break
            self._room.put(None)
            yield message
        if self._failure is not None:
            raise self._failure
        self._handle.check(self.code or 0)

    def abandon(self, patience: float | None = _PARTING_SECONDS) -> None:
        self._abandoned = True
        self._handle.cancel()
        thread = self._thread
        if thread is None or not thread.is_alive():
            return
        self._room.put(None)
        # The garbage collector may close an enumeration from inside that very thread.
        if thread is not threading.current_thread():
            thread.join(patience)

    def _work(self, function: Callable[..., int], arguments: tuple[object, ...]) -> None:
        _running.add(self)
        try:
            self.code = function(self._handle.pointer, *arguments)
        except BaseException as failure:
            self._failure = failure
        finally:
            self.callbacks.clear()
            _running.discard(self)
            self._messages.put(_END)


@atexit.register
def _end_all() -> None:
    """No search may call back into an interpreter that is shutting down."""
    for task in list(_running):
        task.abandon(None if task.callbacks else _PARTING_SECONDS)


os.register_at_fork(after_in_child=_running.clear)
