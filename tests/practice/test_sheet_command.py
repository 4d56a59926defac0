"""plateau-cli sheet on paper: the PDF, and the LaTeX as real TeX sets it."""

import re
import unittest

from exporting import NAMES, TITLE, pdf_size, pdf_text, run, squeeze
from plateau_cli import S1, S2, FolderTest, cli

MEMBER = "r1(x) w2(x) w1(y) r3(y)"
STAMPS = "r1(x) w2(x) w1(x) r3(y)"
KINDS = cli("exercise", "--kind=list").stdout.split()


class SheetTest(FolderTest):
    def write(self, name, text, *options):
        """Without a `text`, there are only generated exercises."""
        if text is not None:
            (self.folder / "own.schedule").write_text(text)
            options += ("--file", self.folder / "own.schedule")
        done = cli("sheet", "-o", self.folder / name, *options)
        self.assertEqual((done.returncode, done.stdout), (0, ""), done.stderr)
        self.said = done.stderr
        return self.folder / name

    def read(self, text, *options):
        return squeeze(pdf_text(self.write("sheet.pdf", text, *options)))

    def assert_has(self, page, *pieces):
        for piece in pieces:
            self.assertIn(squeeze(piece), page)


class Paper(SheetTest):
    def test_own_and_generated(self):
        page = self.read(f"title: Finals\n\nS1: {S1}\nS2: {S2}", "--ask=place,classify",
                         "--count=1", "--kind=view", "--points=1,2.5", "--number=3")
        self.assert_has(page, "Finals 4.5 points", "Name", "1. S1: Place the Locks · 1 point",
                        "2. S2: Classify It · 2.5 points", "3. Find a View-Equivalent Order",
                        S1, S2)
        self.assertNotIn("impossibletoplace", page)

    def test_key(self):
        both, key = (self.read(S1, flag) for flag in ["--key", "--key-only"])
        self.assert_has(both, "Add locks", "Answer Key", "It is impossible to place the locks.")
        self.assert_has(key, "It is impossible to place the locks.")
        self.assertNotIn("Addlocks", key)

    def test_the_key_answers_only_what_is_asked(self):
        self.assertNotIn("CouldT", self.read(None, "--count=1", "--kind=hierarchy", "--key"))

    def test_rules_of_the_file(self):
        text = f"title: Loose\n{MEMBER}\n\ntitle: Tight\n{MEMBER}\nwith policy: rigorous-2pl\n"
        loose, tight = self.read(text, "--key-only", "--kind=decide").split("2.Tight")
        self.assert_has(loose, "1. Loose", "In 2PL.")
        self.assert_has(tight, "Not in rigorous 2PL.")
        self.assertEqual(self.read(text, "--key-only", "--kind=decide", "--policy=2pl")
                         .count("In2PL."), 2)

    def test_timestamp_rules_are_stated_and_heeded(self):
        def read(rules):
            return self.read(f"{rules}\n{STAMPS}", "--kind=timestamps", "--key", "--variants=3")

        self.assertEqual(read("").count("Aborts,WTS"), 3)
        self.assertEqual(read("protocol: ts-thomas").count("Skipped,WTS"), 3)
        given = read("timestamps: T1=20,T2=10,T3=30")
        self.assertEqual(given.count(squeeze("The timestamps are T1 = 20, T2 = 10, T3 = 30.")), 3)
        self.assertEqual(len(re.findall(r"w2\(\w\)Aborts,WTS", given)), 3)
        exam, key = read("initial: wts(y)=9").split("AnswerKey", 1)
        self.assertEqual(re.findall(r"Atthestart,WTS\((\w)\)=9", exam),
                         re.findall(r"r3\((\w)\)Aborts,RTS", key))
        self.assertEqual(exam.count("Atthestart"), 3)

    def test_one_schedule_a_line(self):
        lines = [MEMBER, f"{STAMPS} c1", "w4(x) r1(x) c1", "r5(x) w6(x)", "r6(y) w5(y) w6(y)"]
        page = self.read("\n".join(lines), "--kind=conflict-graph")
        for number, line in enumerate(lines, 1):
            self.assert_has(page, f"{number}. Draw the Conflict Graph {line}")
        self.assertIn("(continued)", self.said)
        self.assert_has(self.read(f"{MEMBER}\n(continued) {STAMPS}"), MEMBER + STAMPS)
        self.assertEqual(self.said, "")

    def test_groups(self):
        options = ["--count=8", "--kind=place", "--number=21", "--variants=4", "--key-only"]
        keys = self.read(None, *options).split("AnswerKeytoSheet21")[1:]
        impossible = [["impossibletoplace" in task for task in key.split("PlacetheLocks")[1:]]
                      for key in keys]
        self.assertEqual(impossible, [impossible[0]] * 4)
        self.assertEqual(set(impossible[0]), {True, False})
        self.assertEqual(len({key.split(")", 1)[1] for key in keys}), 4)
        self.assertEqual(self.read(None, *options, "--group=c"), "AnswerKeytoSheet21" + keys[2])

    def test_each_copy_counts_its_own_pages(self):
        self.assertEqual(self.read(S1, "--variants=2", "--key").count("1/1"), 4)

    def test_an_exercise_stays_on_one_page(self):
        pages = pdf_text(self.write("a.pdf", None, "--count=13", "--level=exam", "--number=11"))
        for page in pages.split("\f")[1:-1]:
            self.assertRegex(page, r"^\d+\. ")

    def test_a_students_copy_has_no_way_to_the_key(self):
        options = ["--count=13", "--level=exam", "--number=987654", "--variants=2"]
        codes = re.findall(r"\(code ([\w-]+)\)", pdf_text(self.write("k.pdf", None, *options,
                                                                     "--key-only")))
        self.assertEqual(len(codes), 13)
        for more, shown in [([], False), (["--show-codes"], True)]:
            pdf, tex, xml = (self.write("a." + kind, None, *options, *more)
                             for kind in ["pdf", "tex", "xml"])
            for text in [pdf_text(pdf) + run("pdfinfo", pdf).decode(), tex.read_text(),
                         xml.read_text()]:
                self.assertEqual({secret in text for secret in ["987654", *codes]}, {shown})

    def test_a_drawn_number_is_told(self):
        first = self.read(None, "--count=2")
        self.assertEqual(self.read(None, "--count=2", re.search(r"--number=\d+", self.said)[0]),
                         first)

    def test_form(self):
        path = self.write("a.pdf", S1, "--no-name", "--paper=letter", "--black-and-white", "--key")
        self.assertNotIn("Name", pdf_text(path))
        self.assertEqual(pdf_size(path), (612, 792))
        run("pdftoppm", "-r", 30, "-f", 2, "-singlefile", path, self.folder / "page")
        pixels = (self.folder / "page.ppm").read_bytes().split(b"\n", 3)[3]
        self.assertEqual(pixels[0::3], pixels[1::3])
        few, many = (self.write("a.tex", S1, f"--lines={n}").read_text().count(r"\path")
                     for n in [0, 5])
        self.assertEqual(many - few, 5)


