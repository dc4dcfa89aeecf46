#!/usr/bin/env python
"""The `joulebook` command under the name that Django developers expect."""

from joulebook.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
