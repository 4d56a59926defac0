"""How plateau-cli takes its input: files, several schedules, batches and limits."""

import json
import os
import pty
import resource
import subprocess
import time
import unittest

from plateau_cli import CLI, S1, S2, FolderTest, cli, cli_json


def cap(megabytes):
    return lambda: resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20,) * 2)


class Files(FolderTest):
    def write(self, text):
        (self.folder / "a.schedule").write_text(text)
        return f"--file={self.folder / 'a.schedule'}"

    def test_error_has_its_place(self):
        done = cli("analyze", self.write("# first\nr1(x) c1 w1(y)\n"))
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertRegex(done.stderr, r"a\.schedule:2:10: w1\(y\) comes after T1 has committed")

    def test_flags_override_the_files_rules(self):
        file = self.write("format: 1\npolicy: strict-2pl\nw1(x) r2(x) c1 c2\n")
        self.assertEqual(cli("analyze", file).returncode, 1)
        self.assertEqual(cli("analyze", file, "--policy=2pl").returncode, 0)

    def test_several_schedules(self):
        file = self.write(f"Sa: {S1}\nSb: {S2}\n")
        done = cli("analyze", file)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertRegex(done.stderr, r"2 schedules \(Sa, Sb\).*--pick.*--all")
        self.assertEqual(cli_json("normalize", file, "--pick=sb")["schedule"], S2)
        self.assertEqual(cli_json("normalize", file, "--pick=1")["schedule"], S1)
        for title, pick in [("2", "2"), ("B", "B")]:
            text = f"title: {title}\nA: r1(x)\ntitle: Other\nB: w1(x)"
            self.assertEqual(cli("normalize", text, "--pick", pick).stdout, "w1(x)\n")
        self.assertIn("No schedule is called “Sc”", cli("analyze", file, "--pick=Sc").stderr)
        done = cli("analyze", file, "--all", "--json")
        self.assertEqual(done.returncode, 1)
        self.assertEqual([json.loads(line)["label"] for line in done.stdout.splitlines()],
                         ["Sa", "Sb"])


class Batches(unittest.TestCase):
    def test_a_line_for_each(self):
        done = cli("analyze", "--batch", "--json", stdin=f"{S1}\nr1(x\n\n{S2}\n\n\n")
        answers = [json.loads(line) for line in done.stdout.splitlines()]
        self.assertEqual([answer.get("member") for answer in answers], [False, None, None, True])
        self.assertIn(":2:", answers[1]["error"])
        self.assertEqual(done.returncode, 2)
        self.assertEqual(cli("analyze", "--batch", stdin=S1).returncode, 0)

    def test_however_it_was_saved(self):
        for ending in ("\n", "\r\n", "\r"):
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"):
                text = ending.join(["r1(é) c1", "R2[y]"] * 5000)
                done = cli("normalize", "--batch", stdin=text.encode(encoding))
                self.assertEqual(done.stdout, "r1(é) c1\nr2(y)\n" * 5000, (ending, encoding))

    def test_answers_come_while_input_is_open(self):
        with subprocess.Popen([CLI, "normalize", "--batch"], text=True,
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            print("R1[x]", file=process.stdin, flush=True)
            self.assertEqual(process.stdout.readline(), "r1(x)\n")

    def test_progress_on_a_terminal(self):
        ours, theirs = pty.openpty()
        with subprocess.Popen([CLI, "normalize", "--batch"], text=True, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=theirs) as process:
            for _ in range(2):
                print(S1, file=process.stdin, flush=True)
                process.stdout.readline()
                time.sleep(0.3)
        os.close(theirs)
        self.assertIn(b"Schedules done: 2", os.read(ours, 1000))
        os.close(ours)


class Limits(unittest.TestCase):
    """Each runs under a cap on memory that is far below the size of its input."""

    def refused(self, cause, *arguments, **options):
        done = cli(*arguments, preexec_fn=cap(48), **options)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertRegex(done.stderr, cause)

    def test_operations(self):
        self.assertEqual(cli("normalize", "r1(x) " * 2000).returncode, 0)
        self.refused("2,?000 operations", "analyze", "r1(x) " * 2001)

    def test_endless_and_binary(self):
        for batch in ([], ["--batch"]):
            self.refused("binary|not plain text", "analyze", *batch, "--file=/dev/zero")
            self.refused("binary|not plain text", "analyze", *batch, f"--file={CLI}")
            with subprocess.Popen(["sh", "-c", "yes | tr -d '\\n'"],
                                  stdout=subprocess.PIPE) as endless:
                self.refused("1 MiB", "analyze", *batch, stdin=endless.stdout)

    def test_long_line_in_a_batch(self):
        done = cli("normalize", "--batch", stdin="r1(x)" + " " * (3 << 20) + "w1(x)\nc1\n",
                   preexec_fn=cap(48))
        self.assertRegex(done.stdout, '^{"error":.*1 MiB.*}\nc1\n$')

    def test_batch_streams(self):
        line = f"{S2}  # {'long comment ' * 30}\n"
        done = cli("classify", "--batch", "--only=2pl", stdin=line * 70000, preexec_fn=cap(16))
        self.assertEqual(done.stdout, "yes\n" * 70000)

    def test_largest_graphs(self):
        for schedule in ([f"w1(x{i})" for i in range(2000)], [f"w{i}(x)" for i in range(2000)]):
            done = cli("analyze", " ".join(schedule), preexec_fn=cap(200))
            self.assertEqual(done.returncode, 0)


if __name__ == "__main__":
    unittest.main()