class Latex(SheetTest):
    def compile(self, text, *options):
        path = self.write("sheet.tex", text, *options)
        run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name,
            cwd=self.folder)
        log = path.with_suffix(".log").read_text(errors="replace")
        self.assertEqual(re.findall(r"^(?:Overfull|Missing character).*", log, re.M), [])
        return pdf_text(path.with_suffix(".pdf"))

    def test_every_kind(self):
        text = self.compile(None, f"--count={len(KINDS)}", "--level=exam", "--number=7", "--key",
                            "--variants=2", "--group=b", "--points=2")
        self.assertEqual(len(set(re.findall(r"\d+\. (.*) \(a variant", text))), len(KINDS))

    def test_own_schedules(self):
        schedules = [S1, S2, S2, NAMES, MEMBER, S1, NAMES]
        text = self.compile("\n".join(f"S{i}: {one}" for i, one in enumerate(schedules)), "--key",
                            "--ask=place,decide,classify,timestamps,mistake,conflict-graph",
                            f"--title={TITLE}")
        self.assertIn(squeeze(r"$x$ & #1 \input{no}"), squeeze(text))


class Refusals(FolderTest):
    def test_causes(self):
        for text, options, cause in [
            (f"{MEMBER} c1\n  S2: {S1}", ["--kind=mistake"], "<stdin>:2:3: Exercise 2: This sched"),
            ("r1(x) w2(", [], "<stdin>:1:"),
            ("", [], "no operations"),
            ("c1", [], "no reads or writes"),
            (f"protocol: ts-commit-bit\n{S1}", ["--kind=timestamps"], "commit bits"),
            ("isl1(x) r1(x)", ["--kind=mistake"], "only shared and exclusive"),
            ("\n".join(f"S{i}: {S1}" for i in range(41)), [], "up to 40"),
            (S1, ["--kind=view"], "only for generated exercises"),
            (S1, ["--ask=place,plaice"], "“plaice” is not a value of --ask"),
            (S1, ["--level=exam"], "--count"),
            (S1, ["--points=2,-1"], "“-1” is not a value of --points"),
            (S1, ["--variants=9"], "--variants"),
            (S1, ["--variants=2", "--group=c"], "A–B"),
            (S1, ["--format=png"], "pdf, tex, xml"),
            (S1, ["--file=a", "--file=b"], "one file"),
            ("", ["--count=1", "--kind=hierarchy", "--level=easy", "--number=5", "--variants=8"],
             "Exercise 1: No more than 4 groups"),
        ]:
            done = cli("sheet", "-o", self.folder / "a.pdf", *options, stdin=text)
            self.assertEqual((done.returncode, done.stdout), (2, ""), options)
            self.assertIn(cause, done.stderr)
            self.assertFalse((self.folder / "a.pdf").exists())


if __name__ == "__main__":
    unittest.main()
