"""plateau-cli sheet as Moodle XML, read in the steps of Moodle's importer: the XML, then the fields
of the HTML, then the entities within a field."""

import base64
import html
import re
import unittest
import xml.etree.ElementTree as ET

from exporting import TITLE
from plateau_cli import S1, cli, cli_json

FIELD = re.compile(r"\{(\d+):(MULTICHOICE|MULTIRESPONSE):(.*?)(?<!\\)\}", re.S)
TAGS = {"p", "h5", "b", "i", "sub", "img", "div", "table", "tr", "th", "td"}


def export(text, *options):
    done = cli("sheet", "-o", "-", "--format=xml", *options, stdin=text)
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith("<?xml "), done.stdout[:80]
    return ET.fromstring(done.stdout)


def questions(quiz):
    return [question for question in quiz if question.get("type") != "category"]


def words(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup))


def fields(question):
    """For each, its options as (is right, text, feedback)."""
    def decode(piece):
        return words(html.unescape(piece).replace("\\#", "#"))

    return [[(option.startswith("="),
              *map(decode, [*re.split(r"(?<!\\)#", option.lstrip("="), maxsplit=1), ""][:2]))
             for option in field[2].split("~")]
            for field in FIELD.findall(question.findtext("questiontext/text"))]


def right(field):
    return [text for is_right, text, _ in field if is_right]


class Moodle(unittest.TestCase):
    def test_every_kind_is_well_made(self):
        quiz = export("", "--count=13", "--level=exam", "--number=4", "--variants=2",
                      "--points=2.5")
        self.assertEqual([question.get("type") for question in quiz].count("category"), 14)
        self.assertEqual(len({one.findtext("name/text") for one in questions(quiz)}), 26)
        pictures = 0
        for question in questions(quiz):
            text = question.findtext("questiontext/text")
            self.assertNotIn("{", FIELD.sub("", text))
            self.assertNotIn("(y)", text + question.findtext("generalfeedback/text"))
            self.assertEqual(bool(fields(question)), question.get("type") == "cloze")
            self.assertTrue(words(question.findtext("generalfeedback/text")).strip())
            if question.get("type") == "essay":
                self.assertEqual(question.findtext("defaultgrade"), "2.5")
                self.assertTrue(question.findtext("graderinfo/text"))
            for field in fields(question):
                self.assertGreater(len(field), 1)
                self.assertTrue(right(field))
            for part in question:
                files = part.findall("file")
                shown = re.findall(r'src="@@PLUGINFILE@@/(.*?)"', part.findtext("text", ""))
                self.assertEqual(shown, [file.get("name") for file in files])
                for file in files:
                    self.assertEqual(base64.b64decode(file.text)[:4], b"\x89PNG")
                pictures += len(files)
        self.assertGreater(pictures, 13)

    def test_each_variant_has_its_own_right_answers(self):
        for question in questions(export(S1 + " r3(x)", "--kind=classify", "--variants=4")):
            schedule = words(question.findtext("questiontext/text").split("\n")[0])
            classes = cli_json("classify", schedule)["classes"].values()
            self.assertEqual([right(field) for field in fields(question)],
                             [["Yes" if one["member"] else "No"] for one in classes])

    def test_graph(self):
        (question,) = questions(export("r1(x) w2(x) w2(y) r3(y)", "--kind=conflict-graph"))
        arcs, verdict = fields(question)
        self.assertEqual([re.findall(r"\d", arc) for arc in right(arcs)], [["1", "2"], ["2", "3"]])
        self.assertIn("conflicts with", next(why for is_right, _, why in arcs if is_right))
        self.assertEqual(right(verdict), ["Yes"])
        (question,) = questions(export("r1(x) r2(x)", "--kind=conflict-graph"))
        self.assertEqual(right(fields(question)[0]), ["No arcs"])

    def test_mistake(self):
        locks = "sl1(x') r1(x') u1(x') sl1(y) r1(y) u1(y)"
        (question,) = questions(export(locks, "--kind=mistake"))
        self.assertEqual(right(fields(question)[0]), ["3. u1(x')", "4. sl1(y)"])

    def test_users_text_stays_text(self):
        title = TITLE + " ]]> {1:SHORTANSWER:=a} @@PLUGINFILE@@ a/b"
        quiz = export(f"title: {title}\n{S1}\n\ntitle: Other\n{S1}", "--kind=decide",
                      f"--title=\x01{title}")
        self.assertEqual(quiz[0].findtext("category/text").count("/"), 1)
        question = questions(quiz)[0]
        text = question.findtext("questiontext/text")
        self.assertEqual(len(fields(question)), 1)
        self.assertIn(title, words(text))
        self.assertNotIn("@@", text)
        self.assertLessEqual(set(re.findall(r"</?(\w+)", text)), TAGS)
        self.assertNotIn("<b>", text + question.findtext("name/text"))


if __name__ == "__main__":
    unittest.main()
