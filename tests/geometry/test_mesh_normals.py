"""face_normals and vertex_normals against closed forms."""

import numpy as np
import pytest

from fixedgl.geometry import polyhedra, solids
from fixedgl.geometry.normals import face_normals, vertex_normals

CUBE = polyhedra.cube(2)  # four positions of its own for each face
TRIANGLES = CUBE.blocks[0][1].reshape(-1, 3)
QUADS = np.arange(24).reshape(6, 4)
RIGHT_TRIANGLE = [(0, 0, 0), (1, 0, 0), (0, 1, 0)]


def assert_close(actual, expected):
    assert actual.dtype == np.float32
    np.testing.assert_allclose(actual, expected, atol=1e-6)


@pytest.mark.parametrize("scale", [1e-9, 1, 1e9])
@pytest.mark.parametrize("faces", [TRIANGLES, QUADS], ids=["triangles", "quads"])
def test_cube(faces, scale):
    positions = (CUBE.positions + 100) * scale
    assert_close(face_normals(positions, faces), CUBE.normals[faces[:, 0]])
    assert_close(vertex_normals(positions, faces), CUBE.positions / 3**0.5)
    for angle in (0, 89):
        assert_close(vertex_normals(positions, faces, crease_angle=angle), CUBE.normals[faces])
    for angle in (90, 180):
        assert_close(vertex_normals(positions, faces, crease_angle=angle), CUBE.positions[faces] / 3**0.5)


def test_cylinder_has_a_smooth_side_and_sharp_rims():
    shape = solids.cylinder(1, 2, 12, 3)
    rows = shape.blocks[0][1]
    quads = np.stack((rows[:, :-2:2], rows[:, 1:-2:2], rows[:, 3::2], rows[:, 2::2]), axis=-1).reshape(-1, 4)
    assert_close(vertex_normals(shape.positions, quads, crease_angle=45), shape.normals[quads])


def test_positions_that_differ_by_rounding_are_one_point():
    noise = np.random.default_rng(1).uniform(-1e-7, 1e-7, (24, 3))
    assert_close(vertex_normals(CUBE.positions + noise, QUADS), CUBE.positions / 3**0.5)


def test_concave_polygon_faces_the_side_of_its_winding():
    dart = [(0, 0, 0), (2, 1, 0), (4, 0, 0), (2, 4, 0)]
    assert_close(face_normals(dart, [(0, 1, 2, 3), (3, 2, 1, 0)]), [(0, 0, 1), (0, 0, -1)])


def test_repeating_a_corner_changes_nothing():
    for padding in ([0, 1, 2, 2], [0, 0, 1, 2], [0, 1, 2, 0]):
        assert_close(vertex_normals(CUBE.positions, TRIANGLES[:, padding]), CUBE.positions / 3**0.5)


def test_faces_with_no_area_and_unused_positions():
    positions = [*RIGHT_TRIANGLE, (2, 0, 0), (5, 5, 5)]
    faces = [(0, 1, 2), (0, 1, 3), (1, 1, 1)]
    up, none = (0, 0, 1), (0, 0, 0)
    assert_close(face_normals(positions, faces), [up, none, none])
    assert_close(vertex_normals(positions, faces), [up, up, up, none, none])
    assert_close(vertex_normals(positions, faces, 30), [[up, up, up], [up, up, none], [up, up, up]])


def test_many_faces_at_one_point():
    count = 1000
    angles = np.arange(count) * 2 * np.pi / count
    positions = np.vstack((np.stack((np.cos(angles), np.sin(angles), 0 * angles), axis=1), (0, 0, 1)))
    faces = [(i, (i + 1) % count, count) for i in range(count)]
    assert_close(vertex_normals(positions, faces, 120)[:, 2], np.tile((0, 0, 1), (count, 1)))


def test_no_faces():
    assert face_normals([], []).shape == (0, 3)
    assert_close(vertex_normals(RIGHT_TRIANGLE, []), np.zeros((3, 3)))
    assert vertex_normals(RIGHT_TRIANGLE, [], 30).shape == (0, 3, 3)


@pytest.mark.parametrize("function", [face_normals, vertex_normals])
@pytest.mark.parametrize(
    ("positions", "faces", "message"),
    [
        ("teapot", [(0, 1, 2)], "positions must be numbers"),
        ([(0, 0)] * 3, [(0, 1, 2)], r"positions has shape \(3, 2\)"),
        ([(0, 0, np.nan)] * 3, [(0, 1, 2)], "positions holds nan"),
        (RIGHT_TRIANGLE, [0, 1, 2], r"faces has shape \(3,\)"),
        (RIGHT_TRIANGLE, [(0, 1)], r"faces has shape \(1, 2\)"),
        (RIGHT_TRIANGLE, [(0, 1, 2), (0, 1, 2, 0)], "faces differ in length"),
        (RIGHT_TRIANGLE, [(0, 1, 1.5)], "faces holds float64"),
        (RIGHT_TRIANGLE, [(0, 1, 3)], "faces holds the index 3; it must stay within 0 to 2"),
        (RIGHT_TRIANGLE, [(0, 1, -1)], "faces holds the index -1"),
    ],
)
def test_bad_mesh(function, positions, faces, message):
    with pytest.raises(ValueError, match=f"{function.__name__}: {message}"):
        function(positions, faces)


@pytest.mark.parametrize("angle", [-1, 181, np.nan, "30"])
def test_bad_crease_angle(angle):
    with pytest.raises(ValueError, match=r"vertex_normals: crease_angle is .* 0 to 180"):
        vertex_normals(RIGHT_TRIANGLE, [(0, 1, 2)], angle)
