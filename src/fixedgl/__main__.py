"""`python -m fixedgl` is the `fixedgl` command."""

import sys

from fixedgl.tools.cli import main

if __name__ == "__main__":
    sys.exit(main())
