"""The path of a taut tape round an outline: its convex hull, with a straight bridge over each hollow."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from beltcad.planar.roots import root
from beltcad.planar.track import Piece, Points

_SHALLOW = 1e-6
"""A hollow shallower than this share of the outline's size is the noise of a file's numbers."""

Place = tuple[int, float]
"""A piece and a parameter on it."""


def taut(pieces: Sequence[Piece]) -> list[Piece]:
    points = np.concatenate([piece.points for piece in pieces])
    places = [(index, float(t)) for index, piece in enumerate(pieces) for t in piece.t]
    tangents, corners = np.concatenate([piece.tangents for piece in pieces]), _hull(points)
    depth = _SHALLOW * float(np.abs(points).max())
    bridges = []
    for first, last in zip(corners, [*corners[1:], corners[0] + len(points)], strict=True):
        under = points[np.arange(first, last + 1) % len(points)]
        if (
            len(under) > 2
            and ((under - under[0]) / (under[-1] - under[0])).imag.max() * abs(under[-1] - under[0]) > depth
        ):
            bridges.append(_bitangent(pieces, places, tangents, first, last % len(points)))
    if not bridges:
        return list(pieces)
    track = []
    for (leave, land), (next_leave, _) in zip(bridges, bridges[1:] + bridges[:1], strict=True):
        track.append(Piece.line(_point(pieces, leave), _point(pieces, land), bridge=True))
        if abs(_point(pieces, land) - _point(pieces, next_leave)) > depth:
            track += _stretch(pieces, land, next_leave, depth)
    return track


def _hull(points: Points) -> list[int]:
    """Indices of the hull's vertices in the outline's order, by Andrew's monotone chain."""
    plain = points.tolist()
    order = np.lexsort((points.imag, points.real)).tolist()
    found: set[int] = set()
    for sweep in (order, order[::-1]):
        chain: list[int] = []
        for index in sweep:
            while len(chain) > 1:
                corner = plain[chain[-1]]
                if ((corner - plain[chain[-2]]).conjugate() * (plain[index] - corner)).imag > 0:
                    break
                chain.pop()
            chain.append(index)
        found.update(chain)
    return sorted(found)


def _point(pieces: Sequence[Piece], place: Place) -> complex:
    return pieces[place[0]].at(place[1])[0]


def _bitangent(
    pieces: Sequence[Piece], places: list[Place], tangents: Points, first: int, last: int
) -> tuple[Place, Place]:
    """Move both ends of a chord between samples to where it touches the curve. Each pass squares the error."""
    leave, land = places[first], places[last]
    for _ in range(4):
        chord = _point(pieces, land) - _point(pieces, leave)
        leave, land = (_support(pieces, places, tangents, end, chord / abs(chord)) for end in (first, last))
    return leave, land


def _support(pieces: Sequence[Piece], places: list[Place], tangents: Points, sample: int, way: complex) -> Place:
    """The point near a sample that lies farthest to the right of a direction."""

    def drift(piece: Piece, t: float) -> float:
        return (piece.at(t)[1] / way).imag

    options = [places[sample]]
    for before in ((sample + offset) % len(places) for offset in range(-2, 2)):
        index, start = places[before]
        if before + 1 < len(places) and places[before + 1][0] == index:
            out, back = (tangents[before : before + 2] / way).imag.tolist()
            if out < 0 <= back:
                options.append(
                    (index, root(partial(drift, pieces[index]), (start, out), (places[before + 1][1], back), 1e-11))
                )
    return min(reversed(options), key=lambda place: (_point(pieces, place) / way).imag)


def _stretch(pieces: Sequence[Piece], start: Place, end: Place, least: float) -> list[Piece]:
    """The outline from one place on to another."""
    steps = (end[0] - start[0]) % len(pieces)
    own = pieces[start[0]].t
    if steps == 0 and (end[1] - start[1]) * (own[-1] - own[0]) < 0:
        steps = len(pieces)
    parts = []
    for step in range(steps + 1):
        piece = pieces[(start[0] + step) % len(pieces)]
        part = piece.between(start[1] if step == 0 else piece.t[0], end[1] if step == steps else piece.t[-1])
        if np.abs(np.diff(part.points)).sum() > least:
            parts.append(part)
    return parts
