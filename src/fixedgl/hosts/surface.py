"""What a context needs from the place where its pixels go."""

from typing import Protocol


class Surface(Protocol):
    """A native OpenGL context, version 3.3 or later, and the framebuffer that stands for its window."""

    @property
    def shared(self) -> bool:
        """Whether other code draws with this native context too, so that its GL state cannot be relied on."""

    def make_current(self) -> None:
        """Bind the native context to this thread."""

    def release(self) -> None:
        """Unbind the native context from this thread."""

    def proc_address(self, name: str) -> int:
        """The address of a GL function, or 0."""

    def size(self) -> tuple[int, int]:
        """The framebuffer's width and height in pixels, as they are now."""

    def framebuffer(self) -> int:
        """The native name of the framebuffer to draw to: 0, unless a toolkit has put its own in place."""

    def close(self) -> None:
        """Free whatever this surface made. A borrowed context is left alive."""
