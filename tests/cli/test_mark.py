"""plateau-cli mark, and the ways in which check could pass for a mark."""

import csv
import io
import os
import subprocess
import unittest

from plateau_cli import S1, FolderTest, cli

QUESTION = "r1(x) w1(x) r2(x) w2(y)"
RIGHT = "sl1(x) r1(x) xl1(x) w1(x) u1(x) sl2(x) r2(x) xl2(y) w2(y) u2(x) u2(y)"
DOWNGRADED = "xl1(x) r1(x) w1(x) sl1(x) sl2(x) r2(x) xl2(y) w2(y) u2(x) u2(y) u1(x)"


class Mark(FolderTest):
    def rows(self, question, *arguments):
        (self.folder / "q").write_text(question)
        done = cli("mark", "--question=q", *arguments, cwd=self.folder)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        header, *rows = csv.reader(io.StringIO(done.stdout))
        self.assertEqual(header, ["file", "result", "message"])
        return rows

    def expect(self, result, words, text, question=QUESTION, *options):
        (self.folder / "a").write_bytes(text.encode() if isinstance(text, str) else text)
        (_, given, message), = self.rows(question, *options, "a")
        self.assertEqual(given, result, (text, message))
        self.assertIn(words, message)

    def test_any_spelling_is_right(self):
        for text in [RIGHT, RIGHT.upper(), RIGHT.replace("x)", "X)"), RIGHT.encode("utf-16"),
                     RIGHT.replace("(", "[").replace(")", "];"), f"S: {QUESTION}\nA: {RIGHT}",
                     f"title: Impossible or not\n{RIGHT}", f"# impossible at first\n{RIGHT}",
                     f"Locks: {RIGHT}", f"Protocol: strict 2PL\n{RIGHT}",
                     f"Protocol: basic\n{RIGHT}", f"{RIGHT}\nPolicy: two-phase locking"]:
            self.expect("right", "The locks are right.", text)

    def test_the_question_fixes_the_schedule(self):
        self.expect("wrong", "operation 1 is c1, where the question has r1(x)", "c1")
        self.expect("wrong", "1 of the question’s 4", "sl1(x) r1(x) u1(x)")
        self.expect("wrong", "0 of the question’s 4", "sl1(x) xl1(x) u1(x) sl2(x) xl2(y)")
        self.expect("wrong", "ends before c2", RIGHT + " c2")
        self.expect("wrong", "operation 4 is w2(z)", RIGHT.replace("y", "z"))
        self.expect("wrong", "no locks", QUESTION)
        self.expect("wrong", "Position 5, sl2(x)", RIGHT.replace("u1(x) ", "") + " u1(x)")

    def test_the_question_fixes_the_rules(self):
        self.expect("wrong", "own rules were ignored", "locks: downgrade\n" + DOWNGRADED)
        self.expect("right", "", DOWNGRADED, "locks: downgrade\n" + QUESTION)
        self.expect("right", "", DOWNGRADED, QUESTION, "--locks=downgrade")
        self.expect("wrong", "", "locks: upgrade\n" + RIGHT, "locks: fixed\n" + QUESTION)
        self.expect("wrong", "no update locks", "update-locks: symmetric\nul" + RIGHT[2:])
        self.expect("right", "", RIGHT, f"A: {S1}\nB: {QUESTION}", "--pick=B")

    def test_impossible(self):
        for text in ["impossible", "IMPOSSIBLE.\n", "Answer: **Impossible**", "Unmöglich",
                     "È impossibile", "Not in 2PL", f"{S1}\nIt is impossible.",
                     "Impossible: sl1(z) would follow u1(x)."]:
            self.expect("right", "No placement", text, S1)
        self.expect("wrong", "can be placed", "impossible")
        self.expect("unreadable", "", "It is not impossible", S1)
        self.expect("unreadable", "", "Impossible?", S1)

    def test_two_answers_are_none(self):
        self.expect("unreadable", "more than one", f"impossible\n{RIGHT}")
        self.expect("unreadable", "more than one", f"A: {DOWNGRADED}\nB: {RIGHT}")

    def test_bad_files_do_not_stop_the_rest(self):
        files = {"empty": b"", "binary": bytes(range(256)), "broken": b"sl1(x r1(x",
                 "huge": b"r1(x) " * 10**6, "good": RIGHT.encode()}
        for name, contents in files.items():
            (self.folder / name).write_bytes(contents)
        rows = self.rows(QUESTION, "missing", ".", *files)
        self.assertEqual([row[:2] for row in rows],
                         [[name, "right" if name == "good" else "unreadable"]
                          for name in ["missing", ".", *files]])
        self.assertIn("No such file", rows[0][2])
        self.assertIn("Line 1, column", rows[4][2])

    def test_no_cell_is_a_formula(self):
        names = {"=1+1": "'=1+1", "+a": "'+a", "-a": "'-a", "@a": "'@a", "\t=a": "' =a",
                 "a;=b": "a;'=b", 'a,"b"\n=c': 'a,"b" =c', "a-b": "a-b", "\udcff": "\ufffd"}
        self.assertEqual([row[0] for row in self.rows(QUESTION, "--", *names)],
                         list(names.values()))

    def test_a_bad_question_is_an_error(self):
        for name, text in [("broken", "r1(x"), ("ends", "c1"), ("two", "A: r1(x)\nB: r1(y)")]:
            (self.folder / name).write_text(text)
        for words, *arguments in [("broken:1:", "--question=broken", "a"),
                                  ("needs a lock", "--question=ends", "a"),
                                  ("with --pick.", "--question=two", "a"),
                                  ("No such file", "--question=missing", "a"),
                                  ("--question", "a"), ("submissions", "--question=two")]:
            done = cli("mark", *arguments, cwd=self.folder)
            self.assertEqual((done.returncode, done.stdout), (2, ""), arguments)
            self.assertIn(words, done.stderr)


