"""The ways people really draw with legacy OpenGL from Python, as an ordinary PyOpenGL module that serves all sides.

Each workload takes a scale, and returns a function that draws a frame. Every frame differs from the last.
"""

import math

import numpy as np
from OpenGL.GL import *
from OpenGL.GLU import *
from OpenGL.GLUT import *

WIDTH, HEIGHT = 640, 480

CUBE = [
    ((1, 0, 0), [(1, -1, -1), (1, 1, -1), (1, 1, 1), (1, -1, 1)]),
    ((-1, 0, 0), [(-1, -1, -1), (-1, -1, 1), (-1, 1, 1), (-1, 1, -1)]),
    ((0, 1, 0), [(-1, 1, -1), (-1, 1, 1), (1, 1, 1), (1, 1, -1)]),
    ((0, -1, 0), [(-1, -1, -1), (1, -1, -1), (1, -1, 1), (-1, -1, 1)]),
    ((0, 0, 1), [(-1, -1, 1), (1, -1, 1), (1, 1, 1), (-1, 1, 1)]),
    ((0, 0, -1), [(-1, -1, -1), (-1, 1, -1), (1, 1, -1), (1, -1, -1)]),
]


def lit_camera(frame, lights=1):
    glMatrixMode(GL_PROJECTION)
    glLoadIdentity()
    gluPerspective(45, WIDTH / HEIGHT, 1, 50)
    glMatrixMode(GL_MODELVIEW)
    glLoadIdentity()
    gluLookAt(0, 3, 8, 0, 0, 0, 0, 1, 0)
    for cap in (GL_DEPTH_TEST, GL_LIGHTING, GL_NORMALIZE):
        glEnable(cap)
    for i in range(lights):
        angle = i * math.tau / lights
        glEnable(GL_LIGHT0 + i)
        glLightfv(GL_LIGHT0 + i, GL_POSITION, (6 * math.sin(angle), 5, 6 * math.cos(angle), 1))
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, (1 / lights,) * 3 + (1,))
        glLightfv(GL_LIGHT0 + i, GL_SPECULAR, (0.6, 0.6, 0.6, 1))
    glMaterialfv(GL_FRONT, GL_SPECULAR, (1, 1, 1, 1))
    glMaterialf(GL_FRONT, GL_SHININESS, 50)
    glRotatef(frame * 3, 0, 1, 0)


def torus_grid(rings, sides):
    u, v = np.meshgrid(np.linspace(0, math.tau, rings + 1), np.linspace(0, math.tau, sides + 1), indexing="ij")
    normal = np.stack([np.cos(u) * np.cos(v), np.sin(v), np.sin(u) * np.cos(v)], axis=-1)
    centre = np.stack([np.cos(u), 0 * u, np.sin(u)], axis=-1) * 2.2
    return centre + 0.8 * normal, normal


def scattered(count):
    rng = np.random.default_rng(1)
    return list(zip(rng.uniform(-3, 3, (count, 3)).tolist(), rng.uniform(0.2, 1, (count, 4)).tolist()))


def draw_cube():
    glBegin(GL_QUADS)
    for normal, corners in CUBE:
        glNormal3fv(normal)
        for corner in corners:
            glVertex3fv(corner)
    glEnd()


def draw_objects(frame, objects, size, draw):
    lit_camera(frame)
    for i, ((x, y, z), colour) in enumerate(objects):
        glPushMatrix()
        glTranslatef(x, y, z)
        glRotatef(frame * 5 + i, 1, 1, 0)
        glScalef(size, size, size)
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, colour)
        draw()
        glPopMatrix()


def immediate_mesh(scale):
    """20,000 lit triangles, one glNormal3f and glVertex3f a vertex."""
    grid = np.concatenate(torus_grid(100 * scale, 100), axis=-1).tolist()

    def draw(frame):
        lit_camera(frame)
        swell = 1 + 0.01 * frame
        for near, far in zip(grid, grid[1:]):
            glBegin(GL_QUAD_STRIP)
            for pair in zip(far, near):
                for x, y, z, nx, ny, nz in pair:
                    glNormal3f(nx, ny, nz)
                    glVertex3f(x, y * swell, z)
            glEnd()

    return draw


def immediate_cubes(scale):
    """1,000 cubes from tuples, each with its own transform and material."""
    objects = scattered(1000 * scale)
    return lambda frame: draw_objects(frame, objects, 0.08, draw_cube)


def list_cubes(scale):
    """5,000 calls of one display list, each with its own transform and material."""
    objects = scattered(5000 * scale)
    cube = glGenLists(1)
    glNewList(cube, GL_COMPILE)
    draw_cube()
    glEndList()
    return lambda frame: draw_objects(frame, objects, 0.04, lambda: glCallList(cube))


def glut_spheres(scale):
    """300 glutSolidSphere calls, each with its own transform and material."""
    objects = scattered(300 * scale)
    return lambda frame: draw_objects(frame, objects, 0.12, lambda: glutSolidSphere(1, 12, 12))


def plotted_points(scale):
    """20,000 unlit points, a glBegin and glEnd each, as rasterising exercises draw."""
    points = [*range(20000)] * scale

    def draw(frame):
        glMatrixMode(GL_PROJECTION)
        glLoadIdentity()
        glOrtho(0, WIDTH, 0, HEIGHT, -1, 1)
        glMatrixMode(GL_MODELVIEW)
        glLoadIdentity()
        for i in points:
            glColor3f(1, i / 20000, 0.5)
            glPointSize(2)
            glBegin(GL_POINTS)
            glVertex2f(i % 200 * 3 + frame, i // 200 * 4 + 20)
            glEnd()

    return draw


def array_mesh(scale):
    """500,000 triangles from client arrays under 8 lights: the shaders' own cost."""
    n = round(500 * scale**0.5)
    positions, normals = (np.ascontiguousarray(a, np.float32).reshape(-1, 3) for a in torus_grid(n, n))
    corner = (np.arange(n)[:, None] * (n + 1) + np.arange(n)).ravel()
    indices = (corner[:, None] + [0, 1, n + 2, 0, n + 2, n + 1]).astype(np.uint32).ravel()

    def draw(frame):
        lit_camera(frame, lights=8)
        glEnableClientState(GL_VERTEX_ARRAY)
        glEnableClientState(GL_NORMAL_ARRAY)
        glVertexPointer(3, GL_FLOAT, 0, positions)
        glNormalPointer(GL_FLOAT, 0, normals)
        glDrawElements(GL_TRIANGLES, len(indices), GL_UNSIGNED_INT, indices)
        glDisableClientState(GL_VERTEX_ARRAY)
        glDisableClientState(GL_NORMAL_ARRAY)

    return draw


def teapot(scale):
    """One lit teapot: the fixed cost of a frame."""

    def draw(frame):
        lit_camera(frame)
        for _ in range(scale):
            glutSolidTeapot(2)

    return draw


WORKLOADS = {
    w.__name__: w
    for w in (immediate_mesh, immediate_cubes, list_cubes, glut_spheres, plotted_points, array_mesh, teapot)
}
