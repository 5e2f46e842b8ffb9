"""One-dimensional search. SciPy has it too, but takes longer to import than `check` takes to run."""

from collections.abc import Callable


def bisect(holds: Callable[[float], bool], good: float, bad: float, precision: float = 1e-10) -> float:
    """The last point on the way from `good` to `bad` at which the condition still holds."""
    while abs(bad - good) > precision:
        middle = (good + bad) / 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good
