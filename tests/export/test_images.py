"""PNG, PDF, SVG and DOT from plateau-cli, read back with other programs."""

import re
import resource
import signal
import struct
import unittest
import zlib
from xml.etree import ElementTree

from exporting import (LONGEST, NAMES, TITLE, ExportTest, pdf_size, pdf_text, random_schedule, run,
                       squeeze)
from plateau_cli import S1, S2, cli, cli_json

SVG = "{http://www.w3.org/2000/svg}"


def png_chunks(path):
    data, chunks, at = path.read_bytes(), {}, 8
    while at < len(data):
        length, = struct.unpack_from(">I", data, at)
        body = data[at + 4:at + 8 + length]
        assert struct.unpack_from(">I", data, at + 8 + length)[0] == zlib.crc32(body)
        chunks[body[:4]] = chunks.get(body[:4], b"") + body[4:]
        at += length + 12
    return chunks


def png_size(path):
    return struct.unpack_from(">II", png_chunks(path)[b"IHDR"])


def colors(svg):
    found = re.findall(r"rgb\(([\d.]+)%, ?([\d.]+)%, ?([\d.]+)%\)", svg.read_text())
    return {tuple(round(float(part) * 2.55) for part in color) for color in found}


class Images(ExportTest):
    def test_resolution(self):
        width, height = png_size(self.export("a.png", S2, "--scale=1"))
        large = self.export("b.png", S2, "--dpi=288")
        self.assertEqual(png_size(large), (3 * width, 3 * height))
        self.assertEqual(struct.unpack(">IIB", png_chunks(large)[b"pHYs"]), (11339, 11339, 1))

    def test_background(self):
        for options, corner in [([], b"\xff\xff\xff"), (["--transparent"], bytes(4))]:
            pixels = zlib.decompress(png_chunks(self.export("a.png", S1, *options))[b"IDAT"])
            self.assertEqual(pixels[1:1 + len(corner)], corner)

    def test_bands_repeat_the_names_and_lose_no_time(self):
        options = ["--no-schedule", "--no-legend", "--blank"]
        one = self.export("one.pdf", S2, *options, "--width=2000px")
        bands = self.export("bands.pdf", S2, *options, "--width=8cm")
        self.assertLessEqual(pdf_size(bands)[0], 80 / 25.4 * 72)
        self.assertEqual(pdf_text(one).count("z"), 1)
        self.assertGreater(pdf_text(bands).count("z"), 3)
        self.assertEqual(*(sorted(re.findall(r"[rw\d]", pdf_text(pdf))) for pdf in (one, bands)))

    def test_a_graph_wraps_and_keeps_every_node(self):
        options = ["--figure=graph", "--no-schedule", "--no-legend"]
        one = self.export("one.pdf", random_schedule(50), *options)
        bands = self.export("bands.pdf", random_schedule(50), *options, "--width=15cm")
        self.assertLessEqual(pdf_size(bands)[0], 150 / 25.4 * 72)
        self.assertGreater(pdf_text(bands).count("time"), 3)
        self.assertEqual(*(sorted(re.findall(r"[SXLU\d]", pdf_text(pdf))) for pdf in (one, bands)))

    def test_each_option_takes_its_part_away(self):
        parts = {"--no-title": "Exam", "--no-schedule": "r1(y)", "--no-legend": "sharedlock",
                 "--no-culprits": "culprit", "--no-plateaus": "T2"}
        for option in parts:
            text = squeeze(pdf_text(self.export("a.pdf", "title: Exam\n" + S1, option)))
            for other, part in parts.items():
                if (option, other) != ("--no-legend", "--no-culprits"):
                    self.assertEqual(part in text, other != option, (option, part))

    def test_blank_table_tells_nothing(self):
        blank = self.export("a.svg", S1, "--blank")
        self.assertTrue(all(max(color) - min(color) < 20 for color in colors(blank)))
        self.assertNotIn("T2", pdf_text(self.export("a.pdf", S1, "--blank")))

    def test_black_and_white(self):
        self.assertGreater(len(colors(self.export("a.svg", S1))), 5)
        self.assertEqual(colors(self.export("a.svg", S1, "--black-and-white")),
                         {(0, 0, 0), (255, 255, 255)})

    def test_pdf_is_vector_with_its_fonts(self):
        pdf = self.export("a.pdf", S2)
        fonts = run("pdffonts", pdf).decode().splitlines()[2:]
        self.assertTrue(fonts and all(" yes yes yes " in font for font in fonts), fonts)
        self.assertEqual(run("pdfimages", "-list", pdf).decode().splitlines()[2:], [])
        pixels = png_size(self.export("a.png", S2, "--scale=1"))
        self.assertEqual(pdf_size(pdf), tuple(0.75 * side for side in pixels))

    def test_worked_solution(self):
        pdf = self.export("a.pdf", S1, "--figure=solution")
        text = squeeze(pdf_text(pdf))
        for part in [S1, "Not in 2PL", cli_json("analyze", S1)["explanation"], "exclusive lock",
                     "T1 cannot release x before it has locked z.", "RTS"]:
            self.assertIn(squeeze(part), text)
        self.assertEqual(tuple(map(round, pdf_size(pdf))), (595, 842))
        pdf = self.export("a.pdf", S2, "--figure=solution", "--paper=letter", "--no-classes")
        self.assertEqual(pdf_size(pdf), (612, 792))
        self.assertNotIn("RTS", pdf_text(pdf))

    def test_inequalities_are_all_there(self):
        for schedule, count, removed in [(S1, 48, 2), (S2, 72, 0)]:
            text = pdf_text(self.export("a.pdf", schedule, "--figure=inequalities"))
            self.assertEqual(text.count("<"), count)
            self.assertEqual(text.count("†") - text.count("Removed"), removed)

    def test_cycles(self):
        first = squeeze(pdf_text(self.export("a.pdf", S1, "--figure=cycle")))
        second = squeeze(pdf_text(self.export("a.pdf", S1, "--cycle=2")))
        self.assertIn("SL1z[8]<SU1x[4]†", first)
        self.assertIn("SL1z[8]<SU1y[1]†", second)

    def test_dot_has_the_inequalities(self):
        dot = self.export("a.dot", S1, "--all-arcs")
        arcs = re.findall(r'^edge "?([^ "]+)"? "?([^ "]+)"? .* (solid|dashed) ',
                          run("dot", "-Tplain", dot).decode(), re.M)
        answer = cli_json("analyze", S1)
        self.assertCountEqual([arc[:2] for arc in arcs],
                              [(arc["before"], arc["after"]) for arc in answer["inequalities"]])
        self.assertCountEqual([arc[:2] for arc in arcs if arc[2] == "dashed"],
                              [(arc["before"], arc["after"]) for arc in answer["removed"]])

    def test_text_stays_text(self):
        source = f"title: {TITLE}\n{NAMES}"
        text = squeeze(pdf_text(self.export("a.pdf", source, "--figure=solution")))
        for part in [TITLE, "account_balance", "città", "x'"]:
            self.assertIn(squeeze(part), text)
        svg = self.export("a.svg", source)
        self.assertEqual(ElementTree.parse(svg).find(SVG + "title").text, TITLE)
        run("rsvg-convert", svg)
        for figure in ["graph", "conflict-graph"]:
            drawn = run("dot", "-Tsvg", self.export("a.dot", source, "--figure", figure))
            lines = [line.text for line in ElementTree.fromstring(drawn).iter(SVG + "text")]
            self.assertIn(TITLE, lines)
            self.assertIn("account_balance", lines)

    def test_control_characters_and_bad_bytes_in_a_title(self):
        svg = self.export("a.svg", S1, "--title=a\x01b\udcffc")
        self.assertEqual(ElementTree.parse(svg).find(SVG + "title").text, "a b\ufffdc")

    def test_same_bytes(self):
        for name in ["a.png", "a.svg", "a.tex", "a.dot"]:
            self.assertEqual(self.export(name, NAMES).read_bytes(),
                             self.export(name, NAMES).read_bytes())

    def test_extremes_fit_on_pages(self):
        many_rows = " ".join(f"w1(x{i})" for i in range(300))
        full_cell = " ".join(f"r{i}(x)" for i in range(1, 201)) + " w999(y) " + " ".join(
            f"r{i}(y)" for i in range(1, 201))
        text = pdf_text(self.export("a.pdf", many_rows, "--paper=a4", "--no-schedule"))
        self.assertEqual(set(re.findall(r"x(\d+)", text)), set(map(str, range(300))))
        for schedule in [full_cell, LONGEST, random_schedule(2000)]:
            self.assertIn("2PL", pdf_text(self.export("a.pdf", schedule, "--figure=solution")))


