"""`joulebook worker` as on another machine: python -m tests.support.odd_worker SECONDS_AHEAD fork|spawn"""

import sys
import time

import billiard
import time_machine

from joulebook.cli import main

if __name__ == "__main__":
    seconds_ahead, start_method, *arguments = sys.argv[1:]
    billiard.set_start_method(start_method)
    time_machine.travel(time.time() + float(seconds_ahead)).start()
    sys.exit(main(["worker", "--processes", "1", *arguments]))
