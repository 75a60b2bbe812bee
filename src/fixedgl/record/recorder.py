"""The recorder: it changes the state and gathers geometry into batches, which it draws as late as it can."""

from bisect import bisect_right
from collections.abc import Callable, Hashable
from typing import Any, Final, final

from librt.strings import BytesWriter

from fixedgl.errors import ArgumentError, Error, GLError
from fixedgl.record.batch import Batch, Mesh, Rows, recorded_mesh
from fixedgl.record.diagonal import ShortPath
from fixedgl.record.layout import VERTEX_BYTES, write_object, write_vertex
from fixedgl.record.sink import Sink, corners_of
from fixedgl.record.topology import FANNED_QUADS
from fixedgl.state import checks
from fixedgl.state import enums as gl
from fixedgl.state.limits import MAX_LIST_NESTING
from fixedgl.state.matrix import COMPILED, Matrix, Vec4, multiply
from fixedgl.state.state import State
from fixedgl.state.table import EVERYTHING, SELECTOR, STALE, TEXTURING, TRACKING
from fixedgl.state.vertex import FIRST_EXTRA, Extras

BATCH_VERTICES: Final = 2048  # a batch is drawn at this size, so that the driver works while the script records
BLOCK_VERTICES: Final = 98304  # a longer block is cut here. A multiple of 12, so that no piece is split
COPIED_VERTICES: Final = 256 if COMPILED else 48  # copying so many takes as long as a draw
MAX_COPIED_MESHES: Final = 128
_QUADS: Final[int] = gl.GL_QUADS
_FRONT: Final[int] = gl.GL_FRONT
_BACK: Final[int] = gl.GL_BACK


class Command:
    """An entry of a display list."""

    def run(self, recorder: "Recorder") -> None:
        raise NotImplementedError


