"""Standing in for PyOpenGL: the `OpenGL` package, hooks on pygame and glfw, and attaching to their contexts."""
