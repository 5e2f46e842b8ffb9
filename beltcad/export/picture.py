"""A shaded picture of solids, drawn with numpy alone: no GPU and no display."""

import io
from collections.abc import Sequence

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from beltcad.contact import Floats
from beltcad.export.triangles import Triangles, triangles
from beltcad.geometry.part import Part
from beltcad.measure import bulk

_WIDTH, _HEIGHT, _MARGIN = 1300, 860, 12
_LIGHT = np.array([0.12, 0.5, 0.86])
_EYE = np.array([-0.5, 0.34, 0.8])
"""Towards the viewer. Axes lie along Z and gravity along −Y, so Y is up."""


def picture(parts: Sequence[Part], axis: Sequence[float] = (0, 0, 1)) -> bytes:
    """A PNG. `axis` is the direction that the parts turn about."""
    solid = [part for part in parts if part.shape.Solids()]
    size = bulk.size(cq.Compound.makeCompound([part.placed for part in solid]))
    meshes: dict[int, Triangles] = {}
    view = _view(np.array(axis, dtype=float))
    points, tints, labels = [], [], []
    for number, part in enumerate(solid):
        if id(part.shape) not in meshes:
            meshes[id(part.shape)] = triangles(part.shape, size / 1500, 0.9)
        mesh = meshes[id(part.shape)]
        vertices = (mesh.vertices + part.offset) @ view.T
        points.append(vertices[mesh.corners])
        tints.append(_shade(vertices, mesh.corners)[mesh.corners])
        labels.append(mesh.faces * len(solid) + number)
    corners = np.concatenate(points)
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    scale = min((_WIDTH - 2 * _MARGIN) / (high - low)[0], (_HEIGHT - 2 * _MARGIN) / (high - low)[1])
    width, height = ((high - low)[:2] * scale).astype(int) + 2 * _MARGIN
    label, tint, depth = _rasterise(
        (corners - low) * scale + _MARGIN, np.concatenate(tints), np.concatenate(labels), width, height
    )

    colours = np.array([part.colour for part in solid], dtype=np.float32)
    pixels = np.where(
        label[..., None] < 0, np.float32(1), colours[label % len(solid)] * tint[..., None] + 0.12 * tint[..., None] ** 6
    )
    edge = np.zeros(label.shape, dtype=bool)
    edge[1:] |= (label[1:] != label[:-1]) | (np.abs(np.diff(depth, axis=0)) > 40)
    edge[:, 1:] |= (label[:, 1:] != label[:, :-1]) | (np.abs(np.diff(depth, axis=1)) > 40)
    pixels[edge] *= 0.55
    image = Image.fromarray((255 * pixels[::-1].clip(0, 1)).astype(np.uint8))
    for part in (part for part in parts if not part.shape.Solids()):
        _draw_line(image, [(view @ point.toTuple() - low) * scale + _MARGIN for point in _along(part)])
    stream = io.BytesIO()
    image.save(stream, "PNG", compress_level=3)
    return stream.getvalue()


def _view(axis: Floats) -> Floats:
    """Rows: right, up and towards the viewer."""
    across = np.cross(np.eye(3)[2 if abs(axis[1]) > 0.9 else 1], axis)
    across = across / np.linalg.norm(across)
    up = np.cross(axis, across)
    eye = _EYE @ np.array([across, up, axis]) / np.linalg.norm(_EYE)
    right = np.cross(up, eye) / np.linalg.norm(np.cross(up, eye))
    return np.array([right, np.cross(eye, right), eye])


def _shade(vertices: Floats, corners: NDArray[np.intp]) -> Floats:
    a, b, c = np.moveaxis(vertices[corners], 1, 0)
    facets = np.cross(b - a, c - a)
    normals = np.column_stack(
        [np.bincount(corners.ravel(), np.repeat(facets[:, i], 3), len(vertices)) for i in range(3)]
    )
    normals = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    return np.asarray(0.5 + 0.58 * (normals @ _LIGHT).clip(0, 1))


def _spread(counts: NDArray[np.intp]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """For counts 2, 3: owners 0 0 1 1 1 and steps 0 1 0 1 2."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - np.repeat(np.cumsum(counts) - counts, counts)


def _rasterise(
    corners: Floats, tints: Floats, labels: NDArray[np.intp], width: int, height: int
) -> tuple[np.ndarray, ...]:
    """A z-buffer over all triangles at once: each pixel's label (−1 for none), tint and depth."""
    first, second = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    area = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
    front = area > 1e-9
    corners, tints, labels = corners[front], tints[front], labels[front]
    first, second, area = first[front], second[front], area[front]

    def plane(values: Floats) -> Floats:
        """Rows of the constant, and the slopes along x and y."""
        one, two = values[:, 1] - values[:, 0], values[:, 2] - values[:, 0]
        along_x, along_y = (
            (one * second[:, 1] - two * first[:, 1]) / area,
            (two * first[:, 0] - one * second[:, 0]) / area,
        )
        return np.array([values[:, 0] - along_x * corners[:, 0, 0] - along_y * corners[:, 0, 1], along_x, along_y])

    bottom = np.ceil(corners[..., 1].min(axis=1)).astype(np.intp)
    owner, step = _spread(np.ceil(corners[..., 1].max(axis=1)).astype(np.intp) - bottom)
    y = bottom[owner] + step
    left, right = np.full(len(y), np.inf), np.full(len(y), -np.inf)
    for side in range(3):
        (x0, y0), (x1, y1) = corners[owner, side, :2].T, corners[owner, side - 1, :2].T
        meets = (y0 <= y) != (y1 <= y)
        x = x0 + (y - y0) * (x1 - x0) / np.where(meets, y1 - y0, 1)
        left, right = np.where(meets, np.minimum(left, x), left), np.where(meets, np.maximum(right, x), right)
    start = np.ceil(np.minimum(left, width)).astype(np.intp)
    line, step = _spread((np.ceil(np.maximum(right, 0)).astype(np.intp) - start).clip(min=0))

    constant, along_x, along_y = plane(corners[..., 2])[:, owner]
    depth = (constant + along_x * start + along_y * y)[line] + along_x[line] * step
    nearest = np.full(width * height, -1, dtype=np.int64)
    np.maximum.at(
        nearest, (y * width + start)[line] + step, (depth.clip(0, 8000) * 4096).astype(np.int64) << 32 | owner[line]
    )
    seen = np.flatnonzero(nearest >= 0)
    triangle = nearest[seen] & 0xFFFFFFFF
    constant, along_x, along_y = plane(tints)[:, triangle]
    label, tint = np.full(width * height, -1), np.zeros(width * height, dtype=np.float32)
    label[seen], tint[seen] = labels[triangle], constant + along_x * (seen % width) + along_y * (seen // width)
    return tuple(values.reshape(height, width) for values in (label, tint, nearest >> 44))


def _along(part: Part) -> list[cq.Vector]:
    return [point for edge in part.placed.Edges() for point in edge.positions(np.linspace(0, 1, 40).tolist())]


def _draw_line(image: Image.Image, points: list[Floats]) -> None:
    ImageDraw.Draw(image).line([(x, image.height - y) for x, y, _ in points], fill=(50, 50, 55), width=3, joint="curve")
