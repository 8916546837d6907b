"""``python -m hxlib`` does what the ``hxlib`` command does."""

import sys

from hxlib.cli import main

if __name__ == "__main__":
    sys.exit(main())
