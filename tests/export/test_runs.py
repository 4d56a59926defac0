"""Exports the timeline of a run and its waits-for graph."""

import re
import unittest

from exporting import NAMES, TITLE, ExportTest, pdf_text, random_schedule, run, squeeze
from plateau_cli import cli

DEADLOCK = "r1(x) r2(y) r3(z) w1(y) w2(x) w3(y)"
QUEUE = "r1(x) w2(x) r3(x) c1 c2 c3"


class Runs(ExportTest):
    def dot(self, schedule, *options):
        return self.export("a.dot", schedule, "--figure=waits-for", *options).read_text()

    def arcs(self, schedule, *options):
        """Each arc as its waiter, its resource, the other, and its marks."""
        return [f"{a}{label}{b}" + "!" * ("penwidth" in rest) + "-" * ("dashed" in rest)
                for a, b, label, rest in re.findall(r'"T(\d+)" -> "T(\d+)" \[label="(\w+)"\](.*)',
                                                    self.dot(schedule, *options))]

    def test_first_deadlock(self):
        self.assertEqual(self.arcs(DEADLOCK), ["1y2!", "2x1!"])
        self.assertIn("At the first deadlock", self.dot(DEADLOCK))
        run("dot", "-Tsvg", self.folder / "a.dot")

    def test_arcs_that_lead_to_a_cycle_are_not_on_it(self):
        self.assertEqual(self.arcs("w1(x) w1(z) w2(y) w3(z) w1(y) w2(x)"), ["1y2!", "2x1!", "3z1"])

    def test_most_waits(self):
        self.assertEqual(self.arcs(QUEUE), ["2x1", "3x2-"])
        self.assertIn("When most requests wait", self.dot(QUEUE))
        self.assertIn("Nobody waits at any step", self.dot("r1(x) r2(x)"))

    def test_flags_of_the_scheduler(self):
        self.assertEqual(self.arcs(QUEUE, "--queue=skip"), ["2x1"])

    def test_lock_requests_only(self):
        text = "xl1(x) xl2(y) xl1(y) xl2(x)"
        self.assertEqual(self.arcs(text), ["1y2!", "2x1!"])
        self.assertEqual(self.said, "")
        self.assertIn(squeeze(text), squeeze(pdf_text(self.export("a.pdf", text, "--figure=run"))))

    def test_a_crowd_is_cut_to_its_cycle(self):
        text = " ".join(["w40(z) w40(x) w41(y)", *(f"r{i}(z)" for i in range(1, 30)),
                         "w40(y) w41(x)"])
        self.assertEqual(self.arcs(text)[-2:], ["40y41!", "41x40!"])
        self.assertEqual(self.dot(text).count("shape=circle"), 12)
        self.assertIn("more waits", pdf_text(self.export("a.pdf", text, "--figure=waits-for")))

    def test_run_has_the_result_and_the_output(self):
        result, _, output = cli("simulate", DEADLOCK).stdout.splitlines()[:3]
        text = squeeze(pdf_text(self.export("a.pdf", DEADLOCK, "--figure=run")))
        for part in [DEADLOCK, result, output]:
            self.assertIn(squeeze(part), text)

    def test_state(self):
        def state(schedule, *options):
            return squeeze(pdf_text(self.export("a.pdf", schedule, "--figure=state", *options)))

        self.assertIn(squeeze("After step 6 of 6"), state(QUEUE, "--protocol=ts-multi"))
        self.assertIn("2/3", state(QUEUE, "--protocol=ts-multi"))
        self.assertIn("T2IX", state(QUEUE, "--tree=db(x y)"))

    def test_all_protocols(self):
        text = pdf_text(self.export("a.pdf", "r1(x) r2(x) w1(x) w2(x) c1 c2", "--protocol=all"))
        for part in ["Rigorous 2PL", "Lost update", "Forward validation"]:
            self.assertIn(squeeze(part), squeeze(text))
        done = cli("export", "--protocol=all", "--figure=run", "-o", self.folder / "b.pdf", QUEUE)
        self.assertEqual(done.returncode, 2)

    def test_the_analysis_says_that_it_ignores_the_tree(self):
        self.assertIn("db contains x", pdf_text(self.export("a.pdf", "r1(db)", "--tree=db(x)")))

    def test_images(self):
        for figure in ["run", "waits-for", "state", "protocols"]:
            for name, mark in [("a.png", b"PNG"), ("a.svg", b"<svg")]:
                self.assertIn(mark, self.export(name, QUEUE, "--figure", figure).read_bytes()[:200])

    def test_long_run_goes_on_pages(self):
        pdf = self.export("a.pdf", random_schedule(150), "--figure=run", "--paper=a4")
        self.assertGreater(pdf_text(pdf).count("\f"), 1)

    def test_latex_compiles(self):
        for figure, parts in [("run", ["T305"]), ("waits-for", []), ("state", []),
                              ("protocols", ["Forward validation"])]:
            path = self.export("a.tex", f"title: {TITLE}\n{NAMES}", "--figure", figure,
                               "--standalone", "--paper=a4", "--no-schedule")
            run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", path.name,
                cwd=self.folder)
            self.assertNotIn("Overfull", path.with_suffix(".log").read_text(errors="replace"))
            for part in [TITLE, "account_balance", *parts]:
                self.assertIn(squeeze(part), squeeze(pdf_text(path.with_suffix(".pdf"))), figure)


if __name__ == "__main__":
    unittest.main()
