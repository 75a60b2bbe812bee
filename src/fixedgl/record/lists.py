"""Display lists: geometry becomes meshes that stay on the GPU, and everything else becomes commands."""

from bisect import bisect_right
from collections.abc import Callable, Hashable
from typing import Any, final

import numpy as np

from fixedgl.record.batch import Mesh, Stream, extras_stream, floats, vertex_stream
from fixedgl.record.layout import VERTEX_BYTES, write_vertex
from fixedgl.record.recorder import Command, Recorder
from fixedgl.record.sink import Sink, corners_of
from fixedgl.record.topology import Topology
from fixedgl.state.matrix import Matrix, Vec4
from fixedgl.state.vertex import ATTRIBUTES, FIRST_EXTRA, Current, padded


@final
class _Call(Command):
    """A method of the recorder with its arguments."""

    def __init__(self, method: Callable[..., None], args: tuple[Any, ...]) -> None:
        self.method = method
        self.args = args

    def run(self, recorder: Recorder) -> None:
        self.method(recorder, *self.args)


@final
class _Attribute(Command):
    def __init__(self, slot: int, value: Vec4) -> None:
        self.slot = slot
        self.value = value

    def run(self, recorder: Recorder) -> None:
        recorder.attribute(self.slot, self.value)


@final
class _Geometry(Command):
    """A mesh. `late` gives, for attributes first set after its first vertex, how many vertices take the caller's."""

    def __init__(self, mesh: Mesh, late: dict[int, int]) -> None:
        self.mesh = mesh
        self.late = late
        self.inherited: list[Vec4] = []

    def run(self, recorder: Recorder) -> None:
        if self.late:
            self._inherit(recorder.current)
        recorder.draw(self.mesh)

    def _inherit(self, current: Current) -> None:
        inherited = [current.get(slot) for slot in self.late]
        if inherited != self.inherited:
            streams = tuple([Stream(stream.data.copy(), stream.fields) for stream in self.mesh.streams])
            self.mesh, self.inherited = Mesh(streams, self.mesh.topology, True), inherited
            columns = self.mesh.columns()
            for slot, count in self.late.items():
                column = columns[ATTRIBUTES[slot]]
                column[:count] = floats(current.get(slot))[: column.shape[1]]


