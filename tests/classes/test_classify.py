"""plateau-cli classify, and the exports of the classes."""

import json
import unittest

from plateau_cli import S1, S2, FolderTest, cli, cli_json

IDS = ["serial", "2pl", "strict-2pl", "rigorous-2pl", "conservative-2pl", "csr", "ocsr", "cocsr",
       "vsr", "ts-mono", "ts-thomas", "ts-multi", "recoverable", "aca", "strict", "rigorous"]
BLIND = "r7(x) w8(x) w7(x) w9(x)"


class Classify(unittest.TestCase):
    def test_json_has_every_class(self):
        answer = cli_json("classify", BLIND)
        classes = answer["classes"]
        self.assertEqual(answer["schedule"], BLIND)
        self.assertEqual(list(classes), IDS)
        self.assertEqual((classes["csr"]["member"], classes["csr"]["cycle"]), (False, [7, 8]))
        self.assertNotIn("order", classes["csr"])
        self.assertEqual((classes["vsr"]["member"], classes["vsr"]["order"]), (True, [7, 8, 9]))
        self.assertEqual(classes["ts-mono"]["killed"], [7])
        self.assertEqual(classes["ts-thomas"]["skipped"], [3])
        self.assertEqual([(found["kind"], found["operations"]) for found in answer["anomalies"]],
                         [("lost-update", [1, 2, 3])])

    def test_order_leaves_out_the_aborted(self):
        classes = cli_json("classify", "--only=csr,vsr", "w3(x) w2(x) r1(x) a2")["classes"]
        self.assertEqual({key: value["order"] for key, value in classes.items()},
                         {"csr": [3, 1], "vsr": [3, 1]})

    def test_conventions(self):
        for flag, schedule, class_id in [
            ("--unfinished=commit", "w1(x) r2(x) c2", "recoverable"),
            ("--aborted=count", "r1(x) w2(x) w1(x) a2", "csr"),
            ("--timestamps=arrival", "w2(x) r1(x)", "ts-mono"),
            ("--multiversion=in-order", "w2(x) w1(x)", "ts-multi"),
            ("--no-anticipation", "r1(x) w2(x) w1(y)", "2pl"),
        ]:
            with self.subTest(flag):
                before = cli_json("classify", schedule)["classes"][class_id]
                after = cli_json("classify", flag, schedule)["classes"][class_id]
                self.assertNotEqual(before["member"], after["member"])
                self.assertTrue(any(convention["decisive"] and convention["option"] in flag
                                    for convention in before["conventions"]))

    def test_policy_does_not_change_the_classes(self):
        self.assertEqual(cli("classify", "--batch", "--policy=rigorous-2pl", stdin=S2).stdout,
                         cli("classify", "--batch", stdin=S2).stdout)

    def test_text(self):
        done = cli("classify", S1)
        self.assertEqual(done.returncode, 0)
        for class_id in IDS:
            self.assertIn(f" ({class_id}): ", done.stdout)
        self.assertIn("The conflict graph has the cycle T1 → T2 → T1.", done.stdout)
        self.assertIn("Read skew", done.stdout)

    def test_batch(self):
        done = cli("classify", "--batch", "--only=vsr,2pl", stdin=f"{BLIND}\nr1(\n{S2}\n")
        self.assertEqual((done.returncode, done.stdout), (2, "yes\tno\nerror\nyes\tyes\n"))

        lines = cli("classify", "--batch", "--json", stdin=f"{S1}\nr1(\n").stdout.splitlines()
        words = cli("classify", "--batch", stdin=S1).stdout.split()
        self.assertEqual([value["member"] for value in json.loads(lines[0])["classes"].values()],
                         [word == "yes" for word in words])
        self.assertIn("error", json.loads(lines[1]))

    def test_undecided(self):
        # Three hundred transactions, each writing where two others pass a value.
        triples = [((7 * i) % 149 + 1, (11 * i) % 151 + 150, (13 * i * i + 5) % 299 + 1)
                   for i in range(480)]
        text = " ".join(f"w{other}(x{i}) w{writer}(x{i}) r{reader}(x{i}) w400(x{i})"
                        for i, (writer, reader, other) in enumerate(triples)
                        if other not in (writer, reader))
        classes = cli_json("classify", "--only=vsr,csr", stdin=text)["classes"]
        self.assertIsNone(classes["vsr"]["member"])
        self.assertIs(classes["csr"]["member"], False)
        self.assertEqual(cli("classify", "--batch", "--only=vsr", stdin=text).stdout, "unknown\n")

    def test_unknown_class(self):
        done = cli("classify", "--only=csr,nope", S1)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("“nope”", done.stderr)


class Export(FolderTest):
    def export(self, name, *arguments):
        done = cli("export", "-o", self.folder / name, *arguments)
        self.assertEqual(done.returncode, 0, done.stderr)
        return (self.folder / name).read_text()

    def test_conflict_graph(self):
        dot = self.export("graph.dot", "--figure=conflict-graph", BLIND)
        arcs = [line.split("[")[0].replace('"', "").strip() for line in dot.splitlines()
                if " -> " in line]
        self.assertEqual(arcs, ["T7 -> T8", "T7 -> T9", "T8 -> T7", "T8 -> T9"])

    def test_trace_and_summary(self):
        self.assertIn(r"T\textsubscript{7} is killed",
                      self.export("trace.tex", "--figure=ts-mono", BLIND))
        self.assertIn("Lost update", self.export("classes.tex", "--figure=classes", BLIND))


if __name__ == "__main__":
    unittest.main()
