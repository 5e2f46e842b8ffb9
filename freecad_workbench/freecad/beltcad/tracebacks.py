"""Only an exception marks an object as in error, and FreeCAD prints its traceback. A refused value should show none."""

from __future__ import annotations

import sys

_limits: list[int | None] = []


def without_traceback(error: Exception) -> Exception:
    """To be raised at once. `allow_tracebacks` must follow when FreeCAD has printed it."""
    if not _limits:
        _limits.append(getattr(sys, "tracebacklimit", None))
    sys.tracebacklimit = 0
    return error


def allow_tracebacks() -> None:
    if _limits:
        limit = _limits.pop()
        del sys.tracebacklimit
        if limit is not None:
            sys.tracebacklimit = limit