@final
class ListBuilder(Sink):
    """Compiles one list. With `execute`, each call also goes to the recorder."""

    def __init__(self, recorder: Recorder, execute: bool) -> None:
        super().__init__(Current(), True)
        self.recorder = recorder
        self.execute = execute
        self.commands: list[Command] = []
        self.known = 0  # a bit for each attribute set since the last command, which may have changed any of them
        self.known_from: dict[int, int] = {}  # and the first vertex that has it
        self.maybe_inside = False  # a block has been compiled as commands and has not ended

    def finish(self) -> list[Command]:
        self._close_geometry()
        return self.commands

    def compile(self, method: Callable[..., None], *args: Any) -> None:
        self._close_geometry()
        self.commands.append(_Call(method, args))

    def add(self, method: Callable[..., None], *args: Any) -> None:
        self.compile(method, *args)
        if self.execute:
            method(self.recorder, *args)

    def _close_geometry(self) -> None:
        """Turn what has been gathered into commands. An open block cannot be a mesh, so it is spelt out."""
        whole = self.first if self.inside else self.count
        data = self.vertices.getvalue()
        if whole:
            self.commands.append(self._geometry(data, whole))
        if self.inside:
            self._spell_out(data)
        for slot in self.known_from:
            self.commands.append(_Attribute(slot, self.current.get(slot)))
        self.forget_vertices()
        self.known, self.known_from = 0, {}

    def _geometry(self, data: bytes, count: int) -> _Geometry:
        slots = [slot for slot, first in self.known_from.items() if first < count]
        names = frozenset(["position", *[ATTRIBUTES[slot] for slot in slots]])
        streams = [vertex_stream(data[: count * VERTEX_BYTES])]
        if any(slot >= FIRST_EXTRA for slot in slots):
            runs = bisect_right(self.run_starts, count)
            streams.append(extras_stream(self.run_starts[:runs], self.runs[:runs], count))
        mesh = Mesh(tuple([stream.only(names) for stream in streams]), Topology(self.blocks()), True)
        return _Geometry(mesh, {slot: self.known_from[slot] for slot in slots if self.known_from[slot]})

    def _spell_out(self, data: bytes) -> None:
        columns = vertex_stream(data).columns() | extras_stream(self.run_starts, self.runs, self.count).columns()
        self.commands.append(_Call(Recorder.begin, (self.mode,)))
        for index in range(self.first, self.count):
            for slot, first in self.known_from.items():
                if first <= index:
                    self.commands.append(_Attribute(slot, padded(columns[ATTRIBUTES[slot]][index].tolist())))
            self.commands.append(_Call(Recorder.vertex, tuple(columns["position"][index].tolist())))
        self.inside, self.maybe_inside = False, True

    def begin(self, mode: int) -> None:
        corners = corners_of(mode)
        if self.inside or self.maybe_inside:
            self.add(Recorder.begin, mode)
            return
        if self.count and corners != self.corners:
            self._close_geometry()
        self.open_block(mode, corners)
        if self.execute:
            self.recorder.begin(mode)

    def end(self) -> None:
        if not self.inside:
            self.maybe_inside = False
            self.add(Recorder.end)
            return
        self.close_block()
        if self.execute:
            self.recorder.end()

    def vertex(self, x: float, y: float, z: float, w: float) -> None:
        if not self.inside:
            self.add(Recorder.vertex, x, y, z, w)
            return
        write_vertex(self.vertices, x, y, z, w, self.current, 0.0)
        self.count += 1
        if self.execute:
            self.recorder.vertex(x, y, z, w)

    def attribute(self, slot: int, value: Vec4) -> None:
        if not self.known & 1 << slot:
            self.known |= 1 << slot
            self.known_from[slot] = self.count
        self.current.set(slot, value)
        if slot >= FIRST_EXTRA and self.inside:
            self.start_run(self.current.extras)
        if self.execute:
            self.recorder.attribute(slot, value)

    def material(self, face: int, pname: int, value: Vec4) -> None:
        self._add_setting(Recorder.material, face, pname, value)

    def set(self, key: Hashable, value: Any) -> None:
        self._add_setting(Recorder.set, key, value)

    def _add_setting(self, method: Callable[..., None], *args: Any) -> None:
        """Model loaders repeat a setting before every face. Leaving the repeats out keeps the faces in one mesh."""
        last = self.commands[-1] if self.commands else None
        if self.execute or self.inside or not (isinstance(last, _Call) and last.method is method and last.args == args):
            self.add(method, *args)

    def load_matrix(self, matrix: Matrix) -> None:
        self.add(Recorder.load_matrix, matrix)

    def multiply_matrix(self, matrix: Matrix) -> None:
        self.add(Recorder.multiply_matrix, matrix)

    def push_matrix(self) -> None:
        self.add(Recorder.push_matrix)

    def pop_matrix(self) -> None:
        self.add(Recorder.pop_matrix)

    def draw(self, mesh: Mesh) -> None:
        mesh = mesh.owned()
        mesh.lasting = True
        self.add(Recorder.draw, mesh)

    def call_list(self, name: int) -> None:
        self.add(Recorder.call_list, name)

    def invoke(self, call: str, function: Callable[..., object], args: tuple[Any, ...], in_block: bool) -> None:
        if call == "glBindTexture" and all(isinstance(arg, int | np.integer) for arg in args):
            self._add_setting(Recorder.invoke, call, function, args, in_block)
        else:
            self.add(Recorder.invoke, call, function, args, in_block)
