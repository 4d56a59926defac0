"""Runs plateau-cli for the tests."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

CLI = os.environ["PLATEAU_CLI"]
S1 = "r1(y) r2(z) w2(z) r1(x) w2(y) r2(x) w2(x) r1(z)"
S2 = "r4(x) w3(x) r4(z) w4(y) r2(x) r1(x) w2(z) w3(y) r2(y) w1(x) w1(y)"


def cli(*arguments, stdin="", **options):
    """Returns the finished process, with its output as text. `stdin` is text or bytes."""
    if isinstance(stdin, (str, bytes)):
        options["input"] = stdin.encode() if isinstance(stdin, str) else stdin
    else:
        options["stdin"] = stdin
    done = subprocess.run([CLI, *map(str, arguments)], capture_output=True, timeout=120, **options)
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    return done


def cli_json(*arguments, **options):
    return json.loads(cli(*arguments, "--json", **options).stdout)


class FolderTest(unittest.TestCase):
    """A test with a scratch folder of its own, `self.folder`."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="plateau-", ignore_cleanup_errors=True)
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
