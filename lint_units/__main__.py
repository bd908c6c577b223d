"""`python -m lint_units`."""

import os
import sys

if __name__ == "__main__":
    # `-m` puts the current folder first, where a stranger's `yaml.py` would be imported in place of ours.
    if not sys.flags.safe_path and sys.path[0] == os.getcwd():
        del sys.path[0]

    from lint_units.cli import main

    sys.exit(main())
