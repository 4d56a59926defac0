"""The Practice page and the guide, on the real window."""

import re
import unittest

from plateau_practice import PracticeTest
from plateau_window import xdotool

PLACE = "14G0-00BC"  # r1(x) r2(y) r3(x) r3(z) w1(x) w2(z)
IMPOSSIBLE = "1000-00B8"  # w1(x) r2(x) w2(y) w1(y)
DECIDE = "16G0-00BP"  # r1(x) r2(y) w2(x) r3(y) r3(z) r1(z) w1(z)
CLASSIFY = "18G0-7QTS"  # view serializable, and in none of the other classes
MISTAKE = "1E00-00BE"  # T3 locks x while T1 still holds it


class Exercises(PracticeTest):
    def place(self):
        app = self.app
        self.open_code(PLACE)

        # By keyboard, each lock right beside its operation. That breaks the two phases.
        for keys in ["s", "Right Right s u", "Right s u", "Right s u", "Right x u", "Right x u"]:
            app.keys(*keys.split())
        app.click("Check")
        app.find("Lock after a release")
        app.read("T3 locks z after it has unlocked x.")

        # Mended by a drag and by the keys; a legal placement that is not the analysis's.
        x, y = app.center("T3 reads x, at time 3")
        lock = app.center("T3 takes a shared lock on z, after time 3")
        app.drag(lock, (x - 12, lock[1]))
        app.find("T3 takes a shared lock on z, after time 2")
        app.click("T2 unlocks y, after time 2")
        app.keys("Delete")
        app.wait_gone("T2 unlocks y, after time 2")
        app.keys("ctrl+Return")
        app.read("T2 never releases its lock on y.")

        # A click in the last gap of y offers the requests of T2.
        x = app.center("T2 unlocks z, after time 6")[0]
        xdotool("mousemove", x + 10, app.center("T2 reads y, at time 2")[1], "click", 1)
        app.act("T2 unlocks y")
        app.find("T2 unlocks y, after time 6")
        app.click("Check")
        app.read("Every operation has its lock")

    def decide(self):
        app = self.app
        self.open_code(DECIDE)
        app.click("Yes")
        app.read("The locks cannot be placed.")
        app.click("No")
        app.read("Pick two items")

        # T1 can take its shared lock on z in time, but not its upgrade.
        app.click("T1 unlocks x, after time 1")
        app.click("T1 takes a shared lock on z, after time 5")
        app.read("sl1(z) has to come before u1(x), but nothing keeps it from moving")
        app.click("T1 upgrades its lock on z, after time 6")
        app.click("T1 unlocks x, after time 1")
        app.find(re.compile("So T1 would have to upgrade its lock on z after releasing x"))
        app.find("Next Exercise")

    def classify(self):
        app = self.app
        self.open_code(CLASSIFY)
        for name in ["Strict 2PL: No", "Two-phase locking: No", "Conflict serializable: Yes"]:
            app.click(name)
        app.click("Check")
        app.read("It is not in “Conflict serializable”. The conflict graph has the cycle")
        app.keys("Right", "space", "space", "ctrl+Return")
        app.read("Pick out a cycle.")
        app.click("T1")
        app.click("T2")
        app.click("Check")
        app.find("Next Exercise")

    def find_mistake(self):
        app = self.app
        self.open_code(MISTAKE)
        app.click("T2 unlocks y, after time 2")
        app.read("u2(y) breaks no rule")
        app.click("T3 takes an exclusive lock on x, after time 3")
        app.read("T3 cannot lock x while T1 holds an exclusive lock on it.")

    def test_each_kind_wrongly_then_rightly(self):
        self.practise()
        self.place()
        self.decide()
        self.classify()
        self.find_mistake()
        self.open_code(IMPOSSIBLE)
        self.app.click("Impossible")
        self.app.read("Pick two items")
        self.app.click("Show Solution")

        self.wait_saved(5)
        self.assertEqual(self.app.stop(), [])
        self.practise()
        self.assertEqual(self.read_progress(), {
            "Placing Locks": ("0", "1"), "Upgrades": ("0", "1"), "Serializability": ("0", "1"),
            "Verdicts and Culprits": ("0", "1"), "Finding Mistakes": ("0", "1")})

        self.app.click("Reset…")
        self.app.find("Reset Progress?")
        self.app.click("Reset")
        self.wait_saved(0)

    def test_dragging_undo_and_hints(self):
        app = self.practise()
        self.open_code(PLACE)
        x, y = app.center("T1 writes x, at time 5")
        app.drag((x, y), (x - 40, y))
        lock = "T1 takes an exclusive lock on x, after time 4"
        app.drag(app.center(lock), (x, app.center("Check")[1]))
        app.wait_gone(lock)
        app.keys("ctrl+z")
        app.click(lock)
        app.keys("shift+Left")
        app.find("T1 takes an exclusive lock on x, after time 3")

        for hint in ["Look at T1.", "Where can T1 take a shared lock on x?",
                     "In place of xl1(x), put sl1(x) right before r1(x)."]:
            app.click("Hint")
            app.read(hint)
        app.click("Do It")
        app.find("T1 takes a shared lock on x, before time 1")
        app.click("Show Solution")
        app.read("Every transaction can take all of its locks")
        app.click("Hide Solution")
        app.find("T1 takes a shared lock on x, before time 1")

    def test_own_schedule_under_its_rules(self):
        app = self.practise(self.open("policy: strict-2pl\nw1(x) r2(x) c1 c2\n"))
        app.click("Practice Menu")
        app.act("Is It in 2PL?", "menu item")
        app.find("Is this schedule in strict 2PL?")
        app.click("No")
        app.click("T1 unlocks x, after time 1")
        app.click("T1 commits, at time 3")
        app.find(re.compile("release x sooner than the policy allows"))

    def test_codes_and_analyze(self):
        app = self.practise()
        self.enter_code("14G0-00BD")
        app.read("No exercise has this code.")
        app.keys("Escape")
        app.wait_gone("Code to open")
        self.open_code(IMPOSSIBLE)
        app.click("Practice Menu")
        app.act("Open in Analyze")
        app.wait_text("w1(x) r2(x) w2(y) w1(y)")

    def test_analyze_gets_the_arrangement_on_screen(self):
        app = self.practise()
        self.open_code("20J1-0000-2K")
        app.click("Show Solution")
        app.find("Hide Solution")
        app.click("Practice Menu")
        app.act("Open in Analyze")
        app.wait_text("w1(x) r1(y) w2(x) w2(z) r3(z) w1(y) r2(y)")

    def test_own_timestamps_are_heeded(self):
        app = self.open("timestamps: T1=200,T2=150\nw1(y) w2(y)")
        app.keys("ctrl+2")
        app.click("Practice Menu")
        app.act("Trace the Timestamps", "menu item")
        app.find(re.compile(r"The timestamps are T1\s=\s200"))

    def test_damaged_progress(self):
        path = self.folder / ".local/share/plateau/progress.ini"
        path.parent.mkdir(parents=True)
        path.write_text("not progress")
        self.practise().read("The progress file was damaged")
        self.assertEqual(path.with_suffix(".ini.damaged").read_text(), "not progress")


