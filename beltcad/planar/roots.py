"""One-dimensional search. SciPy has it too, but takes longer to import than `check` takes to run."""

from collections.abc import Callable


def bisect(holds: Callable[[float], bool], good: float, bad: float, precision: float = 1e-10) -> float:
    """The last point on the way from `good` to `bad` at which the condition still holds."""
    while abs(bad - good) > precision:
        middle = (good + bad) / 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def root(
    function: Callable[[float], float], below: tuple[float, float], above: tuple[float, float], small: float
) -> float:
    """By false position, for a function that is nearly linear between an argument and value on each side of zero."""
    ends = [below, above]
    for _ in range(30):
        (low, short), (high, over) = ends
        argument = low + (high - low) * short / (short - over)
        value = function(argument)
        if abs(value) < small:
            break
        ends[value > 0] = argument, value
    return argument
