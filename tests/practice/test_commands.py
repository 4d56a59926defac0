"""plateau-cli check, generate and exercise."""

import unittest

from plateau_cli import cli, cli_json

LATE = "sl1(x) r1(x) u1(x) xl1(y) w1(y) u1(y)"


class Check(unittest.TestCase):
    def test_right(self):
        done = cli("check", "sl1(x) r1(x) xl1(x) w1(x) c1")
        self.assertEqual((done.returncode, done.stdout), (0, "The locks are right.\n"))

    def test_wrong(self):
        done = cli("check", LATE)
        self.assertEqual(done.returncode, 1)
        self.assertIn("Position 4, xl1(y): T1 locks y after it has unlocked x.", done.stdout)

    def test_json(self):
        answer = cli_json("check", LATE)
        self.assertIs(answer["valid"], False)
        self.assertEqual([(p["kind"], p["position"], p["related"]) for p in answer["problems"]],
                         [("two-phase", 4, 3)])

    def test_rules(self):
        text = "xl1(x) w1(x) u1(x) c1"
        self.assertEqual(cli_json("check", text)["problems"], [])
        answer = cli_json("check", "--policy=strict-2pl", text)
        self.assertEqual(answer["problems"][0]["kind"], "policy")

    def test_without_locks(self):
        self.assertIn("has no locks", cli("check", "r1(x) w2(x)").stdout)
        self.assertEqual(len(cli_json("check", "r1(x) w2(x)")["problems"]), 2)

    def test_batch(self):
        done = cli("check", "--batch", stdin=f"{LATE} u1(z)\nl1(x) r1(x) u1(x)\n")
        self.assertEqual((done.returncode, len(done.stdout.splitlines())), (0, 2))


class Generate(unittest.TestCase):
    def test_classes(self):
        arguments = ["generate", "--seed=4", "--count=25", "--operations=7", "--in=csr",
                     "--not-in=2pl", "--not-in=ts-mono"]
        text = cli(*arguments).stdout
        self.assertEqual(cli(*arguments).stdout, text)
        self.assertEqual(cli_json(*arguments), {"seed": "4", "schedules": text.splitlines()})
        self.assertEqual(len(set(text.splitlines())), 25)
        self.assertEqual({len(line.split()) for line in text.splitlines()}, {7})
        answers = cli("classify", "--batch", "--only=csr,2pl,ts-mono", stdin=text).stdout
        self.assertEqual(answers, "yes\tno\tno\n" * 25)

    def test_seed_keeps_its_schedule(self):
        self.assertEqual(cli("generate", "--seed=2", "--in=vsr", "--not-in=csr").stdout,
                         "r2(x) r2(z) w1(y) w1(x) w2(x) w2(z) w3(x) r3(z)\n")

    def test_rules(self):
        text = cli("generate", "--seed=1", "--count=20", "--in=2pl", "--locks=exclusive").stdout
        answers = cli("classify", "--batch", "--only=2pl", "--locks=exclusive", stdin=text).stdout
        self.assertEqual(answers, "yes\n" * 20)

    def test_commits(self):
        words = cli("generate", "--seed=1", "--transactions=4", "--commits").stdout.split()
        self.assertEqual(sorted(w for w in words if "(" not in w), ["c1", "c2", "c3", "c4"])

    def test_refusals(self):
        for arguments, cause in [
            (["--in=2pl", "--not-in=csr"], "every schedule in “2pl” is in “csr”"),
            (["--in=nonsense"], "nonsense"),
            (["--count=0"], "--count takes a whole number"),
            (["--seed=-1"], "--seed takes a whole number"),
            (["--operations=2001"], "from 1 to 2000"),
            (["--operations=1", "--count=3"], "Only 2 such"),
        ]:
            with self.subTest(arguments):
                done = cli("generate", *arguments)
                self.assertEqual((done.returncode, done.stdout), (2, ""))
                self.assertIn(cause, done.stderr)


class Exercise(unittest.TestCase):
    def test_every_kind_has_a_code_that_gives_it_again(self):
        kinds = cli("exercise", "--kind=list").stdout.split()
        self.assertEqual((len(kinds), cli_json("exercise", "--kind=list")), (13, {"kinds": kinds}))
        for kind in kinds:
            found = cli_json("exercise", f"--kind={kind}", "--level=exam", "--seed=7")
            self.assertEqual((found["kind"], found["level"]), (kind, "exam"))
            self.assertEqual(cli_json("exercise", "--code=" + found["code"]), found)
            text = cli("exercise", "--code=" + found["code"]).stdout
            self.assertIn(found["schedule"], text)
            self.assertTrue(cli("exercise", "--answer", "--code=" + found["code"])
                            .stdout.startswith(text + "\n"))

    def test_outcomes_are_the_simulator_s(self):
        for kind in ["lock-scheduler", "timestamps", "validation", "snapshots"]:
            for seed in range(6):
                found = cli_json("exercise", f"--kind={kind}", "--level=hard", f"--seed={seed}")
                run = cli_json("simulate", *found["options"], found["schedule"])
                self.assertEqual(found["answer"]["outcomes"], run["outcomes"])

    def test_answers(self):
        self.assertEqual(cli_json("exercise", "--code=2080-0000-3Q")["answer"],
                         {"arcs": [[1, 2], [1, 3]], "member": True, "order": [1, 2, 3]})
        found = cli_json("exercise", "--kind=mistake", "--seed=1", "--policy=strict-2pl")
        problem, = cli_json("check", *found["options"], found["schedule"])["problems"]
        self.assertEqual(found["answer"], {key: problem[key] for key in ["position", "kind"]})

    def test_a_rule_that_is_not_followed_gets_a_note(self):
        done = cli("exercise", "--code=14G0-00BC", "--policy=rigorous-2pl")
        self.assertIn("does not follow --policy", done.stderr)
        self.assertEqual(cli("exercise", "--kind=place", "--policy=strict-2pl").stderr, "")

    def test_bad_requests(self):
        for arguments, cause in [([], "Give either --kind"), (["--kind=essay"], "conflict-graph"),
                                 (["--kind=view", "--level=5"], "easy, medium, hard, exam"),
                                 (["--code=14G0-00BC", "--seed=1"], "Give either --kind"),
                                 (["--code=14G0-00BD"], "No exercise has this code")]:
            with self.subTest(arguments):
                done = cli("exercise", *arguments)
                self.assertEqual((done.returncode, done.stdout), (2, ""))
                self.assertIn(cause, done.stderr)


if __name__ == "__main__":
    unittest.main()
