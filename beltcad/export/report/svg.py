"""Line charts and scale drawings as inline SVG.

Matplotlib would do, but importing it takes longer than all the rest of a build.
"""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from markupsafe import Markup, escape

WIDTH = 440
BLUE, ORANGE, GREEN, RED, GREY, INK = "#1f63b5", "#c96a00", "#1c7c54", "#b3261e", "#8a8f98", "#1d2127"
_FONT = 13
_LETTER = 7.2


@dataclass(frozen=True)
class Figure:
    svg: Markup
    caption: str


class Canvas:
    """Pixels as x + iy, with y downwards. Labels are placed last, each where it covers least."""

    def __init__(self, height: float, width: float = WIDTH) -> None:
        self.width, self.height = width, height
        self._shapes: list[str] = []
        self._labels: list[tuple[complex, str, str, complex]] = []
        self._taken: list[tuple[complex, complex]] = []
        self._ink: list[complex] = []

    def place(self, point: complex) -> complex:
        return point

    def line(
        self, points: Iterable[complex], colour: str, width: float = 2, *, dash: bool = False, fill: str = "none"
    ) -> None:
        placed = list(map(self.place, points))
        if width > 1 and colour != "none":
            for start, end in pairwise(placed):
                steps = 1 + min(int(abs(end - start) / 6), 100)
                self._ink += [start + (end - start) * step / steps for step in range(steps)]
        listed = " ".join(f"{at.real:.1f},{at.imag:.1f}" for at in placed)
        style = f'fill="{fill}" stroke="{colour}" stroke-width="{width}" stroke-linejoin="round"'
        dashes = ' stroke-dasharray="6 4"' if dash else ""
        self._shapes.append(f'<polyline points="{listed}" {style}{dashes}/>')

    def dot(self, point: complex, colour: str, radius: float = 4.5, *, outline: str = "#fff") -> None:
        at = self.place(point)
        self._shapes.append(
            f'<circle cx="{at.real:.1f}" cy="{at.imag:.1f}" r="{radius:.1f}" fill="{colour}" stroke="{outline}"/>'
        )
        if radius < 8:
            self._taken.append((at, complex(radius, radius)))

    def text(
        self, at: complex, words: str, colour: str = INK, anchor: str = "middle", *, upright: bool = False
    ) -> None:
        """At a pixel, whatever the scale."""
        turn = f' transform="rotate(-90 {at.real:.1f} {at.imag:.1f})"' if upright else ""
        where = f'x="{at.real:.1f}" y="{at.imag + 4.5:.1f}" text-anchor="{anchor}"'
        half = complex(len(words) * _LETTER / 2, _FONT / 2 + 1)
        centre = at + half.real * {"start": 1, "middle": 0, "end": -1}[anchor]
        self._taken.append((centre, 1j * half.conjugate() if upright else half))
        self._shapes.append(f'<text {where} fill="{colour}"{turn}>{escape(words)}</text>')

    def label(self, point: complex, words: str, colour: str = INK, towards: complex = -1j) -> None:
        """Beside a point, by preference in a direction on the page."""
        self._labels.append((self.place(point), words if len(words) < 25 else f"{words[:23]}…", colour, towards))

    def _place_labels(self) -> None:
        for at, words, colour, towards in self._labels:
            half = complex(len(words) * _LETTER / 2, _FONT / 2 + 1)
            options = []
            for reach in (6, 20, 36):
                for turn in (0, 1, -1, 2, -2, 3, -3, 4):
                    way = cmath.rect(1, cmath.phase(towards) + turn * math.pi / 4)
                    centre = at + reach * way + complex(way.real * half.real, way.imag * half.imag)
                    x = min(max(centre.real, half.real), self.width - half.real)
                    options.append(complex(x, min(max(centre.imag, half.imag), self.height - half.imag)))
            centres = np.array(options)[:, None]
            places, sizes = np.array([(-1e6j, 0j), *self._taken]).T
            apart = centres - places
            across, down = (half + sizes).real - np.abs(apart.real), (half + sizes).imag - np.abs(apart.imag)
            covered = (across.clip(min=0) * down.clip(min=0)).sum(axis=1)
            apart = centres - np.array([-1e6j, *self._ink])
            crossed = ((np.abs(apart.real) < half.real) & (np.abs(apart.imag) < half.imag)).any(axis=1)
            best = int(np.argmin(covered + 10 * crossed))
            if covered[best] < 15:  # a crowded label is left to the tables
                self.text(options[best], words, colour)

    def figure(self, caption: str) -> Figure:
        self._place_labels()
        head = f'<svg viewBox="0 0 {self.width:.0f} {self.height:.0f}" role="img" aria-label="{escape(caption)}">'
        return Figure(Markup(f"{head}{''.join(self._shapes)}</svg>"), caption)


