"""What the tests of the installed files share."""

import os
import subprocess
from pathlib import Path

APP_ID = os.environ["PLATEAU_APP_ID"]
SOURCE = Path(__file__).resolve().parents[2]
MIME_TYPE = "application/x-plateau-schedule"


def run(*command, **options):
    """Returns what the command printed on both streams. It must succeed."""
    done = subprocess.run([*map(str, command)], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True, **options)
    assert done.returncode == 0, f"{command} ended with {done.returncode}:\n{done.stdout}"
    return done.stdout
