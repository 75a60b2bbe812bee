"""Drawing a draw list: upload it once, then make for each entry only the calls that differ from the last."""

import ctypes
from collections.abc import Callable
from typing import Any, Final, cast, final

from fixedgl.errors import Error
from fixedgl.record.batch import Batch
from fixedgl.record.draw_list import CLEAR, Bindings, DrawList, Entry
from fixedgl.record.mesh import Mesh
from fixedgl.render.derive.bindings import BoundTexture
from fixedgl.render.derive.blocks import BINDINGS, LOCATIONS
from fixedgl.render.derive.draw_state import DerivedState, Pass
from fixedgl.render.emulate import edges, lines, provoking
from fixedgl.render.gpu.device import Device
from fixedgl.render.gpu.meshes import Meshes, VertexArray, refill
from fixedgl.render.gpu.programs import Program
from fixedgl.state import enums as gl
from fixedgl.state.matrix import Vec4
from fixedgl.state.vertex import ATTRIBUTES, FIRST_EXTRA, Extras

LARGE_DRAW: Final = 1024  # indices. From here on a software driver repays a program that has only one object
PART_INDICES: Final = 49152  # it is given a long draw in parts of this many, a multiple of 6

_ONE_OBJECT: Final = 1
_HIDDEN_EDGES: Final = 2
_STREAM: Final = 1  # which of the passing vertex arrays each thing has
_STREAM_OUTLINES: Final = 2
_FIRST_STROKES: Final = 3
_MODES: Final[list[Any]] = [None, int(gl.GL_POINTS), int(gl.GL_LINES), int(gl.GL_TRIANGLES)]
_UNSIGNED_INT: Final[Any] = int(gl.GL_UNSIGNED_INT)
_UNIFORM_BUFFER: Final[Any] = int(gl.GL_UNIFORM_BUFFER)
_RENDER: Final[int] = gl.GL_RENDER
_OBJECTS: Final[int] = BINDINGS["Objects"]
_LIGHTING: Final[int] = BINDINGS["Lighting"]
_TEXTURING: Final[int] = BINDINGS["Texturing"]
_RASTER: Final[int] = BINDINGS["Raster"]
_LOCATIONS: Final[list[int]] = [LOCATIONS[name] for name in ATTRIBUTES]
_UNKNOWN: Final = float("nan")


@final
class _Strokes:
    """The spans of a list that one pass draws as stippled or wide lines. They are prepared together."""

    def __init__(self, state: DerivedState) -> None:
        self.state = state
        self.entries: list[Entry] = []
        self.array: VertexArray | None = None
        self.corners = 0
        self.is_indexed = False
        self.starts: list[int] = []


