"""Schedules and tools that the tests of exports share."""

import random
import re
import subprocess
import unicodedata
from collections import Counter

from plateau_cli import FolderTest, cli

NAMES = ("r12(account_balance) w12(account_balance) r7(città) r7(account_balance) w12(x') c12 "
         "w7(città) r305(x') r7(città) a305 c7")
LONGEST = " ".join(f"{kind}{number}({letter * 64})" for kind, number, letter in [
    ("r", 999999999, "W"), ("w", 2, "W"), ("w", 2, "m"), ("r", 999999999, "m")])
TITLE = r'[50%] a_b $x$ & #1 \input{no} \N <b>"q"</b> &amp; ~^| -- é ü ß'

# Of 18 operations, which is the most that an exam asks.
EXAM_MEMBER = ("r1(a) r2(b) w1(c) r3(d) w2(b) r1(d) c1 w3(a) r2(c) r4(d) c2 w3(b) r4(a) c3 w5(c) "
               "w4(d) c4 r5(b)")
EXAM_NON_MEMBER = ("r2(u) w4(x) r1(y) r6(z) w2(y) r3(x) w5(u) r4(z) w1(z) r5(y) w3(u) r6(x) w2(x) "
                   "r1(u) w6(y) w4(u) r3(z) w5(z)")


def list_figures():
    listed = re.search(r"--figure=VALUE .*: (.*)", cli("export", "--help").stdout)[1]
    return re.split(", | or ", listed)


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


def pdf_pages(path):
    return pdf_text(path).split("\f")[:-1]


def pixels(path, *options):
    """How often each RGBA colour occurs in a PNG, or on the first page of a PDF."""
    png = run("pdftoppm", "-png", "-singlefile", path) if path.suffix == ".pdf" else None
    data = run("convert", "-" if png else path, *options, "-depth", "8", "rgba:-", input=png)
    return Counter(zip(*[iter(data)] * 4))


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


class TexTest(ExportTest):
    def compile(self, path, engine="pdflatex"):
        run(engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name,
            cwd=self.folder)
        log = path.with_suffix(".log").read_text(errors="replace")
        self.assertEqual(re.findall(r"^(?:Overfull|Missing character).*", log, re.M), [])
        return path.with_suffix(".pdf")

    def snippet(self, schedule, *options):
        return self.export("snippet.tex", schedule, *options).read_text()

    def document(self, kind, body, preamble=""):
        """Loads only the packages that the snippets in `body` ask for."""
        packages = dict.fromkeys(re.findall(r"^%   (.*)", body, re.M))
        path = self.folder / "document.tex"
        path.write_text("\n".join([rf"\documentclass{kind}", *packages, preamble,
                                   r"\begin{document}", body, r"\end{document}"]))
        return path
