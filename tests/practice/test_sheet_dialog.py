"""The dialog that exports a sheet, on the real window."""

import re
import subprocess
import time
import unittest

from plateau_cli import S1, S2
from plateau_window import WindowTest, wait_for

CHOOSER = "Export to a File"


class SheetDialog(WindowTest):
    def present(self, text):
        app = self.app = self.open(text, size=(1366, 730))
        app.keys("ctrl+2")
        app.find("Hint")
        app.click("Practice Menu")
        app.act("Export Exercise Sheet…")
        app.wait_title("Exercise Sheet")
        app.find(re.compile(r"^1 / \d+$"))
        return app

    def toggle(self, name):
        self.app.act(re.compile(f"^{name}"), "check box")

    def set_number(self, name, value):
        self.app.find(re.compile(f"^{name}"), "spin button").queryValue().currentValue = value

    def export(self, name):
        self.app.click("Export…")
        self.app.choose_file(CHOOSER, self.folder / name)
        self.app.find("The sheet was exported")
        return self.folder / name

    def read(self, path):
        return subprocess.check_output(["pdftotext", "-raw", path, "-"], text=True)

    def test_generated(self):
        app = self.present("")
        app.act("Next Page")
        app.find(re.compile(r"^2 / \d+$"))
        text = self.read(self.export("sheet.pdf"))
        exercises, key = (re.findall(r"code (\S+)\)", part) for part in text.split("Answer Key"))
        self.assertEqual((len(exercises), exercises), (8, key))

    def test_own_schedules_for_two_groups(self):
        app = self.present(f"policy: strict-2pl\nS1: {S1}\nS2: {S2}")
        self.set_number("Generated Exercises", 0)
        app.find("The sheet has no exercises yet.")
        self.toggle("Use My Schedules")
        self.set_number("Groups", 2)
        self.set_number("Points per Exercise", 1.5)
        app.wait_gone("The sheet has no exercises yet.")
        text = self.read(self.export("exam.pdf"))
        self.assertEqual(re.findall(r"Group (\w) · 3 points", text), list("ABAB"))
        self.assertEqual(text.count("S2: Place the Locks"), 4)
        self.assertIn("obeys strict 2PL", text)
        app.wait_gone("The sheet was exported")
        self.assertEqual(self.export("exam.xml").read_text().count('type="essay"'), 4)

    def test_the_suggested_name_keeps_the_number_secret(self):
        app = self.present("")
        self.set_number("Sheet Number", 4711)
        for name in ["Exercise Sheet 4711.pdf", "Exercise Sheet.pdf"]:
            app.click("Export…")
            app.wait_title(CHOOSER)
            time.sleep(1)
            app.keys("Return")
            wait_for((self.folder / name).exists, name)
            app.wait_title("Exercise Sheet")
            self.toggle("Show Codes")


if __name__ == "__main__":
    unittest.main()