class Guide(PracticeTest):
    def test_lessons(self):
        app = self.app = self.start()
        app.keys("F1")
        app.wait_title("Guide")
        for number in range(2, 6):
            app.click("Next Lesson")
            app.find(f"Lesson {number} of 18")
        app.read("✓ In 2PL.")
        app.click("Early locks forbidden")
        app.read("✗ Not in 2PL.")

        app.click(app.find("Schedule of the lesson"))
        app.keys("ctrl+a")
        app.type("r1(x) w1(y) w2(x)")
        app.read("✓ In 2PL.")
        app.click("Open in Analyze")
        app.wait_text("r1(x) w1(y) w2(x)")

        app.keys("F1")
        app.wait_title("Guide")
        app.find("Lesson 5 of 18")
        app.click("Try an Exercise")
        app.read("Add locks and unlocks")
        app.find(re.compile("A lock may be taken well before"))

    def test_each_exercise_has_its_lesson(self):
        app = self.practise()
        self.open_code("2080-0000-3Q")
        app.click("Lesson")
        app.find("Lesson 9 of 18")
        app.read("Conflict serializable: Yes.")
        for verdict in ["View serializable: Yes.", "Recoverable: No.", "Two-phase locking: No.",
                        "No deadlock, but some", "No deadlock, but the rules", "The rules force"]:
            app.click("Next Lesson")
            app.read(verdict)
        app.click(app.find("Schedule of the lesson"))
        app.keys("ctrl+a")
        app.type("w1(x) w2(x)")
        app.read("Everything runs as it arrives.")


if __name__ == "__main__":
    unittest.main()
