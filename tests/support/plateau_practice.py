"""What the tests of the Practice page share."""

import re
import time

from plateau_window import WindowTest, wait_for


class PracticeTest(WindowTest):
    def practise(self, app=None):
        self.app = app or self.start(size=(1366, 730))
        self.app.keys("ctrl+2")
        self.app.find("Hint")
        return self.app

    def enter_code(self, code):
        self.app.click(self.app.find("Exercise Code"))
        self.app.find("Code to open")
        time.sleep(0.3)
        self.app.type(code.lower())
        self.app.keys("Return")

    def open_code(self, code):
        self.enter_code(code)
        self.app.find(code, "label")
        self.app.wait_gone("Code to open")

    def read_progress(self):
        """The tally of each topic that has one, from the dialog, which stays open."""
        self.app.click(self.app.find("Progress", "push button"))
        self.app.wait_title("Progress")
        tally = re.compile(r"^(.*), (\d+) of (\d+) right")
        found = (tally.match(button.name) for button in self.app.find_all(tally, "push button"))
        return {match[1]: match.groups()[1:] for match in found}

    def wait_saved(self, n_tried):
        path = self.folder / ".local/share/plateau/progress.ini"
        wait_for(lambda: path.exists() and n_tried == sum(
            map(int, re.findall(r"tried=(\d+)", path.read_text()))), "progress to be saved")
