"""GLU's quadrics, with the vertices, primitives and order that libGLU 9 draws.

Each is a grid: a row for every stack or loop, and a column for every slice, clockwise from the y axis. The last column
repeats the first with another texture coordinate.
"""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from fixedgl.geometry.grid import Floats, Indices, check_size, numbered, strips, vectors
from fixedgl.geometry.shape import Shape
from fixedgl.state.enums import GL_LINE_STRIP, GL_POINTS, GL_QUAD_STRIP, GL_TRIANGLE_FAN

MAX_SLICES = 239  # libGLU draws no more than this many slices, or stacks of a sphere


class Style(NamedTuple):
    """What a GLU quadric object holds."""

    draw: Literal["fill", "line", "silhouette", "point"] = "fill"
    normals: Literal["smooth", "flat", "none"] = "smooth"
    inside: bool = False
    texture: bool = False

    @property
    def sign(self) -> int:
        return -1 if self.inside else 1


class QuadricError(ValueError):
    """A size or a number of subdivisions for which GLU draws nothing and reports GLU_INVALID_VALUE."""

    def __init__(self, name: str, value: float, allowed: str) -> None:
        super().__init__(f"{name} is {value}; it must be {allowed}")
        self.name = name


class _Run(NamedTuple):
    """glBegin blocks, one a row."""

    mode: int
    points: Indices
    normals: Indices | None = None  # rows of the table of normals, where they are not the points' own


def sphere(style: Style, radius: float, slices: int, stacks: int) -> Shape:
    """A sphere about the origin with its poles on the z axis."""
    _at_least(0, radius=radius)
    _at_least(1, stacks=stacks)
    slices, stacks = _clamped(slices), min(stacks, MAX_SLICES)
    grid = numbered(stacks + 1, slices + 1)
    rows = np.arange(stacks + 1)[:, None]

    def directions(row_shift: float, column_shift: float) -> Floats:
        x, y = _circle(slices, column_shift)
        polar = (rows + row_shift) * (math.pi / stacks)
        across = np.where(rows + row_shift == stacks, 0, np.sin(polar))  # exact, so that the pole is one point
        return vectors(x * across, y * across, np.cos(polar))

    outward = normals = directions(0, 0)
    flat = style.normals == "flat"
    if style.draw == "fill":
        runs = _sphere_surface(style, grid)
        if flat:
            normals = directions(-0.5, -0.5)
        else:
            runs = [_Run(run.mode, run.points) for run in runs]
    elif style.draw == "point":
        runs = [_Run(GL_POINTS, grid[:, :-1].reshape(1, -1))]
    else:
        meridians = grid.T[:-1]
        runs = [_Run(GL_LINE_STRIP, grid[1:-1]), _Run(GL_LINE_STRIP, meridians)]
        if flat:
            normals = np.vstack((directions(0, -0.5), directions(-0.5, 0)))
            runs[1] = _Run(GL_LINE_STRIP, meridians, meridians + grid.size)
    return _assemble(style, runs, outward * radius, normals * style.sign, _unrolled(slices, 1 - rows / stacks))


def vertices_before_first_normal(style: Style) -> int:
    """How many vertices of a sphere libGLU sends before any normal. They take the one that was current."""
    if style.draw != "fill" or style.normals != "flat":
        return 0
    return 1 if style.texture or style.inside else 2


def _sphere_surface(style: Style, grid: Indices) -> list[_Run]:
    """The blocks of a filled sphere, with their flat normals. Entry (j, i) is that of the facet that ends there."""
    runs = []
    if not style.texture:  # a fan has one vertex at the pole, but a texture needs a coordinate there for each slice
        for pole, ring, facets, backwards in ((0, 1, 1, not style.inside), (-1, -2, -1, style.inside)):
            points = grid[ring, ::-1] if backwards else grid[ring]
            normals = np.append(-1, grid[facets, :0:-1]) if backwards else grid[facets]
            runs.append(_Run(GL_TRIANGLE_FAN, np.append(grid[pole, 0], points)[None], np.append(-1, normals)[None]))
        grid = grid[1:-1]
    upper, lower = grid[:-1], grid[1:]
    points = strips(upper, lower) if style.inside else strips(lower, upper)
    runs.append(_Run(GL_QUAD_STRIP, points, strips(np.full_like(lower, -1), lower)))
    return _carry_normals(runs) if style.normals == "flat" else runs


def _carry_normals(runs: list[_Run]) -> list[_Run]:
    """Give each vertex marked -1 the normal sent last, or the first one if there is none yet."""
    sent = np.concatenate([run.normals.ravel() for run in runs if run.normals is not None])
    first = np.argmax(sent >= 0)
    latest = np.maximum.accumulate(np.where(sent >= 0, np.arange(len(sent)), first))
    return [run._replace(normals=part) for run, part in zip(runs, _divide(sent[latest], runs), strict=True)]


