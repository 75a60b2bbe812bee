"""Meshes made from buffer objects and evaluators, kept while what they were made from is unchanged."""

from collections.abc import Callable, Hashable

from fixedgl.record.batch import Mesh
from fixedgl.server import server

MAX_ENTRIES = 1024
MAX_BYTES = 256 << 20


def remembered(key: Hashable, version: object, make: Callable[[], tuple[Mesh, ...]]) -> tuple[Mesh, ...]:
    current = server()
    cache = current.meshes
    if key in cache and cache[key][0] == version:
        cache.move_to_end(key)
        return cache[key][1]
    meshes = make()
    current.mesh_bytes += sum(mesh.nbytes for mesh in meshes) - sum(mesh.nbytes for mesh in cache.pop(key, (0, ()))[1])
    cache[key] = version, meshes
    while len(cache) > MAX_ENTRIES or (current.mesh_bytes > MAX_BYTES and len(cache) > 1):
        current.mesh_bytes -= sum(mesh.nbytes for mesh in cache.popitem(last=False)[1][1])
    return meshes
