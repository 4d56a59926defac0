"""Files, drafts and settings, on the real window."""

import re
import resource
import signal
import subprocess
import sys
import unittest

from plateau_cli import cli
from plateau_window import APP, S1, S2, WindowTest, wait_for, xdotool

STRICT = "w1(x) r2(x) c1 c2"

# A window that offers one file to be dragged out of it.
DRAG_SOURCE = """
import sys, gi
gi.require_versions({"Gdk": "4.0", "Gtk": "4.0"})
from gi.repository import Gdk, GLib, Gtk
uris = GLib.Bytes(f"file://{sys.argv[1]}\\r\\n".encode())
window = Gtk.Window(title="Source", default_width=200, default_height=100)
window.add_controller(Gtk.DragSource(
    content=Gdk.ContentProvider.new_for_bytes("text/uri-list", uris)))
window.present()
GLib.MainLoop().run()
"""


def choose_strict(app):
    app.click("Rules: 2PL")
    app.find("Strict 2PL")
    app.keys("Down", "Escape")
    app.find("Rules: Strict 2PL")


class Documents(WindowTest):
    def drafts(self):
        return list(self.folder.glob(".local/share/plateau/drafts/*.draft"))

    def test_welcome(self):
        app = self.start(size=(1080, 600))  # GTK 4.18 misplaces for AT-SPI what is centred
        app.type(S2)
        app.wait_gone("Welcome to Plateau")
        app.keys("ctrl+a", "BackSpace")
        app.wait_text("")
        app.read("Welcome to Plateau")
        app.click("Lost update")
        app.read("Not in 2PL")
        app.keys("ctrl+z", "ctrl+z")
        app.wait_text(S2)
        app.keys("ctrl+shift+z", "ctrl+shift+z")
        app.read("Not in 2PL")
        app.keys("ctrl+w")
        self.assertEqual(app.process.wait(30), 0)

    def test_save_and_reopen_with_the_rules(self):
        path = self.folder / "my_exam.schedule"
        app = self.start()
        app.type(STRICT)
        choose_strict(app)
        app.keys("ctrl+s")
        app.choose_file("Save Schedule", self.folder / "my_exam")
        wait_for(lambda: app.title() == "my_exam.schedule – Plateau")
        self.assertEqual(cli("analyze", f"--file={path}").returncode, 1)
        app.resize(700, 640)  # as in a drag, the pages lose their titles on the way
        app.resize(480, 640)
        app.keys("ctrl+q")
        self.assertEqual((app.process.wait(30), self.drafts()), (0, []))

        app = self.start()
        app.find("Rules: Strict 2PL")
        self.assertIn("Geometry: 480x640", xdotool("getactivewindow", "getwindowgeometry"))
        app.click("Open")
        app.find("my_exam.schedule")
        app.keys("Down", "Return")
        app.wait_text(STRICT)
        app.read("Not in strict 2PL")

    def test_work_comes_back_after_a_kill(self):
        app = self.open(S2)
        choose_strict(app)
        app.keys("ctrl+l")
        app.type(" r9(")
        wait_for(lambda: any("r9(" in draft.read_text() for draft in self.drafts()))
        app.stop(signal.SIGKILL)

        app = self.start()
        app.wait_text(S2 + " r9(")
        app.find("Rules: Strict 2PL")
        app.wait_title("• test.schedule")
        app.keys("ctrl+s")
        wait_for(lambda: not self.drafts())
        self.assertIn(S2 + " r9(", (self.folder / "test.schedule").read_text())

    def test_a_failed_save_loses_nothing(self):
        app = self.open(S2, preexec_fn=lambda: signal.signal(signal.SIGXFSZ, signal.SIG_IGN))
        app.type(" c1")
        app.wait_text(S2 + " c1")
        wait_for(self.drafts)

        # A limit on the size of files fails the write as a full disk does, even for root.
        unlimited = resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (20, unlimited[1]))
        app.keys("ctrl+s")
        app.read("File too large")
        resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, unlimited)
        self.assertEqual((self.folder / "test.schedule").read_text(), S2)

        app.click("Save As…")
        app.choose_file("Save Schedule", self.folder / "other.schedule")
        app.wait_title("other.schedule")
        self.assertIn(S2 + " c1", (self.folder / "other.schedule").read_text())

    def test_a_change_by_another_program_is_noticed(self):
        path = self.folder / "test.schedule"
        app = self.open(S2)
        app.type(" c1")
        path.write_text(S1)
        app.keys("ctrl+s")
        app.read("Another program has changed")
        self.assertEqual(path.read_text(), S1)
        app.click("Overwrite")
        wait_for(lambda: S2 + " c1" in path.read_text())

    def test_opening_again_shows_what_is_there_now(self):
        app = self.open(S2)
        (self.folder / "test.schedule").write_text(S1)
        subprocess.run([APP, self.folder / "test.schedule"], check=True)
        app.wait_text(S1)
        self.assertEqual(app.root.childCount, 1)

    def test_a_new_name_on_the_command_line(self):
        app = self.start("new.schedule", "new.schedule")
        app.wait_title("new.schedule")
        app.type(S2)
        app.keys("ctrl+s")
        wait_for((self.folder / "new.schedule").exists)
        self.assertEqual(app.root.childCount, 1)

    def test_closing_asks_first(self):
        app = self.start()
        app.type("r1(x)")
        wait_for(self.drafts)
        app.keys("ctrl+w")
        app.click("Cancel")
        app.wait_title("Untitled")
        app.keys("ctrl+w")
        app.click("Discard")
        self.assertEqual((app.process.wait(30), self.drafts()), (0, []))

    def test_a_newer_file_is_refused(self):
        path = self.folder / "new.schedule"
        path.write_text("format: 3\nr1(x)\n")
        app = self.start(path)
        app.find(re.compile("newer"), "label")
        self.assertEqual((app.text(), path.read_text()), ("", "format: 3\nr1(x)\n"))

    def test_several_files_and_an_empty_one(self):
        for name, text in [("a", S1), ("b", ""), ("c", S2)]:
            (self.folder / f"{name}.schedule").write_text(text)
        app = self.start("a.schedule", "b.schedule")
        app.read("Not in 2PL")
        app.read("No Operations Yet")
        app.keys("ctrl+o")
        app.choose_file("Open Schedule", self.folder / "c.schedule")
        app.read("In 2PL")
        self.assertEqual(app.root.childCount, 3)

    def test_drop_a_file(self):
        (self.folder / "dropped.schedule").write_text(S1)
        app = self.start(size=(1000, 700))
        target = app.center("Schedule")
        with subprocess.Popen([sys.executable, "-c", DRAG_SOURCE,
                               self.folder / "dropped.schedule"]) as source:
            try:
                app.wait_title("Source")
                xdotool("getactivewindow", "windowmove", 1100, 100, "sleep", 0.5)
                app.drag((1200, 180), target, drop=False)
                xdotool("sleep", 0.5, "mousemove_relative", 5, 0, "sleep", 0.5, "mouseup", 1)
                app.wait_text(S1)
            finally:
                source.terminate()


if __name__ == "__main__":
    unittest.main()
