"""The `mwclique` command: the process becomes the executable that the package holds."""

import os
import signal
import sys


def main() -> None:
    # Python ignores these two, and an ignored signal stays so across exec.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(os.path.join(os.path.dirname(__file__), "bin", "mwclique"),
             ["mwclique", *sys.argv[1:]])


if __name__ == "__main__":
    main()
