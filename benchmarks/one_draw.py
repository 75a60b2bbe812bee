"""The floor that no library can go below: a frame's geometry, already in eye space and on the GPU, drawn once."""

from collections.abc import Callable

import numpy as np
from librt.strings import BytesWriter

from fixedgl.record.batch import PLAIN_MODES, Batch, Mesh
from fixedgl.record.layout import VERTEX_BYTES, write_object
from fixedgl.record.topology import Topology
from fixedgl.server import server
from fixedgl.state.matrix import IDENTITY


def as_one_draw(draw: Callable[[int], None]) -> Callable[[int], None]:
    current, batches = server(), []
    recorder, state = current.recorder, current.state
    deliver, recorder.deliver = recorder.deliver, batches.append
    draw(0)
    recorder.flush()
    recorder.deliver = deliver

    positions, normals, indices = [], [], []
    for batch in batches:
        flat = batch.flattened(("position", "object", "normal"))
        matrices = batch.object_field("normal_matrix")[flat.columns["object"][:, 0].astype(int), :3, :3]
        indices.append(flat.primitives.ravel() + sum(map(len, positions)))
        positions.append(batch.transformed(flat.columns, "modelview"))
        normals.append(np.einsum("ni,nij->nj", flat.columns["normal"][:, :3], matrices))
    elements = np.concatenate(indices).astype(np.uint32)
    topology = Topology((PLAIN_MODES[batches[0].mesh.topology.corners], len(elements)), elements)
    mesh = Mesh.of({"position": np.concatenate(positions), "normal": np.concatenate(normals)}, topology, lasting=True)
    objects = BytesWriter()
    write_object(objects, state.projection.top, IDENTITY, state.front, state.back)
    whole = Batch(mesh, bytes(VERTEX_BYTES), objects.getvalue(), state.current.extras)
    return lambda frame: deliver(whole)
