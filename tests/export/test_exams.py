"""The figures for exams: columns, written-in locks, blank forms, and every schedule of a file."""

import re
import unittest

from exporting import (EXAM_NON_MEMBER, NAMES, TexTest, list_figures, pdf_pages, pdf_size, pdf_text,
                       random_schedule, run, squeeze)
from plateau_cli import S1, S2, cli

SHEET = f"title: Week 5\nFirst: {S1}\nSecond: {S2}\nThird: r1(x) w2(x) w1(x)"


class Exams(TexTest):
    def text(self, schedule, *options):
        return squeeze(pdf_text(self.export("a.pdf", schedule, *options)))

    def test_columns(self):
        source = self.snippet("sl10(x) r10(x) w2(y) c10", "--figure=columns")
        rows = [[re.sub(r"\\\w+|[{} \\]", "", cell) for cell in line.split("&")]
                for line in source.splitlines() if line.endswith("\\\\")]
        self.assertEqual(rows, [["Time", "T2", "T10"], ["", "", "sl10(x)"], ["1", "", "r10(x)"],
                                ["2", "w2(y)", ""], ["3", "", "c10"]])

    def test_the_written_in_locks_are_right(self):
        for options in [[], ["--placement=late"], ["--policy=strict-2pl"]]:
            schedule = "r1(x) w1(x) r2(y) c1 r2(x) c2" if options else S2
            locked = self.text(schedule, "--figure=locks", "--bare", *options)
            self.assertEqual(cli("normalize", locked).stdout.strip(), schedule)
            self.assertEqual(cli("check", locked).returncode, 0)

    def test_locks_of_a_non_member_have_their_culprits(self):
        source = self.snippet(S1, "--figure=locks")
        self.assertIn("Not in 2PL", source)
        self.assertCountEqual(re.findall(r"plateauculprit\{(\S+)\}\$", source),
                              [r"\mathit{sl}_1(z)", "u_1(x)"])

    def test_a_refused_intention_lock_is_not_called_killed(self):
        text = self.text("tree: db(a b)\nixl1(db) xl1(a) w1(a) sl2(db) r2(b)", "--figure=written")
        self.assertIn(squeeze("at fault"), text)
        self.assertNotIn("killed", text)
        self.assertIn(squeeze("intention lock"), text)

    def test_blank_forms_give_nothing_away(self):
        """The two schedules have the same operations, and few of the same answers."""
        for figure in ["conflict-graph", "waits-for", "classes", "state", "protocols", "columns"]:
            first, second = (self.snippet(text, "--blank", "--no-schedule", "--figure", figure)
                             for text in ["r1(x) r2(y) w1(y) w2(x)", "r1(x) w1(y) r2(y) w2(x)"])
            self.assertEqual(first, second, figure)
        for figure in ["timestamps", "view", "run", "locks", "summary"]:
            self.assertNotRegex(self.text(S1, "--blank", "--figure", figure),
                                "killed|Accepted|:No|:Yes|waits|deadlock|initial|sl1|✓|✗", figure)
        for figure in ["graph", "conflict-graph", "waits-for"]:
            dot = self.export("a.dot", S1, "--blank", "--figure", figure).read_text()
            self.assertEqual(("->" in dot, "shape=circle" in dot), (False, True))

    def test_a_blank_trace_keeps_its_operations(self):
        self.assertIn("Outcome1r1(y)2r2(z)3w2(z)", self.text(S1, "--blank", "--figure=ts-mono"))

    def test_forms_and_new_figures_compile_in_an_article(self):
        blanks = [cli("export", "-o", "-", "--format=tex", "--blank", "--figure", figure,
                      EXAM_NON_MEMBER).stdout for figure in list_figures()]
        filled = [self.snippet(text, "--figure", figure) for text in [EXAM_NON_MEMBER, NAMES]
                  for figure in ["columns", "locks", "explanation", "summary"]]
        pdf = self.compile(self.document("{article}", "".join(blanks + filled)))
        self.assertIn("account_balance", pdf_text(pdf).replace(" ", "_"))

    def test_bare_figures_have_no_prose(self):
        for figure in ["table", "cycle", "conflict-graph", "ts-mono", "run", "state", "locks"]:
            self.assertNotRegex(self.text("title: Exam\n" + S1, "--bare", "--figure", figure),
                                r"Exam|:No|Notin|sharedlock|Removed|Output|Afterstep|TSisthe")

    def test_all(self):
        for options in [[], ["--slide"], ["--paper=a4"], ["--bare"]]:
            text = self.text(SHEET, "--all", *options)
            self.assertRegex(text, "First.*Second.*Third")
            self.assertEqual(self.said, "")
        self.assertEqual(len(pdf_pages(self.export("a.pdf", SHEET, "--all", "--slide"))), 3)
        dot = self.export("a.dot", SHEET, "--all", "--figure=conflict-graph")
        self.assertEqual(run("dot", "-Tplain", dot).count(b"stop"), 3)

    def test_all_takes_unlabelled_lines_apart(self):
        def count(text):
            return len(pdf_pages(self.export("a.pdf", text, "--all", "--slide", "--bare")))

        self.assertEqual(count("r1(x) w2(x)\nr1(y) w2(y)\nr2(z) w1(z)"), 3)
        self.assertRegex(self.said, r"^plateau-cli: Each line .*“\(continued\)”.\n$")
        self.assertEqual(count("r1(x) w2(x)\n(continued) r1(y) w2(y)"), 1)
        self.assertEqual(self.said, "")

    def test_all_skips_what_does_not_apply(self):
        self.assertNotIn("Second", self.text(SHEET, "--all", "--figure=cycle"))
        self.assertRegex(self.said, r"^plateau-cli: Skipped “Second”: .*no cycle.\n$")
        done = cli("export", "-o", self.folder / "b.pdf", "--all", "--figure=written", stdin=SHEET)
        self.assertEqual((done.returncode, (self.folder / "b.pdf").exists()), (2, False))

    def test_all_heeds_the_flags(self):
        text = self.text(SHEET, "--all", "--figure=locks", "--policy=strict-2pl")
        self.assertEqual(text.count("Notinstrict2PL"), 3)

    def test_summary(self):
        self.assertIn("CSR✗✓✗", self.text(SHEET, "--figure=summary"))

    def test_parts_of_the_solution(self):
        marks = {"reason": "Sowouldhave|wouldhaveto", "cycle": "cannotallhold",
                 "table": "Wherethelocksgo", "nesting": "Thediamond", "anomalies": "Anomalies",
                 "conflict-graph": "Conflictserializable:", "view": "Viewserializable:",
                 "timestamps": "Outcome"}
        for part in marks:
            text = self.text(S1, f"--parts={part}")
            self.assertEqual([other for other in marks if re.search(marks[other], text)], [part])
        self.assertIn("ClassMemberReason", self.text(S1, "--parts=cycle,classes"))

    def test_the_solution_is_tight(self):
        pdf = self.export("a.pdf", S2 + " r3(z)", "--figure=solution")
        self.assertLessEqual(len(pdf_pages(pdf)), 3)

    def test_no_width_limit(self):
        for figure, name in [("table", "u"), ("run", "Arrives")]:
            pdf = self.export("a.pdf", random_schedule(40), "--bare", "--figure", figure,
                              "--width=none")
            self.assertEqual(pdf_text(pdf).split().count(name), 1)
            self.assertGreater(pdf_size(pdf)[0], 1000)
        self.assertEqual(self.snippet(random_schedule(40), "--width=none").count("begin{tblr}"), 1)
        self.assertIn("Limit the width", self.said)


if __name__ == "__main__":
    unittest.main()
