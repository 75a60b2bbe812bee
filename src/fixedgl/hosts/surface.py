"""What a context needs from the place where its pixels go."""

from typing import Protocol


class Surface(Protocol):
    """A native OpenGL context, version 3.3 or later, and the framebuffer that stands for its window."""

    shared: bool  # other code draws with this native context too, so its GL state cannot be relied on

    def make_current(self) -> None:
        """Bind the native context to this thread."""

    def is_current(self) -> bool:
        """Whether the native context is bound to this thread."""

    def release(self) -> None:
        """Unbind the native context from this thread."""

    def proc_address(self, name: str) -> int:
        """The address of a GL function, or 0."""

    def size(self) -> tuple[int, int]:
        """The framebuffer's width and height in pixels, as they are now."""

    def framebuffer(self) -> int:
        """The native name of the framebuffer to draw to: 0, unless a toolkit has put its own in place."""

    def moved_viewport(self) -> tuple[int, int, int, int] | None:
        """The viewport that a toolkit has set, if it has set another since this was last asked."""

    def close(self) -> None:
        """Free whatever this surface made. A borrowed context is left alive."""