@final
class Replay:
    """It is used inside `with device:`."""

    def __init__(self, device: Device, cast_shadows: Callable[[tuple[Any, ...]], None]) -> None:
        native = self._native = device.native
        self._device = device
        self._driver = device.driver
        self._meshes: Meshes = device.meshes
        self._cast_shadows = cast_shadows
        self._software: bool = device.software
        self._objects_size: int = device.objects_size
        self._alignment: int = device.alignment
        self._uniforms: int = device.uniforms
        self._bind_range: Any = native.load("glBindBufferRange")
        self._draw_arrays: Any = native.load("glDrawArrays")
        self._draw_elements: Any = native.load("glDrawElements")
        self._use_program: Any = native.load("glUseProgram")
        self._offset: Any = ctypes.c_void_p()
        self._size: Any = ctypes.c_void_p()
        self._attribute: Any = native.glVertexAttrib4f
        self._offsets: dict[bytes, int] = {}  # of the uniform blocks
        self._stream: VertexArray | None = None
        self._outlines: dict[Entry, int] = {}  # each one's first vertex among the stream's outlines
        self._outline_array: VertexArray | None = None
        self._strokes: dict[Pass, _Strokes] = {}
        self.player: Any = None  # draws with users' programs, once one is used
        self._forget()

    def _forget(self) -> None:
        """Between lists, anything may have been bound."""
        self._state: DerivedState | None = None
        self._bindings: Bindings | None = None
        self._ranges = [-1, -1, -1, -1]
        self._playing = False
        self._forget_vertex_stage()

    def _forget_vertex_stage(self) -> None:
        self._program: Program | None = None
        self._normal = self._color = self._texcoord = _UNKNOWN, 0.0, 0.0, 0.0
        self._extras: Extras = ()
        self._meshes.forget_binding()

    def run(self, draws: DrawList, first: int) -> None:
        """An entry that cannot be drawn spoils no other."""
        entries = [entry for entry in draws.entries[first:] if _is_drawn(entry)]
        refusal: Error | None = None
        self._forget()
        if len(draws.objects) or any(entry.count > 0 for entry in entries):
            self._upload(draws, entries)
        for entry in entries:
            try:
                self._entry(draws, entry)
            except Error as error:
                refusal = refusal or error
        self._offsets, self._outlines, self._strokes = {}, {}, {}
        if refusal is not None:
            raise refusal

    def _upload(self, draws: DrawList, entries: list[Entry]) -> None:
        blocks: dict[bytes, None] = {}
        outlined: list[Entry] = []
        stroked: dict[Pass, _Strokes] = {}
        for entry in entries:
            blocks[entry.bindings.lighting] = blocks[entry.bindings.texturing] = None
            state = cast(DerivedState, entry.state)
            for each in state.passes:
                blocks[each.raster_block] = None
                if entry.mesh is not None or state.program is not None:
                    continue
                if each.stroke is not None:
                    stroked.setdefault(each, _Strokes(state)).entries.append(entry)
                elif each.outlines and entry not in outlined[-1:]:
                    outlined.append(entry)
        self._load_uniforms(draws.objects.getvalue(), list(blocks))
        if draws.stream.count:
            self._stream = self._meshes.passing(_STREAM, draws.stream.columns(), draws.stream.indices.getvalue())
        if outlined:
            mesh, self._outlines = edges.outline_stream(draws, outlined)
            self._outline_array = None if mesh is None else self._meshes.passing(_STREAM_OUTLINES, mesh.columns, b"")
        self._strokes = {each: strokes for each, strokes in stroked.items() if len(strokes.entries) > 1}
        for index, (each, strokes) in enumerate(self._strokes.items()):
            mesh, starts = lines.stream_segments(draws, strokes.entries, strokes.state, each)
            if mesh is not None:
                strokes.array = self._meshes.passing(_FIRST_STROKES + index, mesh.columns, mesh.topology.indices or b"")
                strokes.corners, strokes.starts = mesh.topology.corners, starts
                strokes.is_indexed = mesh.topology.indices is not None
        if self.player is not None:
            self.player.start_list()
        if len(draws.atlas):
            self._device.images.load_atlas(draws.atlas.getvalue())

    def _load_uniforms(self, objects: bytes, blocks: list[bytes]) -> None:
        """A range of objects is always bound whole, so the buffer has that much room to spare."""
        blobs, alignment = [objects], self._alignment
        size = len(objects)
        self._offsets = {}
        for block in blocks:
            if block:
                padding = -size % alignment
                blobs.append(bytes(padding))
                blobs.append(block)
                self._offsets[block] = size + padding
                size += padding + len(block)
        self._native.glBindBuffer(_UNIFORM_BUFFER, self._uniforms)
        refill(self._native, _UNIFORM_BUFFER, [b"".join(blobs)], self._objects_size)

    def _use_range(self, binding: int, offset: int, size: int) -> None:
        if self._ranges[binding] != offset:
            self._offset.value, self._size.value = offset, size
            self._bind_range(_UNIFORM_BUFFER, binding, self._uniforms, self._offset, self._size)
            self._ranges[binding] = offset

    def _use_block(self, binding: int, block: bytes) -> None:
        if block:
            self._use_range(binding, self._offsets[block], len(block))

    def _entry(self, draws: DrawList, entry: Entry) -> None:
        state, bindings = cast(DerivedState, entry.state), entry.bindings
        if bindings is not self._bindings and state.kind != CLEAR:
            self._use_bindings(bindings)
        if state is not self._state:
            last, self._state = self._state, state
            if last is None or last.framebuffer is not state.framebuffer or last.draw_buffer != state.draw_buffer:
                self._device.targets.draw_to(state.framebuffer, state.draw_buffer)
        if state.kind == CLEAR:
            self._driver.follow(entry.clear_calls)
            self._native.glClear(entry.clear_mask)
            return
        if entry.image is not None:
            self._device.images.load_rectangle(entry.image)
        if state.first_provokes and entry.native_draw is None and entry.corners == 3:
            entry.mesh = provoking.provoking_first(draws.mesh_of(entry))
        for each in state.passes:
            self._driver.follow(each.calls)
            self._use_block(_RASTER, each.raster_block)
            if state.program is not None:
                if entry.object_count:
                    self._use_range(_OBJECTS, entry.objects, self._objects_size)
                self._hand_over().play(draws, entry, state, each)
            elif each.stroke is not None and entry.mesh is None and each in self._strokes:
                self._draw_strokes(each, entry, self._strokes[each])
            elif each.stroke is not None:
                self._draw_made(each, 0, entry, lines.segments(Batch.of(draws, entry), state, each))
            elif each.outlines:
                self._draw_outlines(each, entry)
            else:
                alone = self._software and entry.object_count == 1 and entry.count >= LARGE_DRAW
                self._use_pass(each, _ONE_OBJECT if alone else 0)
                self.draw(entry, entry.mesh)

    def _use_bindings(self, bindings: Bindings) -> None:
        if bindings.sources:
            self._cast_shadows(bindings.sources)
            self._state = None
        self._use_block(_LIGHTING, bindings.lighting)
        self._use_block(_TEXTURING, bindings.texturing)
        last = [] if self._bindings is None else self._bindings.textures
        for slot, texture in enumerate(bindings.textures):
            if slot >= len(last) or last[slot] is not texture:
                bound = cast(BoundTexture, texture)
                self._device.textures.use(bound.texture, slot, bound.bias, bound.parameters)
        self._bindings = bindings

    def _use_pass(self, each: Pass, variant: int) -> None:
        program = cast("Program | None", each.programs[variant])
        if program is None or not program.name:
            raster = each.key.raster._replace(hidden_edges=variant == _HIDDEN_EDGES)
            key = each.key._replace(raster=raster, one_object=variant == _ONE_OBJECT)
            program = each.programs[variant] = self._device.programs.get(key)
            self._program = None
        self.use_program(program)

    def use_program(self, program: Program) -> None:
        if program is not self._program:
            self._use_program(program.name)
            self._program = program
            if self.player is not None:
                self._playing = False
                self._attribute(LOCATIONS["object"], 0.0, 0.0, 0.0, 1.0)

    def _hand_over(self) -> Any:
        """To the player, which has programs, a vertex array and current attributes of its own."""
        if not self._playing:
            self._playing = True
            self._forget_vertex_stage()
            self.player.forget()
        return self.player

    def _draw_outlines(self, each: Pass, entry: Entry) -> None:
        if entry.mesh is not None:
            outlined = edges.outline_mesh(entry.mesh, entry.extras)
            self._draw_made(each, 0 if outlined is entry.mesh else _HIDDEN_EDGES, entry, outlined)
        elif self._outline_array is None:
            self._use_pass(each, 0)
            self.draw(entry, None)
        else:
            self._use_pass(each, _HIDDEN_EDGES)
            self._meshes.bind(self._outline_array)
            self._use_entry(entry)
            self._draw_arrays(_MODES[3], self._outlines[entry], entry.count)

    def _draw_strokes(self, each: Pass, entry: Entry, strokes: _Strokes) -> None:
        if strokes.array is not None:
            place = strokes.entries.index(entry)
            first, end = strokes.starts[place], strokes.starts[place + 1]
            self._use_pass(each, 0)
            self._meshes.bind(strokes.array)
            self._use_entry(entry)
            index_offset = strokes.array.index_offset + 4 * first if strokes.is_indexed else -1
            self._draw_range(strokes.corners, end - first, first, index_offset)

    def _draw_made(self, each: Pass, variant: int, entry: Entry, mesh: Mesh | None) -> None:
        if mesh is not None:
            self._use_pass(each, variant)
            self.draw(entry, mesh)

    def _use_entry(self, entry: Entry) -> None:
        self._use_range(_OBJECTS, entry.objects, self._objects_size)
        if entry.state.uses_extras and entry.extras is not self._extras:
            self._extras = entry.extras
            for slot in range(FIRST_EXTRA, len(_LOCATIONS)):
                self._set_attribute(slot, entry.extras[slot - FIRST_EXTRA])

    def _set_attribute(self, slot: int, value: Vec4) -> None:
        self._attribute(_LOCATIONS[slot], value[0], value[1], value[2], value[3])

    def draw(self, entry: Entry, mesh: Mesh | None) -> None:
        """With the program in use: the mesh, or else the entry's span of the stream."""
        self._use_entry(entry)
        if mesh is not None:
            self._inherit(entry, mesh)
            array, topology = self._meshes.use(mesh), mesh.topology
            self._draw_range(
                topology.corners, topology.count, 0, -1 if topology.indices is None else array.index_offset
            )
        elif self._stream is not None:
            self._meshes.bind(self._stream)
            offset = -1 if entry.first_index < 0 else self._stream.index_offset + 4 * entry.first_index
            self._draw_range(entry.corners, entry.count, entry.first_vertex, offset)

    def _inherit(self, entry: Entry, mesh: Mesh) -> None:
        if mesh.normal is None and entry.state.uses_normals and entry.normal != self._normal:
            self._normal = entry.normal
            self._set_attribute(0, entry.normal)
        if mesh.color is None and entry.color != self._color:
            self._color = entry.color
            self._set_attribute(1, entry.color)
        if mesh.texcoord is None and entry.bindings.textures and entry.texcoord != self._texcoord:
            self._texcoord = entry.texcoord
            self._set_attribute(2, entry.texcoord)

    def _draw_range(self, corners: int, count: int, first_vertex: int, index_offset: int) -> None:
        step, done = PART_INDICES if self._software else count, 0
        while done < count:
            if done:
                self._device.start_rasterising()
            if index_offset < 0:
                self._draw_arrays(_MODES[corners], first_vertex + done, min(step, count - done))
            else:
                self._offset.value = index_offset + 4 * done
                self._draw_elements(_MODES[corners], min(step, count - done), _UNSIGNED_INT, self._offset)
            done += step

    def capture(self, program: Program, points: Mesh, objects: bytes, bindings: Bindings, bytes_each: int) -> bytes:
        """Run a vertex shader over some points, outside any list, and give their outputs."""
        self._forget()
        self._load_uniforms(objects, [bindings.lighting, bindings.texturing])
        self._use_range(_OBJECTS, 0, self._objects_size)
        self._use_bindings(bindings)
        self.use_program(program)
        self._meshes.use(points)
        return self._device.capture_points(points.count, bytes_each)


def _is_drawn(entry: Entry) -> bool:
    """As against selected or fed back, or empty."""
    return (entry.count > 0 or entry.clear_mask != 0) and cast(DerivedState, entry.state).render_mode == _RENDER
