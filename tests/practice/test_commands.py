"""plateau-cli check and generate."""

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


if __name__ == "__main__":
    unittest.main()
