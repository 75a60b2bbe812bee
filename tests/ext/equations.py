"""The lighting models in numpy, and a surface on which every pixel can be held to them."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from support.drawing import CORNERS

from fixedgl.ext import *
from fixedgl.GL import *

SIDE = 32  # of the surface, which is in the bottom left corner
DEPTH = 3.0
SHADINGS = [GL_SMOOTH, GL_PHONG]
DIFFUSE, SPECULAR, AMBIENT = np.array([0.6, 0.3, 0.15]), np.array([0.3, 0.5, 0.7]), np.array([0.1, 0.2, 0.3])

_TICKS = (np.arange(SIDE) + 0.5) / SIDE * 2 - 1
POINTS = np.dstack([*np.meshgrid(_TICKS, -_TICKS), np.full((SIDE, SIDE), -DEPTH)])


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def dot(first, second):
    return (first * second).sum(axis=-1, keepdims=True)


def normals(bulge):
    return unit(POINTS * (bulge, bulge, 0) + (0, 0, 1))


def fresnel(cosine, mu):
    """From the two polarisations and Snell's law, which is not the form that the shader uses."""
    inside = np.sqrt(np.maximum(1 - (1 - cosine**2) / mu**2, 0))
    s, p = (cosine - mu * inside) / (cosine + mu * inside), (mu * cosine - inside) / (mu * cosine + inside)
    return (s * s + p * p) / 2


@dataclass(frozen=True)
class Model:
    """One light and one material."""

    position: tuple = (0.8, 0.5, -1.2, 1)
    color: tuple = (1, 1, 1)
    shininess: float = 12
    reflection: bool = False
    local: bool = True
    attenuation: tuple = (1, 0, 0)
    aim: tuple = (-0.4, -0.2, -1)
    cutoff: float = 180
    inner: float = 180
    exponent: float = 0
    index: float = 0
    extent: tuple = (0,) * 6

    def apply(self, light=GL_LIGHT0):
        glEnable(GL_LIGHTING)
        glEnable(light)
        glLightfv(light, GL_POSITION, self.position)
        glLightfv(light, GL_DIFFUSE, self.color)
        glLightfv(light, GL_SPECULAR, self.color)
        for offset, factor in enumerate(self.attenuation):
            glLightf(light, GL_CONSTANT_ATTENUATION + offset, factor)
        glLightfv(light, GL_SPOT_DIRECTION, self.aim)
        glLightf(light, GL_SPOT_CUTOFF, self.cutoff)
        glLightf(light, GL_SPOT_INNER_CUTOFF, self.inner)
        glLightf(light, GL_SPOT_EXPONENT, self.exponent)
        glLightfv(light, GL_AREA_EXTENT, self.extent)
        glLightModeli(GL_LIGHT_MODEL_SPECULAR_VECTOR, GL_REFLECTION_VECTOR if self.reflection else GL_HALFWAY_VECTOR)
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, self.local)
        for pname, value in (GL_AMBIENT, AMBIENT), (GL_DIFFUSE, DIFFUSE), (GL_SPECULAR, SPECULAR):
            glMaterialfv(GL_FRONT_AND_BACK, pname, value)
        glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, self.shininess)
        glMaterialf(GL_FRONT_AND_BACK, GL_REFRACTIVE_INDEX, self.index)

    def _reflected(self, n, towards, v):
        h = unit(towards + v)
        cosine = dot(2 * dot(n, towards) * n - towards, v) if self.reflection else dot(n, h)
        highlight = np.maximum(cosine, 0) ** self.shininess * (
            fresnel(dot(towards, h), self.index) if self.index else 1
        )
        return np.maximum(dot(n, towards), 0) * DIFFUSE + (dot(n, towards) > 0) * highlight * SPECULAR

    def _from_point(self, source, n, brdf):
        ray = source - POINTS * self.position[3]
        distance, towards = np.linalg.norm(ray, axis=-1, keepdims=True), unit(ray)
        strength = 1 / np.polyval(self.attenuation[::-1], distance) if self.position[3] else 1
        if self.cutoff != 180:
            cosine = dot(-towards, unit(np.array(self.aim)))
            outer, inner = np.cos(np.radians([self.cutoff, self.inner]))
            t = np.clip((cosine - outer) / (inner - outer), 0, 1) if inner > outer else cosine >= outer
            strength = strength * t * t * (3 - 2 * t) * np.maximum(cosine, 0) ** self.exponent
        v = unit(-POINTS) if self.local else np.array([0, 0, 1.0])
        light = brdf(n, towards, v) * np.maximum(dot(n, towards), 0) if brdf else self._reflected(n, towards, v)
        return strength * light * self.color

    def direct(self, bulge=1.0, brdf=None):
        """What the light adds. An area light is the mean of 32 by 32 points."""
        ticks = (np.arange(32) + 0.5) / 16 - 1 if any(self.extent) else [0]
        edges, n = np.reshape(self.extent, (2, 3)), normals(bulge)
        sources = [self.position[:3] + np.array([u, v]) @ edges for u in ticks for v in ticks]
        return sum(self._from_point(source, n, brdf) for source in sources) / len(sources)

    @cache  # noqa: B019
    def picture(self, bulge=1.0, brdf=None):
        return 0.2 * AMBIENT + self.direct(bulge, brdf)


def draw_surface(shading, bulge=1.0, side=1):
    """A square at POINTS with `normals(bulge)`: one quad if it is lit per pixel, or else a vertex at every pixel."""
    glShadeModel(shading)
    glViewport(0, 0, SIDE, SIDE)
    glMatrixMode(GL_PROJECTION)
    glLoadIdentity()
    glOrtho(-1, 1, -1, 1, 1, 5)
    glMatrixMode(GL_MODELVIEW)
    if shading == GL_PHONG:
        glBegin(GL_QUADS)
        for x, y in CORNERS:
            glNormal3f(side * bulge * x, side * bulge * y, side)
            glVertex3f(x, y, -DEPTH)
        glEnd()
        return
    glEnableClientState(GL_VERTEX_ARRAY)
    glEnableClientState(GL_NORMAL_ARRAY)
    glVertexPointer(3, GL_FLOAT, 0, POINTS.astype(np.float32))
    glNormalPointer(GL_FLOAT, 0, side * normals(bulge).astype(np.float32))
    glDrawArrays(GL_POINTS, 0, SIDE * SIDE)


def levels_off(context, expected):
    """How far each pixel is from colours between 0 and 1, out of 255."""
    return np.abs(context.read()[-SIDE:, :SIDE, :3] - 255 * np.clip(expected, 0, 1)).max(axis=2)
