"""The Simulate page, on the real window."""

import re
import unittest

from plateau_window import WindowTest, wait_for, xdotool

DEADLOCK = "r1(x) r2(y) w1(y) w2(x) c1 c2"


class Simulating(WindowTest):
    def simulate(self, text):
        app = self.open(text, size=(1366, 730))
        app.wait_text(text)
        app.keys("ctrl+3")
        app.find("Timeline")
        return app

    def test_stepping_through_a_deadlock(self):
        app = self.simulate(DEADLOCK)
        self.assertIn("Aborted: T2. Committed: T1.", app.read("A deadlock forms."))
        app.read("Step 12 of 12:")
        app.click("Go to the Start")
        app.read("Step 0 of 12:")
        app.find("x. Held by: none. Queue: none")

        app.keys(*["F8"] * 5)
        self.assertIn("T1", app.read("Step 5 of 12:"))
        app.find("y. Held by: T2 S. Queue: T1 X")
        app.find("T1 waits for T2")
        app.click("Step Forward")
        app.read("Step 6 of 12:")
        app.find("x. Held by: T1 S. Queue: T2 X")
        app.click("Step Forward")
        self.assertIn("T2 → T1 → T2", app.read("Step 7 of 12: That is a deadlock"))
        app.find(re.compile("form a cycle"), "label")
        app.find("T2 waits for T1")
        app.keys("F8", "F8")
        app.find("y. Held by: T1 X. Queue: none")
        app.read("Nobody waits.")
        app.keys("F7")
        app.read("Step 8 of 12:")

        app.click("Show the Deadlock")
        app.read("Step 7 of 12:")
        app.click("r2(y) arrives")
        app.read("Step 4 of 12:")
        app.keys("F5")
        app.find("Pause")
        app.read("Step 12 of 12:")
        app.find("Play")

    def test_a_drag_changes_the_run_before_the_drop(self):
        app = self.simulate(DEADLOCK)
        app.drag(app.center("r2(y) arrives"), app.center("w1(y) arrives"), drop=False)
        app.read("No deadlock, but some have to wait.")
        self.assertEqual(app.text(), DEADLOCK)
        app.keys("Escape")
        app.read("A deadlock forms.")
        xdotool("mouseup", 1)

        app.drag(app.center("r2(y) arrives"), app.center("c2 arrives"))
        app.wait_text("r1(x) w1(y) r2(y) w2(x) c1 c2")
        app.keys("ctrl+z")
        app.read("A deadlock forms.")

    def test_lock_requests_are_moved_as_they_are(self):
        app = self.simulate("sl1(x) xl2(x) sl3(x)")
        self.assertIn("Still waiting: T2, T3.", app.read("No deadlock"))
        app.click("sl3(x) arrives")
        app.keys("alt+Left")
        app.wait_text("sl1(x) sl3(x) xl2(x)")
        app.find(re.compile("Still waiting: T2\\."), "label")

    def test_rules_change_the_run_and_are_saved(self):
        app = self.simulate(DEADLOCK)
        app.click("Timestamps: By number")
        app.find("By arrival")
        app.keys("Tab")
        app.type("T1=2,T2=x\n")
        app.find(re.compile("T2=x"), "label")
        app.keys("BackSpace", "1", "Return")
        app.find(re.compile("Aborted: T1. Committed: T2."), "label")
        app.keys("Escape", "ctrl+s")
        wait_for(lambda: "timestamps: T1=2,T2=1" in (self.folder / "test.schedule").read_text())

    def test_from_analyze_and_back(self):
        app = self.open(DEADLOCK, size=(1366, 730))
        app.click("See What a Scheduler Does")
        app.read("A deadlock forms.")
        app.click("Analyze the Output")
        app.wait_title("Untitled")
        app.read("In 2PL")
        texts = [node.queryText().getText(0, -1) for node in app.find_all("Schedule", "text")]
        self.assertIn("r1(x) r2(y) a2 w1(y) c1", texts)

    def test_steps_are_taken_from_the_editor_too(self):
        app = self.simulate(DEADLOCK)
        app.keys("ctrl+l", "F7", "F7")
        app.read("Step 10 of 12:")

    def test_write_skew_is_one_click_from_the_welcome(self):
        app = self.start(size=(1366, 730))
        app.act("Write skew under snapshots")
        self.assertIn("Write skew: not serializable.", app.read("Everything runs as it arrives."))
        app.find("T2 reads x from its snapshot, which has the initial value.")
        app.find("y. Committed: T2, initial. Not committed: none")
        app.keys("F7")
        app.find("y. Committed: initial. Not committed: T2")
        app.click("Analyze the Output")
        wait_for(lambda: "may have seen an older version" in app.text())

    def test_a_row_of_the_comparison_opens_its_run(self):
        app = self.simulate(DEADLOCK)
        app.click("Compare Protocols")
        app.find(re.compile("^Read uncommitted. .*Write skew"))
        app.click(re.compile("^Basic timestamps. .*Aborted: T1"))
        app.read("The rules force an abort.")
        app.find("x. RTS: 1. WTS: 2")

        app.click("Compare Protocols")
        app.find("Protocols Compared")
        app.keys("ctrl+t", "End", "Return")
        app.find("Forward validation")
        app.find("T2. Reads: y. Writes: x. State: committed")

    def test_a_tree_is_built_by_clicking(self):
        app = self.simulate("w1(x) r2(t1) r3(y) c1 c2 c3")
        app.click("No tree")
        app.act("Add Root")
        for name in ["t1", "y"]:
            app.act(name, "push button")
        app.find("y, below db")
        app.keys("Down")
        app.read("Put under t1:")
        app.act("x", "push button")
        app.act("Add Child")
        app.find("p1, below t1")
        app.act("Remove")
        app.wait_gone("p1, below t1")
        app.keys("Escape")

        app.click("Show the Wait")
        app.find("t1, below db. Held by: T1 IX. Queue: T2 S")
        app.keys("ctrl+s", "ctrl+1")
        app.read("In the tree, t1 contains x, but the analysis takes all names as unrelated")
        wait_for(lambda: "tree: db(t1(x) y)\n" in (self.folder / "test.schedule").read_text())

    def test_an_error_is_told(self):
        app = self.simulate(DEADLOCK)
        app.keys("ctrl+l", "ctrl+End")
        app.type(" r3(")
        app.read("Line 1, column")
        app.type("x)")
        app.read("Step 14 of 14: T3 reads x")
        app.wait_gone(re.compile("^Line 1, column"))

    def test_an_example_opens_on_its_run(self):
        app = self.start(size=(1366, 730))
        app.act("Watch wait-die")
        self.assertIn("Aborted: T3.", app.read("No deadlock, but the rules force an abort."))


if __name__ == "__main__":
    unittest.main()
