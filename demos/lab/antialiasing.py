"""Multisampling that can be chosen frame by frame, which a window's own cannot."""

from collections.abc import Iterator
from contextlib import contextmanager

from fixedgl.GL import *

_ATTACHMENTS = {GL_COLOR_ATTACHMENT0: GL_RGBA8, GL_DEPTH_STENCIL_ATTACHMENT: GL_DEPTH24_STENCIL8}


@contextmanager
def antialiased(width: int, height: int) -> Iterator[None]:
    """What is drawn inside reaches the window with smooth edges."""
    if glGetIntegerv(GL_SAMPLES):  # `fixedgl run --samples` has seen to it
        yield
        return
    framebuffer, buffers = glGenFramebuffers(1), glGenRenderbuffers(len(_ATTACHMENTS))
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer)
    for buffer, (attachment, storage) in zip(buffers, _ATTACHMENTS.items(), strict=True):
        glBindRenderbuffer(GL_RENDERBUFFER, buffer)
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, storage, width, height)
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer)
    yield
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0)
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST)
    glBindFramebuffer(GL_FRAMEBUFFER, 0)
    glDeleteFramebuffers(1, [framebuffer])
    glDeleteRenderbuffers(len(buffers), buffers)
