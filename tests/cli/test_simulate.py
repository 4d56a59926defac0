"""plateau-cli simulate: its text, its JSON, batches and bad flags."""

import json
import unittest

from plateau_cli import FolderTest, cli, cli_json

CROSSED = "w1(x) w2(y) w2(x) w1(y) c1 c2"
REPORT = """No deadlock, but some have to wait. Committed: T1, T2. \
What committed is serializable, as T1\u00a0T2.

w1(x) c1 r2(x) c2

   1  T1 gets an exclusive lock on x.
   2  T1 writes x.
   3  T2 asks for x, which T1 holds, so T2 waits.
   4  T2 is waiting, so c2 is held back.
   5  T1 commits, and releases x.
   6  T2 can go on, and gets a shared lock on x.
   7  T2 reads x.
   8  T2 commits, and releases x.

"""


class Text(unittest.TestCase):
    def test_report(self):
        done = cli("simulate", "w1(x) r2(x) c2 c1")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertEqual(done.stdout[:len(REPORT)], REPORT)
        self.assertIn("held to the end", done.stdout[len(REPORT):])

    def test_deadlock_is_no_failure(self):
        done = cli("simulate", "--deadlock=none", stdin=CROSSED)
        self.assertEqual(done.returncode, 0)
        self.assertEqual(done.stdout.splitlines()[0], "A deadlock forms. Still waiting: T1, T2.")

    def test_restarts_and_several_deadlocks(self):
        done = cli("simulate", "--restart=after", CROSSED + " w3(x) w4(y) w4(x) w3(y) c3 c4")
        self.assertEqual(done.stdout.splitlines()[0], "Several deadlocks form. Aborted: T2, T4. "
                         "Restarted: T2, T4. Committed: T1, T3, T2, T4. "
                         "What committed is serializable, as T1\u00a0T3\u00a0T2\u00a0T4.")

    def test_a_policy_is_not_taken_for_the_protocol(self):
        self.assertIn("--protocol", cli("simulate", "--policy=strict-2pl", CROSSED).stderr)

    def test_written_locks_are_used(self):
        done = cli("simulate", "--update-locks=asymmetric", "ul1(x) r1(x) sl2(x) r2(x) c1 c2")
        self.assertEqual(done.stderr, "")
        self.assertIn("\nul1(x) r1(x) c1 sl2(x) r2(x) c2\n", done.stdout)
        self.assertIn("The written locks are the requests.", done.stdout)


class Json(unittest.TestCase):
    def assert_has(self, answer, **expected):
        self.assertEqual({key: answer[key] for key in expected}, expected)

    def test_deadlock(self):
        answer = cli_json("simulate", "r5(x) w8(y) w8(x) r5(y) c5 c8")
        self.assert_has(
            answer, protocol="rigorous-2pl", output="r5(x) w8(y) a8 r5(y) c5",
            output_with_locks="sl5(x) r5(x) xl8(y) w8(y) a8 u8(y) sl5(y) r5(y) c5 u5(x) u5(y)",
            outcomes=["done", "done", "waits", "done", "done", "ignored"],
            committed=[5], aborted=[8], blocked=[], waits_for=[], queued_behind=[],
            deadlocks=[[5, 8]], reads={"1": None, "4": None})
        self.assertEqual(answer["events"][4], {
            "kind": "wait", "transaction": 8, "position": 3, "resource": "x", "others": [5],
            "sentence": "T8 asks for x, which T5 holds, so T8 waits."})

    def test_arcs_at_the_end(self):
        self.assert_has(cli_json("simulate", "--unfinished=running", "r4(x) w3(x) r2(x)"),
                        blocked=[2, 3], waits_for=[[3, 4]], queued_behind=[[2, 3]],
                        arcs_complete=True, deadlocks=[])

    def test_begin_marks_have_no_position(self):
        self.assert_has(cli_json("simulate", "b7 w7(x) b9 r9(x) c7 c9"),
                        outcomes=["done", "waits", "done", "done"], reads={"2": 7})

    def test_each_flag_is_heeded(self):
        for flags, arrivals, aborted in [
                ([], CROSSED, [2]),
                (["--protocol=conservative-2pl"], CROSSED, []),
                (["--victim=requester"], CROSSED, [1]),
                (["--timestamps=TS(T1) = 200; TS(T2) = 150"], CROSSED, [1]),
                (["--queue=plain"], "r1(x) w2(x) w1(x) c1 c2", [2]),
                (["--deadlock=timeout", "--timeout=1"], "w1(x) w2(x) r1(y) c1 c2", [2]),
                (["--deadlock=no-wait", "--restart=after"], "w1(x) r2(x) c2", [2, 2])]:
            with self.subTest(flags):
                self.assertEqual(cli_json("simulate", *flags, arrivals)["aborted"], aborted)


