"""Compiles the exported LaTeX with real TeX, and reads the result with poppler."""

import re
import unittest
from itertools import combinations

from exporting import (EXAM_NON_MEMBER, LONGEST, NAMES, TITLE, TexTest, pdf_size, pdf_text,
                       random_schedule, squeeze)
from plateau_cli import S1, S2, cli_json

ENGINES = ["pdflatex", "lualatex"]
DOWNGRADE = "locks: downgrade\nr1(x) w1(x) r2(x) r1(x)"


class Latex(TexTest):
    def test_snippet_twice_in_an_article(self):
        body = "".join([self.snippet(S1) * 2, self.snippet(S2, "--black-and-white"),
                        self.snippet(DOWNGRADE), self.snippet(S1, "--figure=graph") * 2,
                        r"\newcommand\plateaushared{mine}\plateaushared"])
        for engine in ENGINES:
            text = squeeze(pdf_text(self.compile(self.document("{article}", body), engine)))
            self.assertEqual(text.count(squeeze(S1)), 4)
            self.assertEqual(text.count("culprit"), 2)
            self.assertIn("T4T3T2T1", text)
            self.assertIn("downgrade", text)

    def test_snippets_in_beamer_frames(self):
        snippets = [self.snippet(f"title: #1 & 2\n{S1}"), self.snippet(S2), self.snippet(NAMES),
                    self.snippet(S2, "--figure=graph"), self.snippet(S1, "--figure=cycle")]
        body = "".join(f"\\begin{{frame}}{{Locks}}\n{one}\\end{{frame}}\n" for one in snippets)
        for engine in ENGINES:
            pages = pdf_text(self.compile(self.document("{beamer}", body), engine)).split("\f")
            self.assertEqual(len(pages), len(snippets) + 1)
            self.assertIn("T4T3T2T1", squeeze(pages[1]))
            self.assertEqual(pages[3].count("time"), 2)
            self.assertEqual(len(re.findall("[SX][LU]", pages[3])), 21)

    def test_the_users_macro_wins(self):
        body = "%   \\newcommand\\plateaushared{\\mathrm{mine}}\n" + self.snippet("r1(x)")
        self.assertIn("mine1", squeeze(pdf_text(self.compile(self.document("{article}", body)))))

    def test_each_snippet_names_all_its_packages(self):
        for options in [["--blank"], ["--no-legend", "--no-plateaus"], ["--figure=conflict-graph"],
                        ["--figure=classes"], ["--figure=inequalities"]]:
            text = pdf_text(self.compile(self.document("{article}", self.snippet(S1, *options))))
            self.assertIn(squeeze(S1), squeeze(text))
        self.assertEqual(text.count("<"), 48)

    def test_table_has_the_columns_of_the_analysis(self):
        source = self.snippet(S2)
        rows = [[cell.strip() for cell in line.removesuffix("\\\\").split("&")]
                for line in source.splitlines() if line.endswith("\\\\")]
        answer = cli_json("analyze", S2)
        macros = {"SL": "shared", "XL": "exclusive", "SU": "unlock", "XU": "unlock"}
        for column, nodes in enumerate(answer["columns"], 1):
            for node in nodes:
                if request := re.fullmatch(r"(..)(\d)\((.)\).*", node):
                    macro = "upgrade" if node == "XL1(x)[10]" else macros[request[1]]
                    self.assertIn(rf"\plateau{macro}_{request[2]}",
                                  rows["_xyz".index(request[3])][column])
                else:
                    self.assertEqual(rows[0][column], node)
        self.assertEqual([int(line) - 2 for line in re.findall(r"vline{(\d+)}[^,]*dashed", source)],
                         sorted(answer["plateaus"].values()))

    def test_labels_of_crossing_arcs_stand_apart(self):
        for schedule in [S2, " ".join(EXAM_NON_MEMBER.split()[:14])]:
            labels = re.findall(r"plateau label.*\] at \((\d+),(\d+)\) \{(.*)\}",
                                self.snippet(schedule, "--figure=conflict-graph", "--bare"))
            self.assertGreater(len(labels), 5)
            for (x, y, a), (u, v, b) in combinations(labels, 2):
                self.assertTrue(abs(int(y) - int(v)) >= 16
                                or abs(int(x) - int(u)) >= 3.5 * len(a + b), (a, b))

    def test_bands_fit_without_shrinking(self):
        source = self.snippet(random_schedule(50)).replace("max width=\\linewidth", "")
        self.assertGreater(source.count(r"\textit{z} "), 2)
        self.assertIn("50", pdf_text(self.compile(self.document("{article}", source))))

    def test_worked_solution_with_hostile_text(self):
        path = self.export("a.tex", f"title: {TITLE} „ą“\n{NAMES}", "--figure=solution",
                           "--standalone")
        self.assertEqual(self.said, "")
        for engine in ENGINES:
            pdf = self.compile(path, engine)
            for part in [TITLE, "account_balance", "città", "x'", "In 2PL", "RTS"]:
                self.assertIn(squeeze(part), squeeze(pdf_text(pdf)), engine)
            self.assertEqual(tuple(map(round, pdf_size(pdf))), (595, 842))

    def test_every_latin_letter_in_a_bare_article(self):
        title = " ".join(chr(c) for c in [*range(0x21, 0x7f), *range(0xa1, 0x180)]
                         if chr(c) not in "ĦħĸĿŀŉŦŧſ")
        body = "".join(self.snippet("r1(x)", "--blank", "--title", title[start:start + 400])
                       for start in range(0, len(title), 400))
        self.assertNotIn("fontspec", body)
        self.assertIn(squeeze(title[:2 * 94]),
                      squeeze(pdf_text(self.compile(self.document("{article}", body)))))

    def test_other_scripts_ask_for_lualatex(self):
        path = self.export("a.tex", "title: Привет κόσμε\nr1(счёт) w2(счёт) r1(счёт)",
                           "--standalone", "--figure=solution", "--no-classes")
        self.assertIn("lualatex", self.said)
        self.assertIn("lualatex, as pdflatex cannot", path.read_text().splitlines()[0])
        text = squeeze(pdf_text(self.compile(path, "lualatex")))
        for part in ["Привет", "κόσμε", "счёт"]:
            self.assertIn(part, text)

    def test_longest_names_stay_in_the_line(self):
        body = self.snippet(LONGEST, "--figure=solution", "--title", "W" * 200)
        self.assertIn("999999999", pdf_text(self.compile(self.document("{article}", body))))

    def test_standalone_is_cropped(self):
        table = self.compile(self.export("a.tex", S1, "--standalone"))
        graph = self.compile(self.export("b.tex", random_schedule(50), "--standalone",
                                         "--figure=graph"))
        self.assertLess(pdf_size(table)[0], 400)
        self.assertLess(pdf_size(table)[1], 200)
        self.assertGreater(pdf_size(graph)[0], 1000)

    def test_pdf_can_be_included(self):
        self.export("figure.pdf", S1)
        body = "%   \\usepackage{graphicx}\n\\noindent\\includegraphics[width=\\linewidth]{figure}"
        path = self.document("{article}", body)
        self.assertIn("culprit", pdf_text(self.compile(path)))
        self.assertNotIn("warning", path.with_suffix(".log").read_text().lower().split("figure")[1])


if __name__ == "__main__":
    unittest.main()
