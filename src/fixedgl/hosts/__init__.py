"""Where pixels go: headless EGL, a GLFW window, or a context that someone else made."""
