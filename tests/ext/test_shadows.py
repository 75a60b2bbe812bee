"""Shadows fall where geometry says that they do."""

from dataclasses import replace

import numpy as np
import pytest
from ext.equations import SHADINGS, unit
from ext.shadow_scene import AMBIENT, BOXES, SIZE, Scene, arrays, immediate, instanced, listed, quads, throughout
from support.scenes import fresh_context

from fixedgl.ext import *
from fixedgl.GL import *
from fixedgl.GLU import gluDisk, gluNewQuadric
from fixedgl.GLUT import glutSolidSphere

LIGHTS = {
    "directional": Scene((-3, 4, -1, 0)),
    "point": Scene(),
    "spot": Scene(cutoff=20),
    "wide spot": Scene((-1, 2.8, -0.2, 1), cutoff=80),
    "amid": Scene((-0.9, 1.15, 0.6, 1)),
}
AREA = Scene(extent=(0.7, 0, 0, 0, 0, 0.5))
each_shading = pytest.mark.parametrize("shading", SHADINGS, ids=repr)
each_light = pytest.mark.parametrize("scene", LIGHTS.values(), ids=LIGHTS)


@pytest.fixture(scope="module")
def shared_context():
    """One for all, so that each program is compiled once."""
    with fresh_context((SIZE, SIZE)) as context:
        yield context


@pytest.fixture
def context(shared_context):
    shared_context.make_current()
    glPushAttrib(GL_ALL_ATTRIB_BITS)
    yield shared_context
    shared_context.batching = True
    glPopAttrib()


def check(context, scene, **changes):
    scene = replace(scene, **changes)
    scene.check(*scene.pictures(context))


def red(context):
    return context.read()[..., 0].astype(int)


@each_light
@each_shading
@pytest.mark.parametrize("scale", [0.01, 1, 1000])
def test_each_kind_of_light_at_any_scale(context, scene, shading, scale):
    check(context, scene, shading=shading, scale=scale, tiles=1 if shading == GL_PHONG else 12)


def test_under_flat_shading(context):
    check(context, Scene(), shading=GL_FLAT)


@pytest.mark.parametrize("floor_first", [True, False])
@pytest.mark.parametrize("draw_box", [immediate, listed, arrays, instanced])
def test_any_way_and_order_of_drawing(context, draw_box, floor_first):
    check(context, Scene(), draw_box=draw_box, floor_first=floor_first)


@each_light
@pytest.mark.parametrize(("floor", "tiles"), [(2000, 1), (300, 0), (100, 40)], ids=["huge", "slab", "tiled"])
def test_a_large_floor_does_not_blur_the_shadows(context, scene, floor, tiles):
    check(context, scene, floor=floor, tiles=tiles)


@pytest.mark.parametrize("floor_first", [True, False])
def test_a_read_in_mid_frame_loses_no_shadow(context, floor_first):
    reads = []
    check(context, Scene(), floor_first=floor_first, between=lambda: reads.append(context.read()))
    assert reads[0][..., 0].any() and np.array_equal(*reads)


@pytest.mark.parametrize("floor_first", [True, False])
def test_with_batching_off(context, floor_first):
    context.batching = False
    check(context, Scene(), floor_first=floor_first)


@pytest.mark.parametrize("excuse", ["unlit", "depth cleared"])
def test_only_what_is_lit_since_the_last_depth_clear_casts(context, excuse):
    scene = Scene()
    plain, _ = scene.pictures(context)
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    if excuse == "unlit":
        glDisable(GL_LIGHTING)
    for box in BOXES:
        immediate(box)
    if excuse == "depth cleared":
        glClear(GL_DEPTH_BUFFER_BIT)
    glEnable(GL_LIGHTING)
    scene.draw_floor()
    assert np.abs(red(context) - plain)[throughout(scene.seen[1] == 0)].max() <= 1


@each_shading
def test_each_light_has_its_own_shadow(context, shading):
    scenes = [Scene(shading=shading), Scene((3, 4, 1, 0)), Scene((1, 5, -4, 1))]
    scenes[0].set_up()
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (0, 0, 0, 1))
    for number, scene in enumerate(scenes):
        scene.set_light(GL_LIGHT0 + number)
        glLightfv(GL_LIGHT0 + number, GL_DIFFUSE, np.eye(3)[number])
    pictures = []
    for casts in False, True:
        glLighti(GL_LIGHT0, GL_CAST_SHADOWS, casts)
        glLighti(GL_LIGHT2, GL_CAST_SHADOWS, casts)
        scenes[0].draw()
        pictures.append(context.read().astype(int))
    plain, shadowed = pictures
    for channel in 0, 2:
        scenes[channel].check(plain[..., channel] + AMBIENT, shadowed[..., channel] + AMBIENT)
    assert np.abs(plain - shadowed)[..., 1].max() <= 1


@each_shading
def test_a_shadow_takes_the_highlight_too_on_either_side(context, shading):
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, True)
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR)
    glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, (0.8, 0.8, 0.8, 1))
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (0.9, 0.9, 0.9, 1))

    def with_backs_out(box):
        corners, normals = quads(box)
        glBegin(GL_QUADS)
        for corner, normal in zip(corners[::-1], -normals[::-1], strict=True):
            glNormal3fv(normal)
            glVertex3fv(corner)
        glEnd()

    check(context, Scene(), shading=shading, draw_box=with_backs_out)


