"""What the recorder hands to the renderer."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fixedgl.record.layout import OBJECT_BYTES, OBJECT_FIELDS, VERTEX_BYTES, VERTEX_FIELDS
from fixedgl.record.topology import Indices, Marks, Topology, topology
from fixedgl.state import enums as gl
from fixedgl.state.matrix import Vec4
from fixedgl.state.vertex import ATTRIBUTES, FIRST_EXTRA, ORIGIN, Extras

Floats: TypeAlias = NDArray[np.float32]
Fields = tuple[tuple[str, int], ...]  # each attribute's name, or "" for a gap, and its number of floats
Rows = list[list[float]]

EXTRA_FIELDS: Fields = tuple((name, 4) for name in ATTRIBUTES[FIRST_EXTRA:])
FLATTENED_INDICES = 1 << 14
_RECORDED = ("position", *ATTRIBUTES[:FIRST_EXTRA])
PLAIN_MODES = {1: gl.GL_POINTS, 2: gl.GL_LINES, 3: gl.GL_TRIANGLES}


def floats(values: ArrayLike) -> Floats:
    if isinstance(values, np.ndarray) and values.dtype == np.float32:
        return np.ascontiguousarray(values)
    with np.errstate(all="ignore"):
        return np.ascontiguousarray(values, np.float32)


class Stream(NamedTuple):
    """Interleaved attributes, a row a vertex."""

    data: Floats
    fields: Fields

    def columns(self) -> dict[str, Floats]:
        columns, first = {}, 0
        for name, size in self.fields:
            if name:
                columns[name] = self.data[:, first : first + size]
            first += size
        return columns

    def only(self, names: frozenset[str]) -> "Stream":
        return Stream(self.data, tuple((name if name in names else "", size) for name, size in self.fields))


def vertex_stream(data: bytes) -> Stream:
    return Stream(np.frombuffer(data, np.float32).reshape(-1, VERTEX_BYTES // 4), VERTEX_FIELDS)


def extras_stream(starts: list[int], extras: list[Extras], count: int) -> Stream:
    """Spread runs of equal extras over their vertices."""
    return Stream(np.repeat(floats(extras).reshape(len(extras), -1), np.diff([*starts, count]), axis=0), EXTRA_FIELDS)


class Mesh:
    """Geometry in object space. A `lasting` mesh never changes and is drawn again, so it stays on the GPU."""

    def __init__(self, streams: tuple[Stream, ...], topology: Topology, lasting: bool = False) -> None:
        self.streams = streams
        self.topology = topology
        self.lasting = lasting
        self.borrowed = False  # its arrays are the client's, who may change them after the call
        self.layout = tuple([stream.fields for stream in streams])
        self.final: list[tuple[int, Vec4]] = []  # attributes that it leaves current, by slot

    @classmethod
    def of(cls, columns: Mapping[str, ArrayLike], topology: Topology, lasting: bool = False) -> "Mesh":
        arrays = {name: floats(column) for name, column in columns.items()}
        return cls(tuple(Stream(data, ((name, data.shape[1]),)) for name, data in arrays.items()), topology, lasting)

    @classmethod
    def plain(cls, columns: Mapping[str, ArrayLike], corners: int) -> "Mesh":
        """Separate primitives, a vertex after the other."""
        count = len(np.asarray(columns["position"]))
        return cls.of(columns, Topology((PLAIN_MODES[corners], count)))

    @property
    def nbytes(self) -> int:
        return sum(stream.data.nbytes for stream in self.streams) + 4 * self.topology.count

    def columns(self) -> dict[str, Floats]:
        return {name: column for stream in self.streams for name, column in stream.columns().items()}

    def owned(self) -> "Mesh":
        """A mesh that the client cannot change."""
        if not self.borrowed:
            return self
        shape = self.topology
        shape = shape if shape.elements is None else Topology(shape.blocks, shape.elements.copy())
        return Mesh(tuple(Stream(stream.data.copy(), stream.fields) for stream in self.streams), shape)

    def rows(self) -> Rows:
        """Positions, normals, colours and texture coordinates in drawing order. Empty if it has other attributes."""
        columns, order = self.columns(), self.topology.elements
        if not columns.keys() <= set(_RECORDED):
            return []
        chosen = slice(self.topology.vertices) if order is None else order
        return [columns[name][chosen].ravel().tolist() if name in columns else [] for name in _RECORDED]


def recorded_mesh(vertices: bytes, blocks: tuple[int, ...], starts: list[int], extras: list[Extras]) -> Mesh:
    count = len(vertices) // VERTEX_BYTES
    streams = (vertex_stream(vertices), *([extras_stream(starts, extras, count)] if len(extras) > 1 else []))
    return Mesh(streams, topology(blocks, count))


class Flattened(NamedTuple):
    """A batch with its instances written out and every attribute four wide, for work on the CPU."""

    columns: dict[str, Floats]
    primitives: Indices
    marks: Marks


class Batch(NamedTuple):
    """A mesh, drawn once for each instance. Attributes that it lacks come from the instance, then from `extras`."""

    mesh: Mesh
    instances: bytes  # empty if the mesh has whole vertex records
    objects: bytes
    extras: Extras
    optics: bool = False  # a material has a refractive index or transmission

    @property
    def instance_count(self) -> int:
        return len(self.instances) // VERTEX_BYTES or 1

    @property
    def object_count(self) -> int:
        return len(self.objects) // OBJECT_BYTES

    def object_field(self, name: str) -> Floats:
        """A field of every object. A row vector times one of these matrices is the transformed vector."""
        return np.frombuffer(self.objects, np.float32).reshape(-1, len(OBJECT_FIELDS), 4, 4)[
            :, OBJECT_FIELDS.index(name)
        ]

    def parts(self) -> list["Batch"]:
        """The instances, few enough at a time to be flattened in little memory."""
        step = max(1, FLATTENED_INDICES // max(self.mesh.topology.count, 1)) * VERTEX_BYTES
        starts = range(0, len(self.instances), step)
        return [self._replace(instances=self.instances[start : start + step]) for start in starts] or [self]

    def flattened(self, names: tuple[str, ...] = ("position", "object", *ATTRIBUTES)) -> Flattened:
        own, repeats = self.mesh.columns(), self.instance_count
        inherited = vertex_stream(self.instances).columns() if self.instances else {}
        count = len(own["position"])
        columns = {}
        for name in names:
            column = np.empty((repeats, count, 4), np.float32)
            column[...] = ORIGIN
            if name in own:
                column[..., : own[name].shape[1]] = own[name]
            elif name in inherited:
                column[..., : inherited[name].shape[1]] = inherited[name][:, None]
            else:
                column[...] = floats(self.extras[ATTRIBUTES.index(name) - FIRST_EXTRA])
            columns[name] = column.reshape(-1, 4)
        shape = self.mesh.topology
        primitives = np.arange(repeats, dtype=np.uint32)[:, None, None] * np.uint32(count) + shape.primitives()
        return Flattened(columns, primitives.reshape(-1, shape.corners), np.tile(shape.marks, repeats))

    def transformed(self, columns: Mapping[str, Floats], matrix: str) -> NDArray[np.float64]:
        """Flattened positions, each times that matrix of its own object."""
        matrices, positions = self.object_field(matrix).astype(float), columns["position"].astype(float)
        with np.errstate(all="ignore"):
            if len(matrices) == 1:
                return np.asarray(positions @ matrices[0])
            return np.asarray(np.einsum("ni,nij->nj", positions, matrices[columns["object"][:, 0].astype(int)]))
