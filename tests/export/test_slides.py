"""Slides, steps and dark colours: in real beamer decks, and as images."""

import re
import unittest

from exporting import (EXAM_MEMBER, EXAM_NON_MEMBER, LONGEST, NAMES, TITLE, TexTest, list_figures,
                       pdf_pages, pdf_size, pdf_text, pixels, random_schedule, run, squeeze)
from plateau_cli import S1, cli, cli_json

BEAMER = "[aspectratio=169]{beamer}"
DARK = (r"\usetheme{Madrid}\setbeamercolor{background canvas}{bg=blue!30!black}"
        r"\setbeamercolor{normal text}{fg=white}")
DEADLOCK = "r1(x) r2(y) w1(y) w2(x)"


def with_locks(schedule):
    return re.sub(r"([rw])(\d+\(\w+\))", r"xl\2 \1\2 u\2", schedule)


def words(pdf):
    """Each word of each page with its box, in points."""
    return [[(word, *map(float, box)) for *box, word in re.findall(
        r'xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">(.*)</word', page)]
        for page in run("pdftotext", "-bbox", pdf, "-").decode().split("<page ")[1:]]


class Decks(TexTest):
    def deck(self, snippets, preamble="", frame="{A title}", engine="pdflatex"):
        body = "".join(f"\\begin{{frame}}{frame}\n{one}\\end{{frame}}\n" for one in snippets)
        pdf = self.compile(self.document(BEAMER, body, preamble), engine)
        width, height = pdf_size(pdf)
        for page in words(pdf):
            for word, left, top, right, bottom in page:
                self.assertTrue(0 <= left <= right <= width and 0 <= top <= bottom <= height, word)
        return pdf

    def every_figure(self, schedule, figures, *options, **how):
        """Each is a file of its own, in a frame with a title."""
        snippets = [self.snippet(with_locks(schedule) if figure == "written" else schedule,
                                 "--slide", "--figure", figure, *options) for figure in figures]
        for figure, snippet in zip(figures, snippets):
            (self.folder / f"{figure}.tex").write_text(snippet)
        pages = pdf_pages(self.deck([one[:one.index("\\par")] + rf"\input{{{figure}}}"
                                     for figure, one in zip(figures, snippets)], **how))
        self.assertEqual(len(pages), sum(one.count("{tikzpicture}[") for one in snippets))
        self.assertTrue(all(len(squeeze(page)) > len("Atitle") + 10 for page in pages))

    def test_every_figure_of_a_non_member(self):
        self.every_figure(EXAM_NON_MEMBER, list_figures())

    def test_every_figure_of_a_member_on_a_dark_theme(self):
        self.every_figure(EXAM_MEMBER, [name for name in list_figures() if name != "cycle"],
                          "--dark", preamble=DARK)

    def test_every_blank_form(self):
        figures = [name for name in list_figures() if cli(
            "export", "-o", "-", "--format=tex", "--blank", "--figure", name, S1).returncode == 0]
        self.assertEqual(len(figures), 16)
        self.every_figure(EXAM_NON_MEMBER, figures, "--blank")

    def test_a_table_is_one_band_across_the_frame(self):
        page, = words(self.deck([self.snippet(EXAM_NON_MEMBER, "--slide", "--bare")]))
        self.assertEqual([word for word, *_ in page].count("z"), 1)
        body = [box for word, *box in page if box[1] > 40]
        self.assertGreater(max(box[2] for box in body) - min(box[0] for box in body), 360)

    def test_steps_are_overlays(self):
        for schedule, figure, count in [
                (S1, "table", 8), (EXAM_NON_MEMBER, "explanation", None),
                (EXAM_NON_MEMBER, "cycle", None),
                (EXAM_NON_MEMBER, "run", len(cli_json("simulate", EXAM_NON_MEMBER)["events"]))]:
            options = ["--steps", "--figure", figure]
            pages = pdf_pages(self.deck([self.snippet(schedule, *options)]))
            images = pdf_pages(self.export("a.pdf", schedule, *options))
            self.assertEqual(len(set(pages)), len(images), figure)
            self.assertEqual(len(pages), count or max(4, len(pages)))

    def test_merged_steps_are_those_of_a_whole_deck(self):
        options = ["--steps", "--figure=run"]
        whole = self.compile(self.export("a.tex", DEADLOCK, *options, "--standalone"))
        merged = self.deck([self.snippet(DEADLOCK, *options)], frame="")
        self.assertEqual(*([squeeze(page) for page in pdf_pages(pdf)] for pdf in (whole, merged)))

    def test_overlays_lose_nothing_where_there_are_none(self):
        snippet = self.snippet(S1, "--steps")
        for pdf in [lambda: self.deck([snippet], frame="[allowframebreaks]{A title}"),
                    lambda: self.compile(self.document("{article}", snippet * 2)),
                    lambda: self.compile(self.document(
                        "[handout]{beamer}", rf"\begin{{frame}}{snippet}\end{{frame}}"))]:
            text = squeeze(pdf_text(pdf()))
            self.assertIn("1.Writetheinequalities", text)
            self.assertIn("8.Separateoperations", text)

    def test_a_whole_deck_with_hostile_text(self):
        path = self.export("a.tex", f"title: {TITLE}\n{NAMES}", "--slide", "--standalone", "--dark",
                           "--figure=conflict-graph")
        for engine in ["pdflatex", "lualatex"]:
            pdf = self.compile(path, engine)
            self.assertAlmostEqual(pdf_size(pdf)[0] / pdf_size(pdf)[1], 16 / 9, 2)
            self.assertTrue(all(squeeze(TITLE) in squeeze(page) for page in pdf_pages(pdf)))
            self.assertEqual(pixels(pdf).most_common(1)[0][0], (30, 30, 30, 255))

    def test_long_names_and_long_schedules(self):
        self.deck([self.snippet(LONGEST, "--slide", "--title", "W" * 300),
                   self.snippet(random_schedule(80), "--slide")])

    def test_labels_have_the_colour_of_the_frame(self):
        preamble = (r"\setbeamercolor{background canvas}{bg=blue}"
                    r"\setbeamercolor{normal text}{fg=yellow}")
        for options in [[], ["--slide"]]:
            snippet = self.snippet(EXAM_NON_MEMBER, "--figure=conflict-graph", "--bare", "--dark",
                                   *options)
            colors = pixels(self.deck([snippet], preamble), "-shave", "3x3")
            self.assertEqual(colors[255, 255, 255, 255] + colors[30, 30, 30, 255], 0)

    def test_the_preambles_colours_win(self):
        preamble = r"\definecolor{plateaubad}{RGB}{0,0,255}\definecolor{plateaushade}{RGB}{0,255,0}"
        colors = pixels(self.deck([self.snippet(S1, "--slide", "--figure=explanation")], preamble))
        self.assertGreater(min(colors[0, 0, 255, 255], colors[0, 255, 0, 255]), 50)

    def test_centering(self):
        for options in [[], ["--slide"]]:
            snippet = self.snippet("r1(x)", "--bare", *options)
            left, centred = (min(word[1] for word in page if word[2] > 40)
                             for page in words(self.deck([snippet, r"\centering" + snippet])))
            self.assertGreater(centred, left + 100)

    def test_two_digit_times_stand_apart(self):
        page, = words(self.deck([self.snippet(" ".join(f"c{i}" for i in range(1, 10))
                                              + " a0 c10 c11", "--bare")]))
        ten, eleven = (min((box for word, *box in page if word == time), key=lambda box: box[1])
                       for time in ["10", "11"])
        self.assertGreater(eleven[0] - ten[2], 5)


