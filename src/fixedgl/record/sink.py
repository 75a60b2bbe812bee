"""Where calls go: to the recorder, or into the display list that is being compiled."""

from abc import abstractmethod
from collections.abc import Callable, Hashable
from typing import Any, Final

from librt.strings import BytesWriter

from fixedgl.record.batch import Mesh, Rows
from fixedgl.record.layout import write_vertex
from fixedgl.record.topology import CORNERS, PIECE, Topology
from fixedgl.state import checks
from fixedgl.state import enums as gl
from fixedgl.state.matrix import Matrix, Vec4
from fixedgl.state.vertex import Current, Extras

_MODES: Final = (
    gl.GL_POINTS, gl.GL_LINES, gl.GL_LINE_LOOP, gl.GL_LINE_STRIP, gl.GL_TRIANGLES, gl.GL_TRIANGLE_STRIP,
    gl.GL_TRIANGLE_FAN, gl.GL_QUADS, gl.GL_QUAD_STRIP, gl.GL_POLYGON,
)  # fmt: skip
_CORNERS: Final = list(CORNERS)
_PIECES: Final = [PIECE.get(mode, 0) for mode in range(len(CORNERS))]


def corners_of(mode: int) -> int:
    if not 0 <= mode < 10:
        raise checks.invalid_enum("mode", mode, _MODES)
    return _CORNERS[mode]


def _row(values: list[float], row: int, rows: int) -> Vec4:
    size = len(values) // rows
    at = row * size
    return (
        values[at],
        values[at + 1] if size > 1 else 0.0,
        values[at + 2] if size > 2 else 0.0,
        values[at + 3] if size > 3 else 1.0,
    )


class Sink:
    """The calls that are made most often, and the vertices that they have left so far."""

    def __init__(self, current: Current, compiling: bool) -> None:
        self.current = current
        self.compiling = compiling
        self.inside = False  # between glBegin and glEnd
        self.mode = 0
        self.corners = 0  # of the pending primitives
        self.vertices = BytesWriter()
        self.count = 0
        self.first = 0  # the open block's first vertex
        self._blocks: list[int] = []  # mode, count, mode, count, ...
        self._last_mode = self._last_count = 0  # one more, which the next block may join
        # Extra attributes are kept as runs, so that vertices which do not change them pay nothing.
        self.run_starts: list[int] = []
        self.runs: list[Extras] = []
        self._extras: Extras = ()  # of the last run
        self._scratch = Current()

    def open_block(self, mode: int, corners: int) -> None:
        self.inside = True
        self.mode = mode
        self.corners = corners
        self.first = self.count
        if self.current.extras is not self._extras:
            self.start_run(self.current.extras)

    def start_run(self, extras: Extras) -> None:
        self._extras = extras
        if self.runs and self.run_starts[-1] == self.count:
            self.runs[-1] = extras
        elif not self.runs or self.runs[-1] is not extras:
            self.run_starts.append(self.count)
            self.runs.append(extras)

    def close_block(self) -> None:
        count, piece = self.count - self.first, _PIECES[self.mode]
        self.inside = False
        if piece and self._last_mode == self.mode and self._last_count % piece == 0:
            self._last_count += count
        elif count:
            if self._last_count:
                self._blocks.append(self._last_mode)
                self._blocks.append(self._last_count)
            self._last_mode, self._last_count = self.mode, count

    def append_rows(self, shape: Topology, rows: Rows, index: float) -> None:
        """Append whole blocks, given as Mesh.rows."""
        positions, normals, colors, texcoords = rows
        blocks, own, first = shape.blocks, self._scratch, 0
        corners: int = shape.corners
        total: int = shape.vertices
        own.normal, own.color, own.texcoord = self.current.normal, self.current.color, self.current.texcoord
        for block in range(0, len(blocks), 2):
            count = blocks[block + 1]
            self.open_block(blocks[block], corners)
            for row in range(first, first + count):
                if normals:
                    own.normal = _row(normals, row, total)
                if colors:
                    own.color = _row(colors, row, total)
                if texcoords:
                    own.texcoord = _row(texcoords, row, total)
                x, y, z, w = _row(positions, row, total)
                write_vertex(self.vertices, x, y, z, w, own, index)
            first += count
            self.count += count
            self.close_block()

    def blocks(self) -> tuple[int, ...]:
        """Those that are closed, as a Topology takes them."""
        return (*self._blocks, self._last_mode, self._last_count)

    def forget_vertices(self) -> None:
        self.vertices.truncate(0)
        self.count = self.first = self._last_count = 0
        self._blocks, self.run_starts, self.runs, self._extras = [], [], [], ()

    @abstractmethod
    def begin(self, mode: int) -> None: ...

    @abstractmethod
    def end(self) -> None: ...

    @abstractmethod
    def vertex(self, x: float, y: float, z: float, w: float) -> None: ...

    @abstractmethod
    def attribute(self, slot: int, value: Vec4) -> None: ...

    @abstractmethod
    def material(self, face: int, pname: int, value: Vec4) -> None: ...

    @abstractmethod
    def set(self, key: Hashable, value: Any) -> None:
        """Change a variable of the state table."""

    @abstractmethod
    def load_matrix(self, matrix: Matrix) -> None: ...

    @abstractmethod
    def multiply_matrix(self, matrix: Matrix) -> None: ...

    @abstractmethod
    def push_matrix(self) -> None: ...

    @abstractmethod
    def pop_matrix(self) -> None: ...

    @abstractmethod
    def draw(self, mesh: Mesh) -> None: ...

    @abstractmethod
    def call_list(self, name: int) -> None: ...

    @abstractmethod
    def invoke(self, call: str, function: Callable[..., object], args: tuple[Any, ...], in_block: bool) -> None:
        """Any other command. `in_block` says that it is allowed between glBegin and glEnd."""
