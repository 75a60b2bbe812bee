"""Calls that go past a limit. The tests run them under a cap on memory, and the benchmark times them."""

PAST_THE_LIMITS = """
    fixedgl.headless(10**6, 10**6).__enter__()
    fixedgl.headless(0, 8).__enter__()
    fixedgl.headless(8, 8, samples=10**6).__enter__()
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 10**6, 10**6, 0, GL_RGBA, GL_UNSIGNED_BYTE, None)
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8192, 8192, 0, GL_RGBA, GL_FLOAT, bytes(4))
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 10**6, 10**6, 0)
    gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 10**6, 10**6, GL_RGBA, GL_UNSIGNED_BYTE, bytes(4))
    R = GL_RENDERBUFFER; glBindRenderbuffer(R, glGenRenderbuffers(1)); glRenderbufferStorage(R, GL_RGB8, 10**6, 10**6)
    glReadPixels(0, 0, 10**6, 10**6, GL_RGBA, GL_FLOAT)
    glDrawPixels(10**6, 10**6, GL_RGBA, GL_FLOAT, bytes(4))
    glBitmap(10**6, 10**6, 0, 0, 0, 0, bytes(4))
    glBindBuffer(GL_ARRAY_BUFFER, 1); glBufferData(GL_ARRAY_BUFFER, 10**12, None, GL_STATIC_DRAW)
    glGenTextures(2**31 - 1)
    glSelectBuffer(2**31 - 1)
    glFeedbackBuffer(2**31 - 1, GL_2D)
    glEnable(GL_MAP2_VERTEX_3); glEvalMesh2(GL_FILL, 0, 10**6, 0, 10**6)
    glEnable(GL_MAP1_VERTEX_3); glEvalMesh1(GL_LINE, 0, 2**31 - 1)
    glBindRenderbuffer(GL_RENDERBUFFER, 1); glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGB8, 8192, 8192)
    glutSolidSphere(1, 10**6, 10**6)
    glutSolidTorus(1, 2, 10**6, 10**6)
"""
