"""What a screen reader finds: a name for every control, and the table item by item."""

import re
import unittest

from plateau_window import S1, WindowTest, get_role, pyatspi, wait_for, xdotool

CONTROLS = {"push button", "toggle button", "check box", "radio button", "combo box", "text",
            "entry", "spin button", "slider", "list item", "menu item", "check menu item",
            "radio menu item", "page tab", "link", "switch"}


def is_named(node):
    """GTK 4.8 names a widget after its class where it has no name."""
    return bool(node.name.strip()) and not re.fullmatch(r"(Gtk|Adw|Plateau)[A-Z]\w+", node.name)


def find_unnamed(node, parent_is_named_control=False):
    if node is None or not node.getState().contains(pyatspi.STATE_VISIBLE):
        return
    is_control = get_role(node) in CONTROLS

    # GTK builds some controls from a named one and an inner one, and combo boxes from many.
    if is_control and not is_named(node) and not parent_is_named_control:
        yield f"{get_role(node)} {node.name!r} in {node.parent.name!r}"
    for child in node if get_role(node) != "combo box" else []:
        yield from find_unnamed(child, is_control and is_named(node))


class Accessibility(WindowTest):
    def assert_all_named(self, app, sign):
        app.find(sign)
        xdotool("sleep", 0.5)
        self.assertEqual([text for window in app.root for text in find_unnamed(window)], [], sign)

    def test_every_control_has_a_name(self):
        app = self.start()
        self.assert_all_named(app, "Welcome to Plateau")
        app.type(f"Take Sa: R1[x] C1 now.\nSb: sl1(y) {S1}")
        self.assert_all_named(app, re.compile("^The written locks"))
        app.keys("alt+9")
        self.assert_all_named(app, "Second schedule")
        for number, sign in enumerate(["Apply", re.compile("^Not in strict"), "Conflict graph",
                                       re.compile("^Timestamp ordering"),
                                       re.compile("^Recoverable: Yes\\."), "Nested classes"], 1):
            app.keys(f"alt+{number}")
            self.assert_all_named(app, sign)
        app.keys("alt+1", "alt+8")
        for tab, sign in [("Steps", "Next Step"), ("Inequalities", "Removed only"),
                          ("Constraint Graph", "Show all arcs"),
                          ("Locks and Groups", "Copy Groups")]:
            app.click(tab)
            self.assert_all_named(app, sign)

        for keys, sign in [(["F10"], re.compile("^Examples")),
                           (["ctrl+k", "Menu"], re.compile("^Duplicate")),
                           (["ctrl+e"], re.compile("^Format")), (["F1"], re.compile("^Try"))]:
            app.keys(*keys)
            self.assert_all_named(app, sign)
            app.keys("Escape")
            app.wait_title("Untitled")
        app.click("Rules: 2PL")
        self.assert_all_named(app, "Fixed modes")
        app.keys("Escape", "ctrl+3")
        self.assert_all_named(app, "Timeline")
        app.click("Timestamps: By number")
        self.assert_all_named(app, "By arrival")
        app.keys("Escape", "ctrl+2")
        self.assert_all_named(app, re.compile("^Hint"))

    def test_walking_the_table(self):
        app = self.open("r1(x) w2(x) w1(x)")
        app.read("Not in 2PL")
        table = app.find("Table")
        app.keys("ctrl+t")
        for name in ["T1 takes a shared lock on x", "T1 reads x at time 1",
                     "T2 takes an exclusive lock on x (a culprit)", "T2 writes x at time 2",
                     "T2 releases its exclusive lock on x",
                     "T1 upgrades its lock on x (then its plateau)"]:
            wait_for(lambda: app.find(name, within=table).getState()
                     .contains(pyatspi.STATE_FOCUSED), name)
            app.keys("Right")

    def test_about_and_shortcuts(self):
        app = self.start()
        app.keys("ctrl+question")
        app.find("Duplicate it")
        app.keys("Escape")
        app.wait_title("Untitled")
        app.keys("F10", "Up", "Return")
        app.wait_title("About")
        if not app.root.toolkitVersion.startswith("4.8."):  # later, a hidden page is not listed
            app.click(app.find("Details", "label"))
        app.find(re.compile("Martinenghi"))


if __name__ == "__main__":
    unittest.main()
