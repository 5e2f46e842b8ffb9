"""The time that files carry."""

import os
from datetime import UTC, datetime

from beltcad.errors import InputError


def timestamp() -> datetime:
    """SOURCE_DATE_EPOCH, or else the epoch itself: the clock would make each build's bytes differ."""
    try:
        return datetime.fromtimestamp(int(os.environ.get("SOURCE_DATE_EPOCH") or 0), UTC)
    except (ValueError, OverflowError, OSError):
        raise InputError("SOURCE_DATE_EPOCH", "must be whole seconds since 1970; set it so, or unset it") from None