class Failures(ExportTest):
    def refuse(self, words, name, schedule, *options, **how):
        path = self.folder / name
        path.write_text("precious")
        done = cli("export", "-o", path, *options, stdin=schedule, **how)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn(words, done.stderr)
        self.assertEqual(path.read_text(), "precious")
        self.assertEqual(list(self.folder.iterdir()), [path])
        path.unlink()

    def test_too_large(self):
        large = random_schedule(2000, "abcdefghijkl")
        self.refuse("Lower the resolution", "a.png", S2, "--dpi=2400")
        self.refuse("Lower the resolution", "a.png", large)
        self.refuse("too large for one page", "a.pdf", large)
        self.refuse("too large for TeX", "a.tex", large)
        self.refuse("inequalities", "a.svg", large, "--figure=inequalities")
        self.refuse("arcs", "a.dot", large, "--all-arcs")
        self.refuse("too small to read", "a.pdf", " ".join(f"r{i}(x{i})" for i in range(60)),
                    "--figure=graph", "--paper=a4")

    def test_failed_write(self):
        def limit():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        self.refuse("Could not write", "a.png", S1, preexec_fn=limit)
        done = cli("export", "-o", self.folder / "missing/a.png", S1)
        self.assertEqual(done.returncode, 2)
        self.assertIn("No such file or directory", done.stderr)

    def test_usage(self):
        self.refuse("--format", "a.jpg", S1)
        self.refuse("conflict-graph", "a.png", S1, "--figure=pie")
        self.refuse("Only a graph", "a.dot", S1, "--figure=table")
        self.refuse("Only a table", "a.pdf", S1, "--figure=solution", "--blank")
        self.refuse("no cycle", "a.png", S2, "--figure=cycle")
        self.refuse("the last is cycle 2", "a.png", S1, "--cycle=3")
        for option in ["--dpi=nan", "--dpi=0", "--scale=2x", "--width=3furlongs", "--width=-5cm",
                       "--width=inf", "--paper=a3", "--cycle=0", "--format=gif"]:
            self.refuse(option.split("=")[0], "a.png", S1, option)

    def test_standard_output(self):
        self.assertEqual(cli("export", "-o", "-", "--format=tex", S1).stdout,
                         self.export("a.tex", S1).read_text())


if __name__ == "__main__":
    unittest.main()
