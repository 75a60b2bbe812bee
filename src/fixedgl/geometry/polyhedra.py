"""GLUT's flat-sided shapes. The order of faces and corners, and the lengths of normals, are freeglut 3.4's."""

import itertools
import math
from collections.abc import Sequence

import numpy as np

from fixedgl.geometry.grid import EMPTY, MAX_VERTICES, Floats, check_size, numbered, unit, vectors
from fixedgl.geometry.shape import Shape
from fixedgl.state.enums import GL_LINE_LOOP, GL_TRIANGLES

_SIGNS = (1.0, -1.0)

# The triangles of a face, by its number of corners.
_TRIANGLES = {3: [0, 1, 2], 4: [0, 1, 2, 0, 2, 3], 5: [0, 1, 2, 0, 2, 4, 4, 2, 3]}


def _ring(x: float, count: int, phase: float = 0.0) -> Floats:
    """Evenly spaced points where the plane at `x` cuts the unit sphere."""
    angles = (np.arange(count) + phase) * (math.tau / count)
    radius = math.sqrt(1 - x * x)
    return vectors(x, radius * np.cos(angles), radius * np.sin(angles))


def _faces(vertices: Floats, spelling: str) -> Floats:
    """The corners of each face. A word is a face, counter-clockwise, and `a` is the first vertex."""
    return vertices[[[ord(letter) - ord("a") for letter in word] for word in spelling.split()]]


def _perpendiculars(faces: Floats) -> Floats:
    return np.cross(faces[:, 1] - faces[:, 0], faces[:, 2] - faces[:, 0])


def _shape(faces: Floats, normals: Floats, wire: bool) -> Shape:
    count, corners, _ = faces.shape
    loops = numbered(count, corners)
    block = (GL_LINE_LOOP, loops) if wire else (GL_TRIANGLES, loops[:, _TRIANGLES[corners]].ravel())
    return Shape((block,), faces.reshape(-1, 3), np.repeat(normals, corners, axis=0))


_CUBE_VERTICES = np.array(list(itertools.product(_SIGNS, repeat=3)))
_CUBE = _faces(_CUBE_VERTICES, "aegc acdb abfe efhg hdcg dhfb")
_CUBE_NORMALS = unit(_perpendiculars(_CUBE))

_TETRAHEDRON_VERTICES = np.vstack(((1, 0, 0), _ring(-1 / 3, 3)))
_TETRAHEDRON = _faces(_TETRAHEDRON_VERTICES, "bdc acd adb abc")


def cube(size: float, *, wire: bool = False) -> Shape:
    """A cube about the origin with edges of length `size`."""
    return _shape(_CUBE * (size / 2), _CUBE_NORMALS, wire)


def tetrahedron(*, wire: bool = False) -> Shape:
    """A regular tetrahedron of radius 1."""
    return sierpinski_sponge(0, (0, 0, 0), 1, wire=wire)


def octahedron(*, wire: bool = False) -> Shape:
    """A regular octahedron of radius 1."""
    faces = _faces(np.vstack(((1, 0, 0), _ring(0, 4), (-1, 0, 0))), "abc aeb acd ade fcb fbe fdc fed")
    return _shape(faces, unit(_perpendiculars(faces)), wire)


def dodecahedron(*, wire: bool = False) -> Shape:
    """A regular dodecahedron of radius √3."""
    golden = (1 + math.sqrt(5)) / 2
    rectangle = [(0, y * golden, z / golden) for y in _SIGNS for z in _SIGNS]
    vertices = np.vstack((_CUBE_VERTICES, *(np.roll(rectangle, turn, axis=1) for turn in range(3))))
    faces = _faces(vertices, "ienma jbopf kcmng lhpod mcrqa nestg obqrd phtsf qbjia rckld seijf thlkg")
    return _shape(faces, unit(_perpendiculars(faces)), wire)


def icosahedron(*, wire: bool = False) -> Shape:
    """A regular icosahedron of radius 1. Its normals are 0.957 long, which shows in the lighting."""
    x = math.sqrt(1 / 5)
    vertices = np.vstack(((1, 0, 0), _ring(x, 5), _ring(-x, 5, phase=0.5), (-1, 0, 0)))
    faces = _faces(vertices, "abc acd ade aef afb bgc chd die ejf fkb bkg cgh dhi eij fjk lkj lgk lhg lih lji")
    return _shape(faces, _perpendiculars(faces), wire)


def rhombic_dodecahedron(*, wire: bool = False) -> Shape:
    """A rhombic dodecahedron of radius 1. The normals of the eight faces at its poles are 0.707 long."""
    half = math.sqrt(1 / 2)
    obtuse = [(x, y, z / 2) for z in _SIGNS for x, y in ((half, 0), (0, half), (-half, 0), (0, -half))]
    equator = [(x * half, y * half, 0) for x in _SIGNS for y in _SIGNS]
    vertices = np.array([(0, 0, 1), (0, 0, -1), *obtuse, *equator])
    faces = _faces(vertices, "ackd adme aenf aflc khmd mine njlf lgkc kgbh mhbi nibj ljbg")
    normals = _perpendiculars(faces)
    normals[4:8] = unit(normals[4:8])
    return _shape(faces, normals, wire)


def sierpinski_sponge(levels: int, offset: Sequence[float], scale: float, *, wire: bool = False) -> Shape:
    """A tetrahedron of radius `scale` about `offset`, replaced `levels` times by four of half the size."""
    if levels < 0:
        return EMPTY
    check_size(12 * 4 ** min(levels, MAX_VERTICES.bit_length()), levels=levels)
    centres = np.array([offset], dtype=float)
    for _ in range(levels):
        scale /= 2
        centres = (centres[:, None] + _TETRAHEDRON_VERTICES * scale).reshape(-1, 3)
    faces = (centres[:, None, None] + _TETRAHEDRON * scale).reshape(-1, 3, 3)
    return _shape(faces, np.tile(-_TETRAHEDRON_VERTICES, (len(centres), 1)), wire)