def cylinder(style: Style, base: float, top: float, height: float, slices: int, stacks: int) -> Shape:
    """An open tube from radius `base` at z = 0 to radius `top` at z = height."""
    _at_least(0, base=base, top=top, height=height)
    _at_least(1, stacks=stacks)
    slices = _clamped(slices)
    slant = math.hypot(base - top, height)
    if slant == 0:
        raise QuadricError("height", height, "above 0 when base and top are equal")
    check_size((slices + 1) * (stacks + 1), slices=slices, stacks=stacks)
    grid = numbered(stacks + 1, slices + 1)
    rise = np.arange(stacks + 1)[:, None] / stacks
    radii = base + (top - base) * rise
    x, y = _circle(slices)
    positions = vectors(x * radii, y * radii, height * rise)

    # GLU_INSIDE leaves z as it is, and the lines along the tube have none.
    outward, up = style.sign * height / slant, (base - top) / slant
    facing_x, facing_y = _circle(slices, -0.5) if style.normals == "flat" and style.draw != "point" else (x, y)
    normals = np.tile(vectors(facing_x * outward, facing_y * outward, up), (stacks + 1, 1))
    if style.draw == "fill":
        runs = [_Run(GL_QUAD_STRIP, _bands(style, grid))]
    elif style.draw == "point":
        runs = [_Run(GL_POINTS, grid.T[:-1].reshape(1, -1))]
    else:
        ends = grid[[0, -1]]
        rings = np.vstack((grid[1:-1], ends)) if style.draw == "line" else ends
        edges = grid.T[:-1]
        runs = [_Run(GL_LINE_STRIP, rings), _Run(GL_LINE_STRIP, edges, grid.size + edges % (slices + 1))]
        normals = np.vstack((normals, vectors(x * outward, y * outward, 0)))
    return _assemble(style, runs, positions, normals, _unrolled(slices, rise))


def disk(
    style: Style, inner: float, outer: float, slices: int, loops: int, start: float = 0.0, sweep: float = 360.0
) -> Shape:
    """A ring in the plane z = 0, or the part that runs `sweep` degrees clockwise from `start`."""
    _at_least(0, inner=inner)
    _at_least(1, loops=loops)
    if outer <= 0 or outer < inner:
        raise QuadricError("outer", outer, f"above 0 and no less than inner, {inner}")
    slices = _clamped(slices)
    check_size((slices + 1) * (loops + 1), slices=slices, loops=loops)
    if abs(sweep) > 360:
        sweep = 360.0
    elif sweep < 0:
        start, sweep = start + sweep, -sweep
    whole = sweep == 360
    grid = numbered(loops + 1, slices + 1)
    x, y = _circle(slices, start=start, sweep=sweep)
    radii = outer - (outer - inner) * (np.arange(loops + 1)[:, None] / loops)
    positions = vectors(x * radii, y * radii, 0)

    spokes = grid.T[:-1] if whole else grid.T
    if style.draw == "point":
        runs = [_Run(GL_POINTS, spokes.reshape(1, -1))]
    elif style.draw == "line":
        lines = [grid[:1]] if inner == outer else [grid, spokes]
        runs = [_Run(GL_LINE_STRIP, points) for points in lines]
    elif style.draw == "silhouette":
        rims = grid[:1] if inner == outer else grid[[0, -1]]
        runs = [_Run(GL_LINE_STRIP, points) for points in ([rims] if whole else [spokes[[0, -1]], rims])]
    elif inner == 0:
        fan = np.append(grid[-1, 0], grid[-2] if style.inside else grid[-2, ::-1])
        runs = [_Run(GL_TRIANGLE_FAN, fan[None]), _Run(GL_QUAD_STRIP, _bands(style, grid[:-1]))]
    else:
        runs = [_Run(GL_QUAD_STRIP, _bands(style, grid))]
    normals = np.tile((0.0, 0.0, style.sign), (grid.size, 1))
    return _assemble(style, runs, positions, normals, positions[:, :2] / (2 * outer) + 0.5)


def _at_least(minimum: int, **values: float) -> None:
    for name, value in values.items():
        if value < minimum:
            raise QuadricError(name, value, f"{minimum} or more")


def _clamped(slices: int) -> int:
    _at_least(2, slices=slices)
    return min(slices, MAX_SLICES)


def _circle(slices: int, shift: float = 0.0, start: float = 0.0, sweep: float = 360.0) -> tuple[Floats, Floats]:
    """The x and y of each column on the unit circle, moved on by `shift` slices."""
    columns = np.arange(slices + 1)
    if sweep == 360:
        columns[-1] = 0  # the same numbers on both sides of the seam leave no crack
    angles = np.radians(start + (columns + shift) * (sweep / slices))
    return np.sin(angles), np.cos(angles)


def _unrolled(slices: int, t: Floats) -> Floats:
    """Texture coordinates that wrap once round the z axis."""
    return vectors(1 - np.arange(slices + 1) / slices, t)


def _bands(style: Style, grid: Indices) -> Indices:
    return strips(grid[1:], grid[:-1]) if style.inside else strips(grid[:-1], grid[1:])


def _divide(values: Indices, runs: Sequence[_Run]) -> list[Indices]:
    """Cut one value for each vertex of the runs into arrays of the runs' shapes."""
    parts = np.split(values, np.cumsum([run.points.size for run in runs[:-1]], dtype=int))
    return [part.reshape(run.points.shape) for part, run in zip(parts, runs, strict=True)]


def _assemble(style: Style, runs: list[_Run], positions: Floats, normals: Floats, texcoords: Floats) -> Shape:
    """The shape, with a vertex for each pair of a point and a normal."""
    runs = [run for run in runs if run.points.size]
    indices = [run.points for run in runs]
    if style.normals != "none" and any(run.normals is not None for run in runs):
        pairs = [
            run.points.astype(np.int64) * len(normals) + (run.points if run.normals is None else run.normals)
            for run in runs
        ]
        distinct, renumbered = np.unique(np.concatenate(pairs, axis=None), return_inverse=True)
        indices = _divide(renumbered, runs)
        point, normal = np.divmod(distinct, len(normals))
        positions, normals, texcoords = positions[point], normals[normal], texcoords[point]
    return Shape(
        tuple((run.mode, block) for run, block in zip(runs, indices, strict=True)),
        positions,
        None if style.normals == "none" else normals,
        texcoords if style.texture else None,
        sets_current=True,
    )
