"""The kinds that are worked on the worksheet, and the mock exam, on the real window."""

import re
import unittest

from plateau_practice import PracticeTest
from plateau_window import paste, wait_for, xdotool

CHECK = "!Check"

# Each is done wrongly, and then rightly. A step is a target to choose, a pair of targets to drag
# between, "!" and a button, or "?" and the start of what is then said.
SCRIPTS = {
    "2080-0000-3Q": [  # w1(x) w1(y) r2(x) r3(x) w2(y)
        ("T1", "T2"), ("T2", "T3"), CHECK, "?There is no arc from T2 to T3. r2(x) and r3(x) are",
        "Arc from T2 to T3", CHECK, "?An arc is missing. w1(x) at time 1 conflicts with r3(x)",
        ("T1", "T3"), CHECK, "!No", "?T1 has to follow no other.", "!Yes",
        "T3", "T1", "T2", CHECK, "?w1(x) at time 1 conflicts with r3(x) at time 4",
        "T3, in place 1", "T3", CHECK],
    "20H0-0000-3P": [  # w1(x) r1(y) w2(y) r3(y) r2(x)
        "r1(y): T2", CHECK, "?r1(y) at time 2 sees the initial value",
        "r1(y): Initial", "r3(y): T2", "r2(x): T1", CHECK, "?“Final write of x” has no answer",
        "Final write of x: T1", "Final write of y: T2", CHECK, "!Yes",
        "T1", "T3", "T2", CHECK, "?In this order, r3(y) would see the initial value.",
        "T3, in place 2", "T3", CHECK],
    "20G0-0000-3F": [  # r1(x) w1(y) r2(y) r3(y) c3 c2 c1
        ("c1, in place 7", "r2(y), in place 3"), CHECK, "?It is still in “Cascadeless”.",
        ("c1, in place 3", "r2(y), in place 4"), CHECK],
    "20J0-0000-3X": [  # r1(x) w1(x) w2(x) r3(y)
        CHECK, "?It is still in “Conflict serializable”.",
        ("w2(x), in place 3", "w1(x), in place 2"), CHECK],
    "2090-0000-3Y": [  # r2(x) r3(y) w1(x) w1(y) w2(x)
        "r2(x): Runs", "r2(x), RTS(x): 2", "r3(y): Runs", "r3(y), RTS(y): 3", "w1(x): Runs", CHECK,
        "?T1 writes x too late", "w1(x): Aborts", "w1(x), WTS(x): 0", "w1(y): Already aborted",
        "w1(y), WTS(y): 0", "w2(x): Runs", "w2(x), WTS(x): 2", CHECK],
    "20A0-0000-35": [  # w1(x) r2(y) w2(y) w1(y) r2(x)
        "w1(x): Runs", "r2(y): Runs", "w2(y): Runs", "w1(y): Waits", "r2(x): Runs", CHECK,
        "?T2 asks for x", "r2(x): Waits", CHECK, ("T1", "T2"), ("T2", "T1"), CHECK,
        "Victim: T1", CHECK, "?Not right yet", "Victim: T2", CHECK],
    "20C0-0000-3K": [  # w1(x) w2(x) c2 w3(y) r1(y) c1 c3, under wound-wait
        "w1(x): Runs", "w2(x): Waits", "c2: Waits", "w3(y): Runs", "r1(y): Wounds another",
        "c1: Runs", "c3: Already aborted", CHECK, ("T1", "T3"), CHECK, "?T1 is not waiting",
        ("T1", "T3"), ("T2", "T1"), CHECK, "Victim: T3", CHECK],
    "20D0-0000-3T": [  # r1(x) w2(y) w2(x) w1(y) c2 c1
        "c2: Passes", "c1: Passes", CHECK, "?T1 fails its validation", "c1: Fails on T2", CHECK],
    "20E0-0000-31": [  # r1(x) w2(x) r3(x) c1 r2(y) w3(y) c3 c2
        "r1(x): Initial", "r3(x): T2", CHECK, "?T3 reads x from its snapshot", "r3(x): Initial",
        "c1: Commits", "r2(y): Initial", "c3: Commits", "c2: Commits", CHECK, "!No",
        "T3", "T2", CHECK],
    "20F0-0000-38": [  # r1(p2) w2(p4); a coarser lock will do
        "db: IX", "p4: X", CHECK, "?T2 ", "p4: None", "t2: X", CHECK,
        "r3(p4): Waits", "w3(p3): Runs", CHECK],
    "1600-003E": [  # r1(x) r2(x) r2(y) w1(x) r1(y)
        "!Yes", "T1", "T2", CHECK, "?T2’s plateau comes before T1’s", "T1", "T1", CHECK],
}