class Scene(Canvas):
    """Millimetres to one scale, with y upwards."""

    def __init__(self, extent: Sequence[complex], margin: float = 44) -> None:
        xs, ys = [point.real for point in extent], [point.imag for point in extent]
        self._middle = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
        self.scale = min((WIDTH - 2 * margin) / (max(xs) - min(xs)), (400 - 2 * margin) / (max(ys) - min(ys)))
        super().__init__((max(ys) - min(ys)) * self.scale + 2 * margin)

    def place(self, point: complex) -> complex:
        return ((point - self._middle) * self.scale).conjugate() + complex(self.width, self.height) / 2

    def disc(self, centre: complex, radius: float) -> None:
        self.dot(centre, "#eef1f5", max(radius * self.scale, 1), outline=GREY)

    def arrow(self, start: complex, pixels: complex, colour: str, words: str = "") -> None:
        """`pixels` is its direction in the scene and its length on the page."""
        tip, barb = start + pixels / self.scale, 8 * pixels / abs(pixels) / self.scale
        self.line([start, tip - barb], colour)
        self.line([tip, tip - barb * (1 + 0.4j), tip - barb * (1 - 0.4j), tip], colour, 1, fill=colour)
        self._taken += [(self.place(start + (tip - start) * share), 3 + 3j) for share in (0.3, 0.6, 0.9)]
        if words:
            self.label(tip, words, colour, pixels.conjugate())


class Chart(Canvas):
    """Axes that take in the given values; y starts from zero."""

    def __init__(self, x_title: str, xs: Sequence[float], y_title: str, ys: Sequence[float]) -> None:
        super().__init__(290)
        x_ticks, y_ticks = _ticks(min(xs), max(xs)), _ticks(0, 1.04 * max(ys))
        self.low, self.high = complex(min(xs), 0), complex(max(max(xs), min(xs) + 1e-9), y_ticks[-1])
        self._legend = 62.0
        for y in y_ticks:
            self.line([complex(self.low.real, y), complex(self.high.real, y)], GREY if y == 0 else "#e3e6ea", 1)
            self.text(
                self.place(complex(self.low.real, y)) - 6, f"{y:.4g}" if y < 1e4 else f"{y / 1000:.4g}k", anchor="end"
            )
        for x in (x for x in x_ticks if self.low.real - 1e-9 <= x <= self.high.real + 1e-9):
            self.line([complex(x, 0), complex(x, -0.015 * self.high.imag)], GREY, 1)
            self.text(self.place(complex(x, 0)) + 14j, f"{x:.6g}")
        self.text(complex(240, 280), x_title)
        self.text(complex(8, 135), y_title, upright=True)

    def place(self, point: complex) -> complex:
        span, offset = self.high - self.low, point - self.low
        return complex(62 + 362 * offset.real / span.real, 248 - 220 * offset.imag / span.imag)

    def series(
        self, xs: Iterable[float], ys: Iterable[float], colour: str, name: str = "", *, dash: bool = False
    ) -> None:
        self.line(map(complex, xs, ys), colour, dash=dash)
        if name:
            self.key(name, colour)

    def key(self, name: str, colour: str) -> None:
        self._shapes.append(f'<rect x="{self._legend:.0f}" y="6" width="12" height="9" fill="{colour}"/>')
        self.text(complex(self._legend + 16, 10), name, anchor="start")
        self._legend += 26 + _LETTER * 0.95 * len(name)


def _ticks(low: float, high: float) -> list[float]:
    span = max(high - low, 1e-9)
    power = 10.0 ** math.floor(math.log10(span / 6))
    step = next(power * factor for factor in (1, 2, 5, 10) if span <= 6 * power * factor)
    return [step * index for index in range(math.floor(low / step), math.ceil((low + span) / step - 1e-9) + 1)]
