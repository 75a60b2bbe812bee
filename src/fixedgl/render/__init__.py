"""From state and batches to shader programs, uniforms and draws.

Entry points say `render.module.name`, which loads the module on first use, so importing GL loads none of this.
"""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

__all__ = ["device", "feedback", "probe", "rectangles", "renderer", "setup", "targets"]

if TYPE_CHECKING:
    from fixedgl.render import device, feedback, probe, rectangles, renderer, setup, targets
else:

    def __getattr__(name: str) -> ModuleType:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return import_module(f"{__name__}.{name}")