def named(name):
    return re.compile(f"^{re.escape(name)}(, chosen)?$")


class Kinds(PracticeTest):
    def find_target(self, name):
        return self.app.find(named(name), "list item", self.app.find("Your answer"))

    def by_pointer(self, step):
        if isinstance(step, tuple):
            self.app.drag(*(self.app.center(self.find_target(name)) for name in step))
        else:
            self.app.click(step[1:] if step[0] == "!" else self.find_target(step))

    def by_keyboard(self, step):
        for name in step if isinstance(step, tuple) else [step]:
            if name[0] == "!":
                self.app.find(name[1:])
                self.app.keys("ctrl+Return" if name == CHECK else "alt+" + name[1].lower())
            else:
                self.app.keys("Home", *["Right"] * self.find_target(name).getIndexInParent(),
                              "Return")

    def work(self, take):
        self.practise()
        for code, steps in SCRIPTS.items():
            self.open_code(code)
            for step in steps:
                if step[0] == "?":
                    self.app.read(step[1:])
                else:
                    take(step)
            self.app.find("Next Exercise")
        self.wait_saved(len(SCRIPTS))

    def test_by_pointer(self):
        self.work(self.by_pointer)

    def test_by_keyboard(self):
        self.work(self.by_keyboard)

    def test_escape_ends_a_drag(self):
        app = self.practise()
        self.open_code("2080-0000-3Q")
        app.drag(app.center(self.find_target("T1")), app.center(self.find_target("T2")), drop=False)
        app.keys("Escape")
        xdotool("mouseup", 1)
        self.by_pointer(("T1", "T3"))
        self.find_target("Arc from T1 to T3")
        self.assertEqual(list(app.find_all("Arc from T1 to T2")), [])

    def test_export_gives_the_exercise(self):
        app = self.practise(self.open("r7(hidden) w8(hidden)"))
        self.open_code("2080-0000-3Q")
        for asked, words in [(True, "Draw the conflict graph"), (False, "The graph has no cycle")]:
            app.click("Export")
            app.act("Copy as LaTeX")
            wait_for(lambda: words in paste("UTF8_STRING").decode(), "the exercise to be copied")
            self.assertNotIn("hidden", paste("UTF8_STRING").decode())
            self.assertEqual("no cycle" not in paste("UTF8_STRING").decode(), asked)
            app.click("Show Solution" if asked else "Hide Solution")

    def test_obvious_locks(self):
        app = self.practise()
        self.open_code("2003-0000-9C")
        app.click("Fill In the Obvious")
        app.click("Check")
        app.find("Incompatible locks")

    def test_mock_exam(self):
        app = self.practise()
        app.click("Mock Exam…")
        app.click(re.compile("^With a clock"))
        app.click("Begin")
        app.find(re.compile(r"^(20:00|19:\d\d) left"))
        self.assertEqual(list(app.find_all(re.compile("^(Hint|Show Solution)$"))), [])
        app.click("Impossible")
        path = self.folder / ".local/share/plateau/exam.ini"
        wait_for(lambda: re.search("done=[12]", path.read_text()), "the exam to be saved")
        app.click(re.compile("^Question 5, "))
        wait_for(lambda: "current=4" in path.read_text(), "the exam to be saved")
        self.assertEqual(app.stop(), [])

        app = self.app = self.start(size=(683, 730))
        app.keys("ctrl+2")
        app.click("Pause")
        app.click("Resume Exam")
        app.click("Hand In…")
        app.click("Hand In")
        app.find(re.compile(r"^0\.[05] of 8 points"))
        app.click(re.compile("^Question 2, .*: wrong"))
        app.read("This part has no whole answer.")
        app.click(re.compile("^Practice “"))
        app.find("Hint")
        app.click("Review Exam")
        app.click("Close the Exam")
        app.find("Mock Exam…")
        wait_for(lambda: not path.exists(), "the exam to be removed")

    def test_time_runs_out(self):
        app = self.practise()
        app.click("Mock Exam…")
        app.click(re.compile("^With a clock"))
        app.click("Begin")
        path = self.folder / ".local/share/plateau/exam.ini"
        wait_for(path.exists, "the exam to be saved")
        app.stop()
        path.write_text(re.sub(r"elapsed=\d+", "elapsed=1198", path.read_text()))

        app = self.app = self.start()
        app.keys("ctrl+2")
        app.read("Time is up")
        app.find(re.compile("of 8 points"))


if __name__ == "__main__":
    unittest.main()
