"""plateau-cli compare, and the rest of what a sheet of schedules is asked."""

import json
import unittest

from plateau_cli import cli, cli_json

SHEET = """## Blind
w1(x) w2(x) w3(x)
## Swapped
w2(x) w1(x) w3(x)
## Dirty
w1(x) r2(x) c1 c2
with policy: strict-2pl
"""


class Compare(unittest.TestCase):
    def test_two_arguments(self):
        self.assertEqual(cli("compare", "r1(x) w2(y)", "w2(y) r1(x) c1").returncode, 0)
        done = cli("compare", "--json", "w1(x) w2(x) w3(x)", "w2(x) w1(x) w3(x)")
        answer = json.loads(done.stdout)
        self.assertEqual(done.returncode, 1)
        self.assertEqual((answer["conflict_equivalent"], answer["view_equivalent"]), (False, True))
        self.assertIn("w1(x) comes first in A, and w2(x) in B", answer["explanation"])

    def test_one_text(self):
        self.assertIn("Conflict-equivalent.", cli("compare", stdin="S: r1(x) H: r1(x)").stdout)
        self.assertIn("first in “Swapped”", cli("compare", "--pick=Swapped,1", SHEET).stdout)

    def test_bad_input(self):
        for arguments, words in [([SHEET], "two schedules"), (["r1(x)"], "two schedules"),
                                 (["r1(x)", "r1(x"], "<B>:1:1: "), (["c1"] * 3, "one argument"),
                                 (["--pick=1,9", SHEET], "“9”"), (["", "c1"], "no operations")]:
            done = cli("compare", *arguments)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(words, done.stderr)


class Sheet(unittest.TestCase):
    def test_own_titles_and_rules(self):
        lines = cli("analyze", "--all", "--json", SHEET).stdout.splitlines()
        self.assertEqual([(a["title"], a["policy"], a["member"]) for a in map(json.loads, lines)],
                         [("Blind", "2pl", True), ("Swapped", "2pl", True),
                          ("Dirty", "strict-2pl", False)])
        self.assertEqual(cli("analyze", "--pick=3", "--policy=2pl", SHEET).returncode, 0)

    def test_orders_and_commits(self):
        classes = cli_json("classify", "w1(x) w2(x) w3(x) r4(x) r3(y)")["classes"]
        self.assertEqual((classes["csr"]["order_count"], classes["vsr"]["order_count"]), (1, 2))
        self.assertEqual(classes["recoverable"]["with_commits"],
                         "w1(x) c1 w2(x) c2 w3(x) r4(x) r3(y) c3 c4")
        self.assertIsNone(classes["aca"]["with_commits"])

    def test_locks_stand_for_accesses(self):
        text = "xl1(x) u1(x) sl2(x) xl1(x)"
        self.assertEqual(cli("normalize", text).stdout, "w1(x) r2(x) w1(x)\n")
        self.assertEqual(cli("normalize", "--keep-locks", text).stdout, text + "\n")
        self.assertEqual(cli_json("check", text)["problems"][0]["position"], 4)

    def test_a_batch_notes_versions(self):
        self.assertIn("version", cli("analyze", "--batch", stdin="r1(x0) w1(x1)\n").stderr)

    def test_the_only_title_is_that_of_the_whole_text(self):
        done = cli("analyze", "--all", "title: Exam\nS1: r1(x)\nS2: w1(x)")
        self.assertTrue(done.stdout.startswith("S1:\n"), done.stdout)

    def test_a_heading_is_not_joined_to_the_schedule_below(self):
        done = cli("normalize", "--all", "## r2(x) w1(x)\nr1(x) w2(x) c1")
        self.assertEqual(done.stdout, "r1(x) w2(x) c1\n")
        self.assertIn("taken as a comment", done.stderr)

    def test_a_heading_holds_the_schedule_that_a_sentence_quotes(self):
        done = cli("normalize", "## Task: r1(x) w2(x) w1(x)\n\nw2(x) comes between.")
        self.assertEqual(done.stdout, "r1(x) w2(x) w1(x)\n")

    def test_an_exercise_does_not_drop_begin_marks(self):
        done = cli("sheet", "--ask=timestamps", "--timestamps=arrival", "-o", "-", "--format=tex",
                   "b2 b1 r1(x) w2(x)")
        self.assertIn("has no begin marks", done.stderr)

    def test_an_empty_schedule_is_named(self):
        done = cli("analyze", "--all", "S1: c1\nS2: ∅")
        self.assertIn("S2: There are no operations", done.stderr)


if __name__ == "__main__":
    unittest.main()