class Sources(FolderTest):
    def test_flags_override_a_file(self):
        path = self.folder / "crossed.schedule"
        path.write_text(f"format: 2\ndeadlock: cautious\n{CROSSED}\n")
        self.assertEqual(cli_json("simulate", "--file", path)["aborted"], [1])
        self.assertEqual(cli_json("simulate", "--deadlock=detect", "--file", path)["aborted"], [2])

    def test_batch(self):
        done = cli("simulate", "--batch", stdin=f"r1(x)\n{CROSSED}\n")
        judged = " What committed is serializable, as T1."
        self.assertEqual((done.returncode, done.stdout.splitlines()), (0, [
            "r1(x) c1\tEverything runs as it arrives. Committed: T1." + judged,
            "w1(x) w2(y) a2 w1(y) c1\tA deadlock forms. Aborted: T2. Committed: T1." + judged]))

    def test_batch_goes_on_after_a_bad_line(self):
        done = cli("simulate", "--batch", "--json", stdin=f"r1(x)\nr1(\n{CROSSED}\n")
        first, bad, last = map(json.loads, done.stdout.splitlines())
        self.assertEqual((done.returncode, first["aborted"], last["aborted"]), (2, [], [2]))
        self.assertIn("error", bad)


class BadFlags(unittest.TestCase):
    def test_flag_and_cause_are_named(self):
        for flag, value, cause in [("--protocol", "3pl", "rigorous-2pl"),
                                   ("--queue", "lifo", "fifo"),
                                   ("--deadlock", "", "wound-wait"),
                                   ("--victim", "oldest", "youngest"),
                                   ("--restart", "always", "never"),
                                   ("--update-locks", "on", "symmetric"),
                                   ("--timeout", "-1", "from 1 to 1000"),
                                   ("--timestamps", "T1=2,T2=2", "repeats"),
                                   ("--timestamps", "clock", "T1=200,T2=150")]:
            with self.subTest(flag):
                done = cli("simulate", f"{flag}={value}", CROSSED)
                self.assertEqual((done.returncode, done.stdout), (2, ""))
                self.assertIn(f"{flag}: ", done.stderr)
                self.assertIn(cause, done.stderr)

    def test_only_simulate_has_a_scheduler(self):
        done = cli("analyze", "--deadlock=none", CROSSED)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("--deadlock", done.stderr)


class Protocols(unittest.TestCase):
    SKEW = "r1(x) r1(y) r2(x) r2(y) w1(x) w2(y) c1 c2"

    def test_the_judgement(self):
        run = cli_json("simulate", "--protocol=si-first-updater", self.SKEW)
        self.assertEqual((run["serializable"], run["anomaly"]), (False, "write-skew"))
        run = cli_json("simulate", "--protocol=ts-thomas", "w2(x) w1(x) c2 c1")
        self.assertEqual((run["serializable"], run["anomaly"], run["order"]), (True, None, [1, 2]))
        self.assertEqual(run["outcomes"], ["done", "skipped", "done", "done"])

    def test_all_of_them(self):
        runs = cli_json("simulate", "--protocol=all", self.SKEW)["protocols"]
        self.assertEqual(len(runs), 16)
        table = cli("simulate", "--protocol=all", self.SKEW).stdout.splitlines()
        self.assertEqual([line.split()[0] for line in table[1:17]], list(runs))
        self.assertRegex(table[9], r"^si-first-updater +– +– +No: Write skew +As it arrives$")
        for name, run in runs.items():
            alone = cli_json("simulate", "--protocol", name, self.SKEW)
            self.assertEqual(run | {"schedule": self.SKEW}, alone)
        self.assertEqual(cli("simulate", "--protocol=all", "--batch", stdin=self.SKEW).stdout,
                         "\t".join(run["output"] for run in runs.values()) + "\n")

    def test_written_locks_cannot_be_compared(self):
        done = cli("simulate", "--protocol=all", "sl1(x) r1(x)")
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("lock requests of its own", done.stderr)

    def test_other_commands_know_the_tree(self):
        done = cli("analyze", "--tree=db(è y)", "r1(db) w2(è)")
        self.assertEqual(done.returncode, 0)
        self.assertIn("db contains è", done.stderr)
        self.assertIn("db contains x", cli("classify", "--tree=db(x)", "--batch",
                                           stdin="r1(db)").stderr)
        problem = cli_json("check", "--tree=db(x)", "sl1(x) r1(x) c1")["problems"][0]
        self.assertEqual((problem["kind"], problem["position"]), ("hierarchy", 1))

    def test_the_analysis_passes_over_validations(self):
        done = cli("normalize", "r1(x) v1 c1")
        self.assertEqual(done.stdout, "r1(x) c1\n")
        self.assertIn("optimistic control", done.stderr)
        self.assertEqual(cli("simulate", "r1(x) v1 c1").stderr, "")


if __name__ == "__main__":
    unittest.main()