@final
class Recorder(Sink):
    def __init__(self, state: State, deliver: Callable[[Batch], None], object_limit: int) -> None:
        super().__init__(state.current, False)
        self.state = state
        self.deliver = deliver
        self.batching = True
        self.two_modes = False  # front and back faces are drawn in two passes, so merging would change the order
        self.lists: dict[int, list[Command]] = {}
        self.depth = 0  # of the lists being called
        self.mesh: Mesh | None = None  # if set, the pending vertices are its instances
        self.last_mesh: Mesh | None = None
        self.final: list[tuple[int, Vec4]] = []  # the attributes that it leaves current
        self.copied = 0  # vertices, from its repeats so far
        self.rows: dict[Mesh, Rows] = {}
        self.draw_later: Callable[[], None] | None = None  # pending work that is not geometry
        self.objects = BytesWriter()
        self.object_count = 0
        self.object_limit = object_limit
        self.object = -1.0  # the record of the current matrices and materials, if there is one
        self.optics = False
        self.incomplete: tuple[int, int] | None = None  # the framebuffer and its status, if it cannot be drawn to
        self.short_path = ShortPath(state)
        self.watching = False  # the open block may be on the short path
        self.loop_start: tuple[bytes, Extras] | None = None  # closes a line loop that was cut

    def outside(self) -> None:
        if self.inside:
            raise checks.inside_block()

    def flush(self) -> None:
        """Deliver what is pending. Not for use inside a block."""
        if self.draw_later is not None:
            draw, self.draw_later = self.draw_later, None
            draw()
        elif self.count:
            batch = self._take_batch()
            self._forget_objects()
            self.deliver(batch)

    def _forget_objects(self) -> None:
        self.objects.truncate(0)
        self.object_count = 0
        self.object = -1.0

    def defer(self, draw: Callable[[], None]) -> None:
        """Make `draw` the pending work."""
        self.flush()
        self.draw_later = draw

    def _take_batch(self) -> Batch:
        vertices, mesh, extras = self.vertices.getvalue(), self.mesh, self.runs[0]
        if mesh is None:
            mesh, vertices = recorded_mesh(vertices, self.blocks(), self.run_starts, self.runs), b""
        self.mesh = None
        self.forget_vertices()
        return Batch(mesh, vertices, self.objects.getvalue(), extras, self.optics)

    def require_framebuffer(self) -> None:
        if self.incomplete is not None:
            raise checks.incomplete(*self.incomplete)

    def _make_room(self) -> None:
        self.require_framebuffer()
        state = self.state
        optics = state.front.has_optics() or state.back.has_optics()
        full = self.object < 0.0 and self.object_count >= self.object_limit
        if full or optics != self.optics or self.draw_later is not None:
            self.flush()
            self.optics = optics

    def _make_room_with_object(self) -> None:
        self._make_room()
        if self.object < 0.0:
            self._record_object()

    def _may_merge(self) -> bool:
        return self.batching and not self.two_modes

    def _record_object(self) -> None:
        state = self.state
        write_object(self.objects, state.projection.top, state.modelview.top, state.front, state.back)
        self.object = float(self.object_count)
        self.object_count += 1

    def begin(self, mode: int) -> None:
        if self.inside:
            raise checks.inside_block()
        corners = corners_of(mode)
        if corners != self.corners or self.mesh is not None:
            self.flush()
        self._make_room()
        if mode != _QUADS:
            self.short_path.end_draw()
        self.watching = mode == _QUADS and self.short_path.begin()
        self.open_block(mode, corners)

    def end(self) -> None:
        if not self.inside:
            raise checks.invalid_operation("there is no glBegin to end")
        if self.loop_start is not None:
            self._repeat(self.loop_start)
            self.loop_start = None
        if self.watching and self.short_path.taken:
            self.mode = FANNED_QUADS
        self.close_block()
        if self.count >= BATCH_VERTICES or not self._may_merge():
            self.flush()

    def vertex(self, x: float, y: float, z: float, w: float) -> None:
        if self.inside:  # elsewhere GL leaves it undefined, and drivers draw nothing
            if self.count - self.first == BLOCK_VERTICES:
                self._cut_block()
            if self.object < 0.0:
                self._record_object()
            if self.watching:
                self.short_path.see((x, y, z, w))
            write_vertex(self.vertices, x, y, z, w, self.current, self.object)
            self.count += 1

    def _cut_block(self) -> None:
        """Draw the open block so far, and start it again with the vertices that the rest of it shares."""
        data, mode, last = self.vertices.getvalue(), self.mode, self.count - 1
        shared: list[int] = []
        if mode == gl.GL_LINE_LOOP:
            self.loop_start = self._recorded(data, self.first)
            mode = self.mode = gl.GL_LINE_STRIP
        if mode == gl.GL_LINE_STRIP:
            shared = [last]
        elif mode in (gl.GL_TRIANGLE_STRIP, gl.GL_QUAD_STRIP):
            shared = [last - 1, last]
        elif mode in (gl.GL_TRIANGLE_FAN, gl.GL_POLYGON):
            shared = [self.first, last]
        carried = [self._recorded(data, index) for index in shared]
        self.close_block()
        batch = self._take_batch()
        if not carried:  # or else the objects stay, because the carried vertices name them
            self._forget_objects()
        self.open_block(mode, self.corners)
        for record in carried:
            self._repeat(record)
        self.start_run(self.current.extras)
        self.deliver(batch)

    def _recorded(self, data: bytes, index: int) -> tuple[bytes, Extras]:
        extras = self.runs[bisect_right(self.run_starts, index) - 1]
        return data[index * VERTEX_BYTES : (index + 1) * VERTEX_BYTES], extras

    def _repeat(self, record: tuple[bytes, Extras]) -> None:
        self.start_run(record[1])
        self.vertices.write(record[0])
        self.count += 1

    def attribute(self, slot: int, value: Vec4) -> None:
        current = self.current
        if slot < FIRST_EXTRA:
            current.set(slot, value)
        elif current.get(slot) != value:
            current.set(slot, value)
            if self.inside:
                self.start_run(current.extras)

    def material(self, face: int, pname: int, value: Vec4) -> None:
        state = self.state
        if (face != _BACK and state.front.set(pname, value)) | (face != _FRONT and state.back.set(pname, value)):
            self.object = -1.0
            if not self.inside:
                self.short_path.end_draw()
            elif state.front.has_optics() or state.back.has_optics():
                self.optics = True

    def draw(self, mesh: Mesh) -> None:
        if self.inside:
            raise checks.inside_block()
        self.short_path.end_draw()
        if mesh is not self.last_mesh:
            self.last_mesh, self.final, self.copied = mesh, mesh.final, 0
        if mesh is self.mesh or not self._copy(mesh):
            self._instance(mesh)
        for slot, value in self.final:
            self.attribute(slot, value)

    def _instance(self, mesh: Mesh) -> None:
        extras = self.current.extras
        if mesh is not self.mesh or extras is not self.runs[0] or self.count >= BATCH_VERTICES:
            self.flush()
        self._make_room_with_object()
        at_once = not self._may_merge()
        if self.mesh is None:
            self.mesh = mesh
            at_once = at_once or mesh.borrowed
            self.forget_vertices()
            self.start_run(extras)
        write_vertex(self.vertices, 0.0, 0.0, 0.0, 1.0, self.current, self.object)
        self.count += 1
        if at_once:
            self.flush()

    def _copy(self, mesh: Mesh) -> bool:
        """Record a small mesh as blocks, where that saves a draw: a letter of stroke text, or one list among many."""
        if not (self.count or mesh.borrowed) or not self._may_merge():
            return False
        shape = mesh.topology
        self.copied += shape.vertices
        rows = self._rows_of(mesh) if self.copied <= COPIED_VERTICES else []
        if not rows:
            return False
        if shape.corners != self.corners or self.mesh is not None or self.count >= BATCH_VERTICES:
            self.flush()
        self._make_room_with_object()
        self.append_rows(shape, rows, self.object)
        return True

    def _rows_of(self, mesh: Mesh) -> Rows:
        if not mesh.lasting:
            return mesh.rows()
        if mesh not in self.rows:
            if len(self.rows) == MAX_COPIED_MESHES:
                self.rows.clear()
            self.rows[mesh] = mesh.rows()
        return self.rows[mesh]

    def set(self, key: Hashable, value: Any) -> None:
        if self.inside:
            raise checks.inside_block()
        state = self.state
        if state.values[key] == value:
            return
        stale = STALE[key]
        self.short_path.state_changed()
        if stale & EVERYTHING:
            self.flush()
            state.touch(key, stale)
            if key == gl.GL_POLYGON_MODE:
                self.two_modes = value[0] != value[1]
        if stale & TRACKING:
            state.track_color()
            self.object = -1.0
        state.values[key] = value
        if stale & SELECTOR:
            state.select_stack()

    def load_matrix(self, matrix: Matrix) -> None:
        if self.inside:
            raise checks.inside_block()
        state = self.state
        stack = state.stack
        self.short_path.end_draw()
        if stack is state.modelview or stack is state.projection:
            self.object = -1.0
        elif stack.top != matrix:
            self.flush()
            state.invalidate(TEXTURING)
        stack.top = matrix

    def multiply_matrix(self, matrix: Matrix) -> None:
        self.load_matrix(multiply(self.state.stack.top, matrix))

    def push_matrix(self) -> None:
        self.outside()
        self.state.stack.push()

    def pop_matrix(self) -> None:
        self.outside()
        self.load_matrix(self.state.stack.pop())

    def call_list(self, name: int) -> None:
        commands = self.lists.get(name)
        if commands is None or self.depth == MAX_LIST_NESTING:
            if name == 0:
                raise checks.invalid_value("list", name, "a name from glGenLists, which is never 0")
            return
        refusal: GLError | ArgumentError | None = None
        self.depth += 1
        try:
            for command in commands:
                try:
                    command.run(self)
                except (GLError, ArgumentError) as error:  # GL skips the command and goes on
                    refusal = refusal or error
        finally:
            self.depth -= 1
        if refusal is not None:
            if not refusal.description.startswith("in list"):
                refusal.description = f"in list {name}, {refusal.call or 'a command'}: {refusal.description}"
            refusal.call = ""
            raise refusal

    def invoke(self, call: str, function: Callable[..., object], args: tuple[Any, ...], in_block: bool) -> None:
        try:
            if not in_block:
                self.outside()
            function(*args)
        except Error as error:
            error.name_call(call)
            raise
