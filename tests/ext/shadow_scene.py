"""Boxes on a floor, drawn by GL and ray-traced in numpy."""

from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np
from ext.equations import unit
from numpy.lib.stride_tricks import sliding_window_view

from fixedgl.ext import *
from fixedgl.GL import *
from fixedgl.GLU import gluLookAt, gluPerspective
from fixedgl.GLUT import glutSolidCube

SIZE = 128
EYE, FIELD = np.array([2.0, 7.0, 6.0]), 45
AMBIENT = 0.16 * 255
# Least and greatest corners. One stands on the floor, and one hangs over it and shades it.
BOXES = np.array(
    [[(-0.2, 0, -0.9), (1.4, 0.6, 0.7)], [(-1.3, 1.3, -0.8), (-0.1, 1.5, 0.2)], [(-2, 0, 1), (-1.5, 1, 1.5)]]
)


def entries(boxes, origins, rays):
    """How far along each ray it enters each box, or infinity."""
    with np.errstate(all="ignore"):
        ends = (boxes[:, :, None, None] - origins) / rays
    first, last = ends.min(axis=1).max(axis=-1), ends.max(axis=1).min(axis=-1)
    return np.where((first <= last) & (first > 0), first, np.inf)


def throughout(mask):
    """The pixels that are in the mask with all their neighbours."""
    return sliding_window_view(np.pad(mask, 1), (3, 3)).all(axis=(2, 3))


def quads(box):
    """The corners of a box's faces and their normals, each (24, 3)."""
    corners, normals = [], []
    for axis, side in product(range(3), (0, 1)):
        for u, v in [(0, 0), (1, 0), (1, 1), (0, 1)][:: 2 * side - 1]:
            corners.append(box[np.roll([side, u, v], axis), range(3)])
            normals.append(np.eye(3)[axis] * (2 * side - 1))
    return np.array(corners, np.float32), np.array(normals, np.float32)


def immediate(box):
    glBegin(GL_QUADS)
    for corner, normal in zip(*quads(box), strict=True):
        glNormal3fv(normal)
        glVertex3fv(corner)
    glEnd()


def listed(box):
    glNewList(1, GL_COMPILE)
    immediate(box)
    glEndList()
    glCallList(1)
    glDeleteLists(1, 1)


def arrays(box):
    corners, normals = quads(box)
    glEnableClientState(GL_VERTEX_ARRAY)
    glEnableClientState(GL_NORMAL_ARRAY)
    glVertexPointer(3, GL_FLOAT, 0, corners)
    glNormalPointer(GL_FLOAT, 0, normals)
    glDrawElements(GL_QUADS, 24, GL_UNSIGNED_INT, np.arange(24, dtype=np.uint32))
    corners[:] = 0  # the draw is held, and must not see this


def instanced(box):
    glPushMatrix()
    glTranslatef(*box.mean(axis=0))
    glScalef(*(box[1] - box[0]))
    glutSolidCube(1)
    glPopMatrix()


@dataclass
class Scene:
    light: tuple = (-3, 6, -1, 1)
    cutoff: float = 180
    extent: tuple = (0,) * 6
    shading: int = GL_PHONG
    scale: float = 1
    floor: float = 4  # half its width
    tiles: int = 1  # along a side; none makes it a slab
    draw_box: object = immediate
    floor_first: bool = True
    between: object = None  # called after the first thing is drawn

    def set_light(self, light=GL_LIGHT0):
        glEnable(light)
        glLightfv(light, GL_POSITION, (*np.multiply(self.light[:3], self.scale), self.light[3]))
        glLightfv(light, GL_SPOT_DIRECTION, np.negative(self.light[:3]))
        glLightf(light, GL_SPOT_CUTOFF, self.cutoff)
        glLightfv(light, GL_AREA_EXTENT, np.multiply(self.extent, self.scale))

    def set_up(self):
        glMatrixMode(GL_PROJECTION)
        glLoadIdentity()
        gluPerspective(FIELD, 1, self.scale, 50 * self.scale)
        glMatrixMode(GL_MODELVIEW)
        glLoadIdentity()
        gluLookAt(*EYE * self.scale, 0, 0, 0, 0, 1, 0)
        for switch in GL_LIGHTING, GL_DEPTH_TEST, GL_NORMALIZE:
            glEnable(switch)
        glShadeModel(self.shading)
        glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (0.8, 0.8, 0.8, 1))
        self.set_light()

    def draw_floor(self):
        if not self.tiles:
            instanced(np.array([(-self.floor, -0.5, -self.floor), (self.floor, 0, self.floor)]) * self.scale)
            return
        ticks = (np.linspace(-self.floor, self.floor, self.tiles + 1) * self.scale).tolist()
        glNormal3f(0, 1, 0)
        for row, column in np.ndindex(self.tiles, self.tiles):
            glMaterialf(GL_FRONT, GL_SHININESS, (row + column) % 2)  # each tile is then an object of its own
            glBegin(GL_QUADS)
            for across, along in (0, 0), (0, 1), (1, 1), (1, 0):
                glVertex3f(ticks[column + across], 0, ticks[row + along])
            glEnd()

    def draw(self):
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
        steps = [self.draw_floor, *(lambda box=box: self.draw_box(box * self.scale) for box in BOXES)]
        for number, step in enumerate(steps if self.floor_first else steps[::-1]):
            step()
            if self.between and not number:
                self.between()

    def pictures(self, context):
        """The red channel without shadows, and with."""
        self.set_up()
        result = []
        for casts in False, True:
            glLighti(GL_LIGHT0, GL_CAST_SHADOWS, casts)
            self.draw()
            result.append(context.read()[..., 0].astype(int))
        return result

    @cached_property
    def seen(self):
        """The point that each pixel sees, just off its surface, and the surface's number: 0 for the floor."""
        forward = unit(-EYE)
        right = unit(np.cross(forward, (0, 1, 0)))
        ticks = ((np.arange(SIZE) + 0.5) / SIZE * 2 - 1) * np.tan(np.radians(FIELD / 2))
        rays = forward + ticks[:, None] * right - ticks[:, None, None] * np.cross(right, forward)
        reach = entries(np.array([[(-self.floor, -1e-9, -self.floor), (self.floor, 0, self.floor)], *BOXES]), EYE, rays)
        hit = np.isfinite(reach.min(axis=0))
        return EYE + rays * np.where(hit, reach.min(axis=0) - 1e-6, 0)[..., None], np.where(hit, reach.argmin(0), -1)

    def hidden(self, offset=0):
        """Whether a box stands between each pixel's point and the light."""
        points, surface = self.seen
        reach = entries(BOXES, points, np.add(self.light[:3], offset) - points * self.light[3]).min(axis=0)
        return (reach < (1 if self.light[3] else np.inf)) & (surface >= 0)

    def check(self, plain, shadowed):
        """Shadow leaves the ambient term, and every other pixel is unchanged. An edge may move by a pixel."""
        dark, clear = throughout(self.hidden()), throughout(~self.hidden())
        # The foot of a box is an edge too, of the shadow beneath it.
        clear &= (self.seen[1] != 0) | throughout(self.seen[1] <= 0)
        assert (plain[dark] > AMBIENT + 10).sum() > 150, "the scene has too little shadow to prove anything"
        assert np.abs(shadowed[dark] - AMBIENT).max() <= 2
        assert np.abs(shadowed - plain)[clear].max() <= 1
