"""Standard output and standard error, which may be closed, full, or of any encoding."""

import io
import json
import os
import sys
from contextlib import suppress
from typing import Any

from beltcad.errors import InputError, KernelError
from beltcad.spec.text import readable
from beltcad.version import FORMAT

DONE, CHECK_FAILED, BAD_INPUT, MACHINE_FAILED, INTERRUPTED = 0, 1, 2, 3, 130
"""Exit statuses."""


def prepare() -> None:
    """Redirected text is UTF-8 everywhere. A closed descriptor is filled, or the next file opened would take it."""
    for descriptor in range(3):
        try:
            os.fstat(descriptor)
        except OSError:
            os.open(os.devnull, os.O_RDWR)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")


def say(text: str) -> None:
    if sys.stdout is None:
        raise OSError("standard output is closed")
    print(readable(text), flush=True)


def say_json(tree: Any) -> None:
    say(json.dumps(tree, indent=2))


def refuse(error: BaseException, *, as_json: bool) -> int:
    """Say what went wrong, as far as anything can be said, and return the exit status."""
    status, message, field = MACHINE_FAILED, str(error), None
    if isinstance(error, BrokenPipeError):
        return status
    if isinstance(error, InputError):
        status, field = BAD_INPUT, readable(error.field)
    elif isinstance(error, KeyboardInterrupt):
        status, message = INTERRUPTED, "interrupted; earlier results are as they were"
    elif not isinstance(error, KernelError | OSError):
        if os.environ.get("BELTCAD_DEBUG"):
            raise error
        message = f"internal fault ({error!r}); please report it. BELTCAD_DEBUG=1 shows where"
    with suppress(OSError):
        if sys.stderr is not None:
            print(f"beltcad: {readable(message)}", file=sys.stderr, flush=True)
    if as_json:
        with suppress(OSError):
            say_json({"format": FORMAT, "ok": False, "error": {"field": field, "message": readable(message)}})
    return status
