"""Exports, copies and prints through the real window."""

import re
import time
import unittest

import pyatspi
from exporting import ExportTest, list_figures, pdf_pages, pdf_text, random_schedule, squeeze
from plateau_window import S1, S2, WindowTest, paste, wait_for

CHOOSER = "Export to a File"
FIGURES = list_figures()
SHOWN = ["--figure=explanation"]
UNLIMITED = [*SHOWN, "--width=none"]
FORMATS = ["png", "pdf", "svg", "tex", "dot"]


class Dialog(WindowTest, ExportTest):
    def export(self, name, text, *options):
        """The window places locks late."""
        return super().export(name, text, "--placement=late", *options)

    def press_until(self, app, key, title):
        """The actions are off until the analysis is in."""
        wait_for(lambda: title in app.title() or app.keys(key) or time.sleep(0.5), title)

    def open_dialog(self, text, **options):
        app = self.open(text, **options)
        self.press_until(app, "ctrl+e", "Export")
        return app

    def pick(self, app, mnemonic, position):
        app.keys(mnemonic)
        time.sleep(0.5)
        app.keys("Home", *["Down"] * position, "Return")
        time.sleep(0.3)

    def toggle(self, app, name):
        app.act(re.compile(f"^{name}"), "check box")

    def save(self, app, name):
        app.keys("ctrl+s")
        app.choose_file(CHOOSER, self.folder / name)
        app.find(f"Exported “{name}”")
        app.wait_title("test.schedule")
        return self.folder / name

    def activate(self, app, name):
        actions = app.find(re.compile("test.schedule"), "frame").queryAction()
        actions.doAction([actions.getName(i) for i in range(actions.nActions)].index(name))

    def can_export(self, app):
        button = app.find(re.compile("Export…"), "push button", within=list(app.root)[-1])
        return button.getState().contains(pyatspi.STATE_SENSITIVE)

    def test_run_has_the_written_locks_and_the_rules(self):
        text = "deadlock: wait-die\nxl1(x) xl2(y) xl1(y) xl2(x)"
        app = self.open_dialog(text)
        self.pick(app, "alt+f", FIGURES.index("run"))
        self.assertEqual(self.save(app, "a.svg").read_bytes(),
                         self.export("b.svg", text, "--figure=run", "--width=none").read_bytes())

    def test_files_are_those_of_the_command_line(self):
        text = f"title: 50% <b> & more\n{S1}"
        app = self.open_dialog(text, size=(1024, 600))
        size = app.find(re.compile("pixels$")).name
        self.toggle(app, "Legend")
        self.toggle(app, "Black and White")
        app.wait_gone(size)
        options = [*UNLIMITED, "--no-legend", "--black-and-white"]
        self.assertEqual(self.save(app, "a.png").read_bytes(),
                         self.export("b.png", text, *options).read_bytes())

        self.press_until(app, "ctrl+e", "Export")
        self.pick(app, "alt+o", FORMATS.index("tex"))
        self.toggle(app, "Standalone")
        app.act("Show Source")
        wait_for(lambda: "…\n\n\\begin{document}" in app.text("Preview"))
        self.assertEqual(self.save(app, "a.tex").read_text(),
                         self.export("b.tex", text, "--standalone", *options).read_text())

    def test_the_name_decides_the_format(self):
        app = self.open_dialog(S2, size=(480, 900))
        app.click(app.find("Title", "label", within=list(app.root)[-1]))
        app.type("Question 3")
        self.assertIn(squeeze("Question 3" + S2), squeeze(pdf_text(self.save(app, "a.pdf"))))

    def test_worked_solution_has_pages(self):
        app = self.open_dialog(S1)
        self.pick(app, "alt+f", FIGURES.index("solution"))
        self.pick(app, "alt+o", FORMATS.index("pdf"))
        count = int(app.find(re.compile(r"^\d+ pages$")).name.split()[0])
        app.act("Next Page")
        app.find(f"2 / {count}")
        self.assertEqual(pdf_text(self.save(app, "a.pdf")).count("\f"), count)

    def test_dot_is_for_graphs(self):
        app = self.open_dialog(S1)
        self.pick(app, "alt+f", FIGURES.index("graph"))
        self.pick(app, "alt+o", FORMATS.index("dot"))
        wait_for(lambda: app.text("Preview").startswith("digraph"))
        app.act("Copy", "push button")
        wait_for(lambda: paste("UTF8_STRING") == self.export("a.dot", S1).read_bytes())
        app.find("Copied to the clipboard", within=list(app.root)[-1])
        self.pick(app, "alt+f", FIGURES.index("table"))
        app.find(re.compile("pixels$"))

    def test_what_cannot_be_exported_says_why(self):
        app = self.open_dialog(random_schedule(2000))
        self.pick(app, "alt+f", FIGURES.index("table"))
        app.read("The image would have")
        wait_for(lambda: not self.can_export(app))
        self.pick(app, "alt+o", FORMATS.index("svg"))
        app.find(re.compile(" mm$"))
        wait_for(lambda: self.can_export(app))

    def test_a_failure_keeps_the_dialog(self):
        app = self.open_dialog(S1)
        app.keys("ctrl+s")
        app.choose_file(CHOOSER, self.folder / "a.dot")
        app.find("Could Not Export “a.dot”")
        app.keys("Escape")
        app.wait_title("Export")
        self.assertFalse((self.folder / "a.dot").exists())

    def test_copy(self):
        app = self.open_dialog(S1)
        app.keys("Escape")
        app.wait_title("test.schedule")
        app.keys("ctrl+shift+c")
        wait_for(lambda: paste("image/png") == self.export("a.png", S1, *SHOWN).read_bytes())
        self.activate(app, "win.copy-latex")
        wait_for(lambda: paste("UTF8_STRING") == self.export("a.tex", S1, *SHOWN).read_bytes())
        self.activate(app, "win.copy-text")
        wait_for(lambda: paste("UTF8_STRING").startswith(f"{S1}\n\nNot in 2PL.".encode()))

    def test_copy_gives_what_is_shown(self):
        def copies(*options):
            image = self.export("a.png", S1, *options).read_bytes()
            wait_for(lambda: app.keys("ctrl+shift+c") or paste("image/png") == image, options)

        app = self.open(S1)
        app.act(re.compile("^Serializable"))
        copies("--figure=conflict-graph")
        app.act(re.compile("^Timestamps"))
        copies("--class=ts-mono")
        app.act(re.compile("^2PL"))
        app.act(re.compile("^How"))
        copies("--figure=method", "--step=2")
        app.act("Constraint Graph")
        copies("--figure=graph")

    def test_the_followed_transaction_stands_out(self):
        app = self.open(S1)
        app.click(re.compile("^The locks that T1 holds"))
        image = self.export("a.png", S1, *SHOWN, "--follow=T1").read_bytes()
        wait_for(lambda: app.keys("ctrl+shift+c") or paste("image/png") == image)
        self.press_until(app, "ctrl+e", "Export")
        self.toggle(app, "Dim the Other")
        self.assertEqual(self.save(app, "b.png").read_bytes(),
                         self.export("c.png", S1, *UNLIMITED).read_bytes())

    def test_text_gives_the_answer_on_screen(self):
        def copies(answer, words):
            app.click(re.compile("^" + answer))
            wait_for(lambda: self.activate(app, "win.copy-text")
                     or words.encode() in paste("UTF8_STRING"), words)

        app = self.open("A: xl1(x) w1(x) u1(x) sl1(y) sl2(x) r2(x) r1(y) c1 c2\nB: r1(x) w2(x)")
        copies("All Schedules", "\tA\tB\n")
        app.keys("ctrl+l", "ctrl+Home", "Right", "Right", "Right", "Right")
        copies("Written Locks", "The written locks break 2PL")
        copies("Strict 2PL", "Not in strict 2PL")
        copies("Serializable", "T1, T2")
        copies("All Classes", "Class\tMember\tReason\nSerial\t✗")
        app.keys("ctrl+l", "ctrl+End", "ctrl+3")
        copies("Compare Protocols", "\nRead uncommitted\t")

    def test_a_copy_has_its_own_title(self):
        text = f"title: One\n{S1}\ntitle: Two\n{S2}"
        image = self.export("a.png", f"title: Two\n{S2}", *SHOWN).read_bytes()
        app = self.open(text)
        app.keys("ctrl+l", "ctrl+Home", "Down", "ctrl+End")
        app.act(re.compile("^2PL"))
        wait_for(lambda: app.keys("ctrl+shift+c") or paste("image/png") == image)

    def test_slides(self):
        text = f"A: {S1}\nB: {S2}\nwith policy: strict-2pl"
        app = self.open_dialog(text)
        self.pick(app, "alt+f", FIGURES.index("explanation"))
        for name in ["Step by Step", "For a Dark", "All Schedules"]:
            self.toggle(app, name)
        options = [*SHOWN, "--steps", "--dark", "--all"]
        count = len(pdf_pages(self.export("b.pdf", text, *options)))
        app.find(f"{count} slides")
        app.act("Next Page")
        app.find(f"2 / {count}")
        self.assertEqual(self.save(app, "a.png").read_bytes(),
                         self.export("b.png", text, *options, "--page=2").read_bytes())

    def test_the_simulate_page_gives_its_run(self):
        text = "r1(x) r2(y) w1(y) w2(x)"
        app = self.open(text)
        app.keys("ctrl+3")
        app.read("A deadlock forms.")
        app.keys("ctrl+shift+c")
        wait_for(lambda: paste("image/png")
                 == self.export("a.png", text, "--figure=run").read_bytes())
        self.activate(app, "win.copy-text")
        wait_for(lambda: b"That is a deadlock" in paste("UTF8_STRING"))

    def test_large_copies(self):
        image = self.export("a.png", random_schedule(150), *UNLIMITED).read_bytes()
        self.assertGreater(len(image), 300000)
        app = self.open_dialog(random_schedule(150))
        app.act("Copy", "push button")
        wait_for(lambda: paste("image/png") == image)
        app.stop()

        app = self.open_dialog(random_schedule(400))
        app.keys("Escape")
        app.wait_title("test.schedule")
        self.activate(app, "win.copy-latex")
        source = self.export("a.tex", random_schedule(400), *SHOWN).read_bytes()
        self.assertGreater(len(source), 270000)
        app.read("Copied")
        wait_for(lambda: paste("UTF8_STRING") == source)

    def assert_prints(self, app, *parts):
        self.press_until(app, "ctrl+p", "Print")
        app.click("Print to File")
        time.sleep(0.5)
        app.keys("alt+p")
        pdf = wait_for(lambda: next((path for path in self.folder.glob("**/*.pdf")
                                     if b"%%EOF" in path.read_bytes()), None))
        for part in parts:
            self.assertIn(squeeze(part), squeeze(pdf_text(pdf)))

    def test_print_to_a_file(self):
        app = self.open(S1, env={"GTK_PRINT_BACKENDS": "file"})
        self.assert_prints(app, S1, "Not in 2PL", "culprit")

    def test_print_written_locks(self):
        app = self.open("sl1(x) r1(x) u1(x) xl1(y) w1(y)", env={"GTK_PRINT_BACKENDS": "file"})
        app.read("The written locks break 2PL")
        self.assert_prints(app, "The written locks break 2PL")

    def test_print_a_run(self):
        app = self.open("r1(x) r2(y) w1(y) w2(x)", env={"GTK_PRINT_BACKENDS": "file"})
        app.keys("ctrl+3")
        app.read("A deadlock forms.")
        self.assert_prints(app, "A deadlock forms.")


if __name__ == "__main__":
    unittest.main()
