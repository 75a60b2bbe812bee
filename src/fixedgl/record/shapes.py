"""Ready-made geometry as meshes."""

from itertools import groupby

import numpy as np

from fixedgl.geometry.shape import Shape
from fixedgl.record.batch import Mesh
from fixedgl.record.topology import CORNERS, Topology
from fixedgl.state.vertex import ATTRIBUTES, padded


def meshes(shape: Shape) -> tuple[Mesh, ...]:
    """A mesh for each run of blocks that make one kind of primitive."""
    given = {"position": shape.positions, "normal": shape.normals, "texcoord0": shape.texcoords, "color": shape.colors}
    columns = {name: column for name, column in given.items() if column is not None}
    drawn = [(mode, np.atleast_2d(indices)) for mode, indices in shape.blocks if indices.size]
    result = []
    for _, run in groupby(drawn, lambda block: CORNERS[block[0]]):
        blocks = list(run)
        sizes = tuple(value for mode, rows in blocks for value in (mode, rows.shape[1]) * len(rows))
        elements = np.concatenate([rows.ravel() for _, rows in blocks], dtype=np.uint32, casting="unsafe")
        result.append(Mesh.of(columns, Topology(sizes, elements), lasting=True))
    if result and shape.sets_current:
        last = {name: column[drawn[-1][1][-1, -1]].tolist() for name, column in columns.items() if name != "position"}
        result[-1].final = [(ATTRIBUTES.index(name), padded(v)) for name, v in last.items()]
    return tuple(result)
