"""Schedules and tools that the tests of exports share."""

import random
import re
import subprocess
import unicodedata

from plateau_cli import FolderTest, cli

NAMES = ("r12(account_balance) w12(account_balance) r7(città) r7(account_balance) w12(x') c12 "
         "w7(città) r305(x') r7(città) a305 c7")
LONGEST = " ".join(f"{kind}{number}({letter * 64})" for kind, number, letter in [
    ("r", 999999999, "W"), ("w", 2, "W"), ("w", 2, "m"), ("r", 999999999, "m")])
TITLE = r'[50%] a_b $x$ & #1 \input{no} \N <b>"q"</b> &amp; ~^| -- é ü ß'


def random_schedule(size, resources="uvxyz"):
    chance = random.Random(3)
    return " ".join(f"{chance.choice('rrw')}{i // 6 + chance.randint(1, 2)}"
                    f"({chance.choice(resources)})" for i in range(size))


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, timeout=600, **options)
    assert done.returncode == 0, (done.stdout[-3000:] + done.stderr).decode(errors="replace")
    return done.stdout


def squeeze(text):
    """Leaves out the spaces, which depend on the fonts and on where lines break."""
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


def pdf_text(path):
    return run("pdftotext", "-raw", path, "-").decode()


def pdf_size(path):
    """The width and height of the first page, in points."""
    found = re.search(rb"Page size: +([\d.]+) x ([\d.]+)", run("pdfinfo", path))
    return float(found[1]), float(found[2])


class ExportTest(FolderTest):
    def export(self, name, schedule, *options):
        done = cli("export", "-o", self.folder / name, *options, stdin=schedule)
        self.assertEqual((done.returncode, done.stdout), (0, ""), done.stderr)
        self.said = done.stderr
        return self.folder / name
