"""Pickling that carries a scene, nested function or lambda included, to the oracle's process."""

import importlib
import io
import marshal
import pickle
import sys
import types


def _gl_name(name):
    return getattr(importlib.import_module("support.gl"), name)


def _function(module, code, defaults, keyword_defaults, captured):
    cells = tuple(types.CellType(value) for value in captured)
    function = types.FunctionType(marshal.loads(code), vars(importlib.import_module(module)), None, defaults, cells)
    function.__kwdefaults__ = keyword_defaults
    return function


class _ScenePickler(pickle.Pickler):
    def reducer_override(self, value):
        if isinstance(value, int) and type(value).__module__.startswith("fixedgl"):
            return int, (int(value),)
        if isinstance(value, types.ModuleType):
            return importlib.import_module, (value.__name__,)
        name = getattr(value, "__name__", None)
        if isinstance(name, str) and name.startswith("gl"):
            for gl_name, entry_point in vars(importlib.import_module("support.gl")).items():
                if entry_point is value:
                    return _gl_name, (name if _gl_name(name) is value else gl_name,)
        if isinstance(value, types.FunctionType) and "<" in value.__qualname__:
            captured = [cell.cell_contents for cell in value.__closure__ or ()]
            code = marshal.dumps(value.__code__)
            return _function, (value.__globals__["__name__"], code, value.__defaults__, value.__kwdefaults__, captured)
        return NotImplemented


def pack(value):
    stream = io.BytesIO()
    _ScenePickler(stream).dump(value)
    return sys.path, stream.getvalue()


def unpack(packed):
    folders, data = packed
    sys.path += [folder for folder in folders if folder not in sys.path]  # where pytest found the test modules
    return pickle.loads(data)
