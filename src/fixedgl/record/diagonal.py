"""Which way a GL_QUADS quad is cut, where the specification leaves the choice.

Mesa cuts from the first vertex to the third when it takes its short path: smooth, filled quads from glBegin or
glDrawArrays, with no vertex of the draw clipped. Otherwise it cuts from the second to the fourth. Colours are
interpolated over triangles, so the choice shows.
"""

from typing import Any, final

from fixedgl.state import enums as gl
from fixedgl.state.matrix import Matrix, Vec4, multiply, transform
from fixedgl.state.state import State
from fixedgl.state.table import CLIP_PLANES, PLANE


@final
class ShortPath:
    """Follows one of Mesa's draws: neighbouring blocks of quads with no change of state between them."""

    def __init__(self, state: State) -> None:
        self.state = state
        self.taken = False
        self._settled = False  # what the state table says has been looked up
        self._possible = False
        self._planes: list[Any] = []
        self._started = False
        self._to_clip: Matrix = state.projection.top

    def state_changed(self) -> None:
        self._settled = self._started = False

    def end_draw(self) -> None:
        self._started = False

    def begin(self) -> bool:
        """Whether the vertices of the next block need to be `see`n."""
        if not self._settled:
            self._look_up()
        if not self._started:
            self._started = True
            self.taken = self._possible
            self._to_clip = multiply(self.state.projection.top, self.state.modelview.top)
        return self.taken

    def _look_up(self) -> None:
        values = self.state.values
        culled = values[gl.GL_CULL_FACE_MODE] if values[gl.GL_CULL_FACE] else 0
        front, back = values[gl.GL_POLYGON_MODE]
        filled = (front == gl.GL_FILL or culled == gl.GL_FRONT) and (back == gl.GL_FILL or culled == gl.GL_BACK)
        plain = values[gl.GL_SHADE_MODEL] != gl.GL_FLAT and not values[gl.GL_POLYGON_STIPPLE]
        self._possible = filled and plain and values[gl.GL_RENDER_MODE] == gl.GL_RENDER
        self._planes = [values[plane, PLANE] for plane in CLIP_PLANES if values[plane]]
        self._settled = True

    def see(self, vertex: Vec4) -> None:
        x, y, z, w = transform(self._to_clip, vertex)
        w *= 1.0000001  # a vertex on the edge is inside in single precision
        if not (-w <= x <= w and -w <= y <= w and -w <= z <= w):
            self.taken = False
        elif self._planes:
            x, y, z, w = transform(self.state.modelview.top, vertex)
            for a, b, c, d in self._planes:
                if a * x + b * y + c * z + d * w < 0.0:
                    self.taken = False
