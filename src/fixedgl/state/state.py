"""One context's state."""

from collections.abc import Hashable
from typing import Any, final

from fixedgl.state import enums as gl
from fixedgl.state import limits, table
from fixedgl.state.matrix import MatrixStack
from fixedgl.state.objects import Buffer, Framebuffer, Names, Renderbuffer, Texture
from fixedgl.state.vertex import Current, Material


@final
class State:
    """Change it through a Recorder, which first draws whatever the change would spoil."""

    def __init__(self) -> None:
        self.values: dict[Hashable, Any] = dict(table.DEFAULTS)
        self.stale = table.EVERYTHING
        # While `epoch` stays, the values of these keys are all that tells one drawing state from another.
        self.touched: dict[Hashable, None] = {}
        self.epoch = 0
        self.current = Current()
        self.front = Material()
        self.back = Material()
        self.modelview = MatrixStack("modelview", limits.MAX_MODELVIEW_STACK_DEPTH)
        self.projection = MatrixStack("projection", limits.MAX_PROJECTION_STACK_DEPTH)
        self.texture_stacks = [MatrixStack("texture", limits.MAX_TEXTURE_STACK_DEPTH) for _ in table.UNITS]
        self.stack = self.modelview  # the one that matrix calls go to
        self.unit = 0  # the active texture unit
        self.textures: Names[Texture] = Names()
        self.default_textures = {target: Texture(0, target) for target in table.TEXTURE_BINDINGS}
        self.proxies: dict[int, Texture] = {}
        self.buffers: Names[Buffer] = Names()
        self.vertex_arrays: Names[dict[Hashable, Any]] = Names()
        self.framebuffers: Names[Framebuffer] = Names()
        self.renderbuffers: Names[Renderbuffer] = Names()
        self.maps: dict[int, Any] = {}  # the evaluators that have been defined
        self.attribute_stack: list[Any] = []
        self.client_attribute_stack: list[Any] = []
        self.names: list[int] = []  # the selection name stack

    def touch(self, key: Hashable, stale: int) -> None:
        """Note a change to a variable that drawing uses."""
        self.stale |= stale
        if key not in self.touched:
            self.touched[key] = None
            self.epoch += 1

    def invalidate(self, stale: int) -> None:
        """Note a change to something that drawing uses and the table does not hold."""
        self.stale |= stale
        self.epoch += 1

    def fingerprint(self) -> tuple[Any, ...]:
        values = self.values
        return tuple([values[key] for key in self.touched])

    def select_stack(self) -> None:
        """Follow a change of the matrix mode or the active texture unit."""
        mode: int = self.values[gl.GL_MATRIX_MODE]
        self.unit = self.values[gl.GL_ACTIVE_TEXTURE] - gl.GL_TEXTURE0
        if mode == gl.GL_TEXTURE:
            self.stack = self.texture_stacks[self.unit]
        else:
            self.stack = self.modelview if mode == gl.GL_MODELVIEW else self.projection

    def track_color(self) -> None:
        """Copy the current colour into the materials that follow it.

        The shaders do this for each vertex, so here it is needed only before the materials are read or stop following.
        """
        if self.values[gl.GL_COLOR_MATERIAL]:
            face: int = self.values[gl.GL_COLOR_MATERIAL_FACE]
            pname: int = self.values[gl.GL_COLOR_MATERIAL_PARAMETER]
            if face != gl.GL_BACK:
                self.front.set(pname, self.current.color)
            if face != gl.GL_FRONT:
                self.back.set(pname, self.current.color)

    def bound_texture(self, unit: int, target: int) -> Texture:
        return self.textures.get(self.values[unit, table.TEXTURE_BINDINGS[target]]) or self.default_textures[target]