@pytest.mark.parametrize("scene", [LIGHTS["directional"], Scene(), AREA], ids=["directional", "point", "area"])
@pytest.mark.parametrize("scale", [0.01, 1000])
@pytest.mark.parametrize("slices", [16, 80])
def test_a_ball_does_not_shade_itself(context, scene, scale, slices):
    replace(scene, scale=scale).set_up()
    pictures = []
    for casts in False, True:
        glLighti(GL_LIGHT0, GL_CAST_SHADOWS, casts)
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
        glutSolidSphere(2.5 * scale, slices, slices)
        pictures.append(red(context))
    assert (pictures[0] > 100).sum() > 1000
    assert np.abs(pictures[0] - pictures[1]).max() <= 2


def test_a_ring_shades_its_planet(context):
    scene = Scene((0, 1, 1, 0))
    scene.set_up()
    glLighti(GL_LIGHT0, GL_CAST_SHADOWS, True)
    glLoadIdentity()
    glLightfv(GL_LIGHT0, GL_POSITION, scene.light)
    glTranslatef(0, -0.01, -8)
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    glutSolidSphere(1, 40, 40)
    glRotatef(-90, 1, 0, 0)
    gluDisk(gluNewQuadric(), 1.2, 3, 40, 1)
    above, below = red(context)[[SIZE // 2 - 8, SIZE // 2 + 8], SIZE // 2]
    assert above > 150 and abs(below - AMBIENT) <= 2


@each_shading
@pytest.mark.parametrize("scale", [0.01, 1000])
def test_an_area_lights_shadow_is_the_share_of_it_that_is_hidden(context, shading, scale):
    scene = replace(AREA, shading=shading, scale=scale)
    plain, shadowed = scene.pictures(context)
    ticks = (np.arange(8) + 0.5) / 4 - 1
    offsets = [np.array([u, v]) @ np.reshape(scene.extent, (2, 3)) for u in ticks for v in ticks]
    points, surface = scene.seen
    cosines = [unit(scene.light[:3] + offset - points)[..., 1] for offset in offsets]
    share = np.average([scene.hidden(offset) for offset in offsets], axis=0, weights=cosines)
    floor = throughout(surface == 0)
    error = np.abs((plain - shadowed) / np.maximum(plain - AMBIENT, 1) - share)
    penumbra = floor & (share > 0) & (share < 1)
    assert penumbra.sum() > 300
    # One map cannot show what only the light's rim sees, so the shade within the penumbra is an estimate.
    assert error[penumbra].mean() < 0.06
    assert np.abs(plain - shadowed)[floor & throughout(share == 0)].max() <= 4
    assert np.abs(shadowed - AMBIENT)[floor & throughout(share == 1)].max() <= 4


def test_a_frame_with_nothing_to_cast_or_a_degenerate_light_still_draws(context):
    scene = Scene()
    plain, _ = scene.pictures(context)
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    scene.draw_floor()
    immediate(np.zeros((2, 3)))
    immediate(np.full((2, 3), np.nan))
    assert np.abs(red(context) - plain)[throughout(scene.seen[1] == 0)].max() <= 1
    for position in (0, 0, 0, 0), (np.inf, 0, 0, 1), (*BOXES[0, 1], 1):
        glLightfv(GL_LIGHT0, GL_POSITION, position)
        scene.draw()
        assert context.read()[throughout(scene.seen[1] == 0), 3].min() == 255


def floor_then_lid(context, clears, between=lambda: None):
    """The floor's red in the open, and in the shadow of a lid that is drawn after it."""
    glMatrixMode(GL_PROJECTION)
    glLoadIdentity()
    glMatrixMode(GL_MODELVIEW)
    glLoadIdentity()
    glEnable(GL_LIGHTING)
    glEnable(GL_LIGHT0)
    glLightfv(GL_LIGHT0, GL_POSITION, (1, 0, 1, 0))
    glLighti(GL_LIGHT0, GL_CAST_SHADOWS, GL_TRUE)
    glNormal3f(0, 0, 1)
    for mask in clears:
        glClear(mask)
    glRectf(-1, -1, 1, 1)
    between()
    glTranslatef(0, 0, 0.5)
    glRectf(-0.2, -0.2, 0.2, 0.2)
    return red(context)[[SIZE // 8, SIZE // 2], SIZE // 4].tolist()


LIT, SHADED = round(255 * (0.04 + 0.8 * 0.5**0.5)), round(255 * 0.04)


@pytest.mark.parametrize("order", [1, -1])
def test_a_flush_loses_no_shadow_after_separate_clears(context, order):
    clears = [GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT][::order]
    for _ in range(2):
        assert floor_then_lid(context, clears, glFlush) == [LIT, SHADED]


@pytest.mark.parametrize(("cleared", "beneath"), [(GL_STENCIL_BUFFER_BIT, SHADED), (0, LIT)])
def test_drawing_that_changes_the_stencil_is_done_again_only_from_a_stencil_clear(context, cleared, beneath):
    glClear(GL_STENCIL_BUFFER_BIT)
    glRectf(0, 0, 0, 0)
    glEnable(GL_STENCIL_TEST)
    glStencilFunc(GL_EQUAL, 0, 255)
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR)
    assert floor_then_lid(context, [GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | cleared], glFlush) == [LIT, beneath]


def test_an_earlier_frame_casts_nothing_in_a_program_that_clears_only_colour(context):
    floor_then_lid(context, [GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT])
    context.end_frame()
    assert floor_then_lid(context, [GL_COLOR_BUFFER_BIT], lambda: glTranslatef(0, 9, 0)) == [LIT, LIT]