class Trust(FolderTest):
    def test_check_needs_something_to_check(self):
        for text in ["c1", "c1 a2", "v1 c1"]:
            done = cli("check", text)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("error", cli("check", "--batch", stdin="c1\n").stdout)

    def test_check_names_the_rules_that_the_text_brings(self):
        done = cli("check", "locks: downgrade\n" + DOWNGRADED)
        self.assertEqual(done.returncode, 0)
        self.assertIn("locks: downgrade", done.stderr)
        self.assertEqual(cli("check", "--locks=downgrade", DOWNGRADED).stderr, "")

    def test_no_repeated_option_is_dropped(self):
        for command in ["check --file=a -f b", "mark --question=a --question=b c"]:
            done = cli(*command.split(), cwd=self.folder)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn("only once", done.stderr)
        for command, output in [("normalize --pick=A --pick=B", "w2(x)\n"),
                                ("classify --batch --only=2pl,vsr --only=csr", "yes\n"),
                                ("export --pick=A -o a.png -o b.png", "")]:
            text = "r1(x)" if "--batch" in command else "A: r1(x)\nB: w2(x)"
            done = cli(*command.split(), text, cwd=self.folder)
            self.assertEqual((done.returncode, done.stdout), (0, output))
            self.assertIn("only the last counts", done.stderr)
        self.assertEqual([path.name for path in self.folder.glob("*.png")], ["b.png"])

    def test_numbers_are_shown_as_they_are_typed(self):
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", self.folder / "de_DE.UTF-8"],
                       check=True)
        german = os.environ | {"LOCPATH": str(self.folder), "LC_ALL": "de_DE.UTF-8"}
        done = cli("export", "-o", self.folder / "a.png", "--scale=0,5", S1, env=german)
        self.assertIn("0.25–25", done.stderr)


if __name__ == "__main__":
    unittest.main()
