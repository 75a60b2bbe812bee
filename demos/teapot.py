"""The teapot lab: every model of lighting, a key away. The bar at the bottom lists the keys."""

from lab.window import main

if __name__ == "__main__":
    main()
