"""Legacy OpenGL for Python, rebuilt on shaders."""