class Images(TexTest):
    def test_every_figure_has_whole_pages(self):
        for figure in list_figures():
            text = with_locks(EXAM_NON_MEMBER) if figure == "written" else EXAM_NON_MEMBER
            pdf = self.export("a.pdf", text, "--slide", "--figure", figure)
            self.assertEqual(pdf_size(pdf), (960, 540))
            for page in words(pdf):
                self.assertTrue(page)
                self.assertLess(max(word[3] for word in page), 945, figure)
                self.assertLess(max(word[4] for word in page), 530, figure)

    def test_further_slides_only_where_they_must_be(self):
        for figure in ["table", "cycle", "locks", "columns", "waits-for"]:
            pdf = self.export("a.pdf", EXAM_NON_MEMBER, "--slide", "--figure", figure)
            self.assertEqual(len(pdf_pages(pdf)), 1, figure)
        pages = pdf_pages(self.export("a.pdf", "title: Week 5\n" + EXAM_NON_MEMBER, "--slide",
                                      "--figure=ts-mono"))
        self.assertEqual([("Week 5" in page, "Outcome" in page) for page in pages],
                         [(True, True)] * 2)

    def test_a_narrow_trace_stands_in_two_halves(self):
        for schedule in [EXAM_MEMBER, EXAM_MEMBER + " c5"]:
            page, = words(self.export("a.pdf", schedule, "--slide", "--bare", "--figure=ts-mono"))
            edges = [left for word, left, *_ in page if word == "Time"]
            times = [int(word) for edge in edges for word, left, *_ in page
                     if abs(left - edge) < 1 and word != "Time"]
            self.assertEqual((len(edges), times), (2, list(range(1, len(schedule.split()) + 1))))

    def test_the_comparison_breaks_between_rows_and_repeats_its_head(self):
        schedule = ("r2(z) w4(x) r4(z) w3(z) r3(x) r4(y) w4(y) r3(u) r1(x) r5(u) r3(y) w1(y) w2(x) "
                    "r4(u) w5(z) r5(y) r1(z) r2(u)")
        first, second = words(self.export("a.pdf", schedule, "--slide", "--figure=protocols"))
        head, row = sorted(second, key=lambda word: word[1] + word[2])[:2]
        self.assertEqual((head[0], head[1]), ("Protocol", row[1]))
        self.assertEqual([word for word in second if head[4] < word[2] and word[4] < row[2]], [])
        self.assertEqual([word for word, _, top, *_ in second if top < head[4] - 2],
                         ["Protocol", "Wait", "Aborted", "Serializable"])

    def test_nothing_moves_between_steps(self):
        for figure, name in [("explanation", "z"), ("run", "Arrives")]:
            pages = words(self.export("a.pdf", S1, "--steps", "--bare", "--figure", figure))
            self.assertEqual(len({min(box for box in page if box[0] == name) for page in pages}), 1)

    def test_each_step_adds_its_arrow(self):
        pages = pdf_pages(self.export("a.pdf", S1, "--steps", "--bare", "--figure=explanation"))
        self.assertNotIn("must", pages[0])
        self.assertEqual(sorted(pages, key=len), pages)
        self.assertEqual(squeeze(pages[-1]), squeeze(pdf_text(
            self.export("b.pdf", S1, "--slide", "--bare", "--figure=explanation"))))

    def test_one_step(self):
        sentence = cli_json("simulate", DEADLOCK)["events"][4]["sentence"]
        text = squeeze(pdf_text(self.export("a.pdf", DEADLOCK, "--figure=run", "--step=5")))
        self.assertIn(squeeze(sentence), text)
        self.assertNotIn("deadlock", text)

    def test_each_slide_of_a_png_has_a_file(self):
        self.export("a.png", S1, "--steps", "--dpi=24")
        self.assertIn("a-8.png", self.said)
        self.assertEqual(self.export("b.png", S1, "--steps", "--dpi=24", "--page=3").read_bytes(),
                         (self.folder / "a-3.png").read_bytes())
        self.assertEqual(len(list(self.folder.iterdir())), 9)

    def test_dark(self):
        for name in ["a.png", "a.pdf"]:
            colors = pixels(self.export(name, S1, "--dark"))
            self.assertEqual(colors.most_common(1)[0][0], (30, 30, 30, 255))
            self.assertGreater(colors[0x6f, 0xe0, 0x9c, 255], 0)

    def test_a_followed_transaction_alone_keeps_its_colour(self):
        def inks(*options):
            source = self.snippet("r1(x) w2(x) w3(y)", "--figure=explanation", "--bare", *options)
            return set(re.findall(r"plateau(\d|faint)\b", source))

        self.assertEqual(inks(), {"1", "2", "3"})
        self.assertEqual(inks("--follow=T2"), {"2", "faint"})
        self.assertEqual(inks("--follow=3"), {"3", "faint"})

    def test_transparent_images_have_no_paper(self):
        for figure in ["table", "graph", "conflict-graph", "waits-for"]:
            colors = pixels(self.export("a.png", S1, "--transparent", "--bare", "--figure", figure))
            self.assertEqual([color for color in colors if min(color) > 200], [], figure)
            svg = self.export("a.svg", S1, "--transparent", "--bare", "--figure", figure)
            self.assertNotRegex(svg.read_text(), r"rgb\(100%, ?100%, ?100%\)|<image")

    def test_evidence_has_real_subscripts(self):
        for figure in ["conflict-graph", "view", "ts-mono", "cycle", "classes", "run"]:
            source = self.snippet(S1, "--figure", figure)
            self.assertIn(r"T\textsubscript{1}", source)
            self.assertNotRegex(source, r"(?<!\()\bT\d|\b[rw]\d\(")
        self.assertIn("T1 and r2(x)", self.snippet(S1, "--title=T1 and r2(x)"))

    def test_refusals(self):
        for cause, *options in [("--slide or --paper", "--slide", "--paper=a4"),
                                ("--steps or --step", "--steps", "--step=1"),
                                ("the last is step 8", "--step=9"),
                                ("the last is page 1", "--slide", "--page=2"),
                                ("--page", "--steps"), ("ts-mono", "--class=pie"),
                                ("anomalies", "--parts=table,pie"),
                                ("no T9", "--follow=9"), ("--follow", "--follow=x"),
                                ("no locks", "--figure=written")]:
            done = cli("export", "-o", "-", "--format=svg", *options, S1)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(cause, done.stderr)


if __name__ == "__main__":
    unittest.main()
