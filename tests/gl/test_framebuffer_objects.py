import numpy as np
import pytest
from support.drawing import COLOURS, filtered, noise, quad, screenshot, slope, textured, upload
from support.gl import *
from support.transcripts import assert_transcript


def renderbuffer(internal, attachment, samples=0):
    name = glGenRenderbuffers(1)
    glBindRenderbuffer(GL_RENDERBUFFER, name)
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, internal, 32, 32)
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name)


def framebuffer():
    name = glGenFramebuffers(1)
    glBindFramebuffer(GL_FRAMEBUFFER, name)
    return name


def crossing_planes():
    assert glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE
    glPushAttrib(GL_VIEWPORT_BIT | GL_ENABLE_BIT | GL_CURRENT_BIT)
    glViewport(0, 0, 32, 32)
    glClearColor(0.2, 0.1, 0.4, 0.5)
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    glEnable(GL_DEPTH_TEST)
    slope()
    glColor3f(1, 1, 1)
    quad(0.5)
    glPopAttrib()


def test_names_status_and_refusals(both):
    assert_transcript(
        both,
        """
        F, R, C = GL_FRAMEBUFFER, GL_RENDERBUFFER, GL_COLOR_ATTACHMENT0
        [form(make(count)) for make in (glGenFramebuffers, glGenRenderbuffers) for count in (1, 2)]
        glCheckFramebufferStatus(F)
        glRenderbufferStorage(R, GL_RGBA8, 4, 4)  # GL_INVALID_OPERATION
        frame, store = glGenFramebuffers(1), glGenRenderbuffers(1)
        [glIsFramebuffer(frame), glIsRenderbuffer(store)]
        glBindRenderbuffer(R, store)
        glFramebufferRenderbuffer(F, C, R, store)  # GL_INVALID_OPERATION
        glBindFramebuffer(F, frame)
        [glIsFramebuffer(frame), glIsRenderbuffer(store), glGetIntegerv(GL_FRAMEBUFFER_BINDING) == frame]
        glCheckFramebufferStatus(F)
        glClear(GL_COLOR_BUFFER_BIT)  # GL_INVALID_FRAMEBUFFER_OPERATION
        glFramebufferRenderbuffer(F, C, R, store)
        glCheckFramebufferStatus(F)
        glRenderbufferStorage(R, GL_DEPTH_COMPONENT24, 4, 2)
        glCheckFramebufferStatus(F)
        glRenderbufferStorage(R, GL_RGBA8, 4, 2)
        glCheckFramebufferStatus(F)
        [glGetIntegerv(name) for name in (GL_DRAW_BUFFER, GL_READ_BUFFER, GL_DEPTH_BITS, GL_RED_BITS, GL_VIEWPORT)]
        out = np.zeros(1, "i"); glGetRenderbufferParameteriv(R, GL_RENDERBUFFER_HEIGHT, out)
        out
        glGetFramebufferAttachmentParameteriv(F, C, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)
        glDrawBuffer(GL_BACK)  # GL_INVALID_OPERATION
        glBindFramebuffer(BAD, frame)  # GL_INVALID_ENUM
        glRenderbufferStorage(R, BAD, 4, 4)  # GL_INVALID_ENUM
        glRenderbufferStorage(R, GL_RGBA8, 2**20, 4)  # GL_INVALID_VALUE
        glFramebufferRenderbuffer(F, BAD, R, store)  # GL_INVALID_ENUM
        glFramebufferRenderbuffer(F, C, R, 999)  # GL_INVALID_OPERATION
        glFramebufferTexture2D(F, C, GL_TEXTURE_2D, 999, 0)  # GL_INVALID_OPERATION
        glDeleteRenderbuffers(1, [store])
        [glCheckFramebufferStatus(F), glGetIntegerv(GL_RENDERBUFFER_BINDING)]
        glDeleteFramebuffers(1, [frame])
        [glIsFramebuffer(frame), glGetIntegerv(GL_FRAMEBUFFER_BINDING)]
        """,
    )


@pytest.mark.parametrize("internal", [GL_RGBA, GL_RGB])
@pytest.mark.parametrize("mipmapped", [False, True])
def test_render_to_texture(both, internal, mipmapped):
    def scene():
        quad(0.95, colours=COLOURS)
        texture = glGenTextures(1)
        glBindTexture(GL_TEXTURE_2D, texture)
        glTexImage2D(GL_TEXTURE_2D, 0, internal, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, None)
        framebuffer()
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0)
        renderbuffer(GL_DEPTH_COMPONENT, GL_DEPTH_ATTACHMENT)
        crossing_planes()
        glBindFramebuffer(GL_FRAMEBUFFER, 0)
        glGenerateMipmap(GL_TEXTURE_2D) if mipmapped else filtered()
        glEnable(GL_TEXTURE_2D)
        glColor3f(1, 1, 1)
        quad(0.75, span=(0, 3 if mipmapped else 1))
        return glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE)[:3]

    both.assert_same(scene)


def test_drawing_adds_to_uploaded_texels_and_uploading_to_drawn_ones(both):
    def scene():
        texture = textured()
        upload(noise(4, 4, 4).repeat(16, axis=0).repeat(16, axis=1))
        glDisable(GL_TEXTURE_2D)
        framebuffer()
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0)
        quad(0.5)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 8, 8, 16, 16, GL_RGBA, GL_UNSIGNED_BYTE, bytes(1024))
        glBindFramebuffer(GL_FRAMEBUFFER, 0)
        glEnable(GL_TEXTURE_2D)
        quad()

    both.assert_same(scene)


def test_render_depth_to_a_texture(both):
    def scene():
        texture = textured()
        glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 32, 32, 0, GL_DEPTH_COMPONENT, GL_FLOAT, None)
        glDisable(GL_TEXTURE_2D)
        framebuffer()
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture, 0)
        glDrawBuffer(GL_NONE)
        glReadBuffer(GL_NONE)
        crossing_planes()
        glBindFramebuffer(GL_FRAMEBUFFER, 0)
        glEnable(GL_TEXTURE_2D)
        quad(0.75)

    both.assert_same(scene)


@pytest.mark.parametrize("samples", [0, 4])
def test_renderbuffers_and_blit(both, samples):
    def scene():
        name = framebuffer()
        renderbuffer(GL_RGBA8, GL_COLOR_ATTACHMENT0, samples)
        renderbuffer(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL_ATTACHMENT, samples)
        glRotatef(10, 0, 0, 1)
        crossing_planes()
        corner = None if samples else np.array(screenshot(1, 1)[..., :3])
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0)
        glBlitFramebuffer(
            0, 0, 32, 32, *(0, 0, 32, 32) if samples else (60, 4, 10, 50), GL_COLOR_BUFFER_BIT, GL_NEAREST
        )
        glDeleteFramebuffers(1, [name])
        return corner

    both.assert_same(scene)
