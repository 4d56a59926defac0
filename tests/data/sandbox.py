"""Uses the Flatpak inside its sandbox, with the real portals. build-aux/check-flatpak runs this."""

import json
import re
import shutil
import signal
import subprocess
import time
import unittest
from pathlib import Path

import pyatspi
from plateau_window import S1, S2, App, WindowTest, wait_for, xdotool
from shipping import APP_ID, run

STORE = Path.home() / ".var/app" / APP_ID
PRINTOUTS = Path.home() / "Documents"


def inside(program, *arguments):
    return ["flatpak", "run", "--user", "--die-with-parent", "--file-forwarding",
            f"--command={program}", APP_ID, *map(str, arguments)]


def setUpModule():
    """Tells the portal where printing to a file goes."""
    PRINTOUTS.mkdir()
    (Path.home() / ".config").mkdir(exist_ok=True)
    (Path.home() / ".config/user-dirs.dirs").write_text(f'XDG_DOCUMENTS_DIR="{PRINTOUTS}"\n')


class SandboxedApp(App):
    """Its process ids are not the host's, so it is found by name."""

    def __init__(self, folder, command):
        self.log = folder / "log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen(command, stdout=log, stderr=log)
        self.root = wait_for(self._find_root, "the program to start")

    def _find_root(self):
        assert self.process.poll() is None, self.log.read_text()
        for root in pyatspi.Registry.getDesktop(0):
            if root and root.name.lower() == "plateau" and root.childCount:
                root.set_cache_mask(pyatspi.cache.NONE)
                return root

    def write(self, text):
        self.keys("ctrl+l", "ctrl+a")
        self.type(text)
        self.wait_text(text)

    def open_menu(self, name):
        """Newer GTK reports places by which the driver would miss the button."""
        if next(self.find_all(role="toggle button", within=self.find(name)), None):
            self.act(name, "toggle button")
        else:
            self.click(name)

    def quit(self):
        self.keys("ctrl+q")
        self.process.wait(30)

    def stop(self):
        # GTK 4.24 says this of its own frames when a menu opens on Xvfb.
        return [line for line in super().stop(signal.SIGKILL) if "gdk_frame_timings" not in line]


class Sandbox(WindowTest):
    def setUp(self):
        super().setUp()
        shutil.rmtree(STORE / "data", ignore_errors=True)

    def launch(self, *arguments):
        app = SandboxedApp(self.folder, inside("plateau", *arguments))
        self.addCleanup(lambda: self.assertEqual(app.stop(), []))
        app.wait_title("Plateau")
        return app

    def launch_with(self, text):
        """Hands it a file as the desktop does."""
        path = self.folder / "test.schedule"
        path.write_text(text)
        app = self.launch("@@u", path.as_uri(), "@@")
        app.read("In 2PL")
        return app, path

    def wait_pdf(self, folder):
        pdf = wait_for(lambda: next((path for path in folder.glob("*.pdf")
                                     if b"%%EOF" in path.read_bytes()), None), "a PDF")
        return run("pdftotext", pdf, "-")

    def assert_holds(self, path, text):
        wait_for(lambda: path.exists() and path.read_text().rstrip().endswith(text), path.name)

    def test_no_files_and_no_network(self):
        for folder in [self.folder, Path.home()]:
            (folder / "private").touch()
            run(*inside("test", "!", "-e", folder / "private"))
        self.assertEqual(re.findall(r"(\w+):", run(*inside("cat", "/proc/net/dev"))), ["lo"])

    def test_command_line(self):
        done = subprocess.run(inside("plateau-cli", "analyze", "--json", S1), capture_output=True)
        self.assertEqual((done.returncode, len(json.loads(done.stdout)["inequalities"])), (1, 48))
        pdf = subprocess.check_output(inside("plateau-cli", "export", "--format=pdf", "--output=-",
                                             S1))
        self.assertIn(b"shared lock", subprocess.check_output(["pdftotext", "-", "-"], input=pdf))

    def test_open_save_twice_and_save_as(self):
        first, second = self.folder / "first.schedule", self.folder / "second.schedule"
        first.write_text(S1)
        app = self.launch()
        app.keys("ctrl+o")
        app.choose_file("Open Schedule", first)
        app.read("Not in 2PL")

        for text in ["r1(x)", "r1(x) w2(x)"]:
            app.write(text)
            app.keys("ctrl+s")
            self.assert_holds(first, text)

        app.keys("ctrl+shift+s")
        app.choose_file("Save Schedule", second)
        self.assert_holds(second, "r1(x) w2(x)")
        app.wait_title(second.name)
        app.write("w3(y)")
        app.keys("ctrl+s")
        self.assert_holds(second, "w3(y)")
        self.assert_holds(first, "r1(x) w2(x)")
        self.assertCountEqual(self.folder.iterdir(), [first, second, app.log])

        # The portal remembers the grant, so the list of recent documents works in the next run.
        app.quit()
        app = self.launch()
        app.open_menu("Open Recent")
        app.act(None, "menu item")  # the newest
        app.wait_text("w3(y)")

    def test_a_change_by_another_program_is_noticed(self):
        app, path = self.launch_with(S2)
        path.write_text("w9(z)")
        app.write("r1(x)")
        app.keys("ctrl+s")
        app.find("File Has Changed")
        self.assert_holds(path, "w9(z)")
        app.keys("alt+o")
        self.assert_holds(path, "r1(x)")

    def test_export(self):
        app, _ = self.launch_with(S2)
        app.keys("ctrl+e")
        app.find(re.compile("pixels$"))
        app.keys("ctrl+s")
        app.choose_file("Export to a File", self.folder / "table.pdf")
        self.assertIn("shared lock", self.wait_pdf(self.folder))

    def test_print(self):
        app, _ = self.launch_with(S2)
        app.keys("ctrl+p")
        app.wait_title("Print")
        time.sleep(1)
        # The first printer in the portal's dialog is "Print to File".
        xdotool("mousemove", "--window", xdotool("getactivewindow"), 83, 86, "click", 1)
        time.sleep(1)
        app.keys("alt+p")
        self.assertIn("In 2PL", self.wait_pdf(PRINTOUTS))

    def test_unsaved_work_survives(self):
        app, _ = self.launch_with(S2)
        app.write("r7(q)")
        wait_for(lambda: any(b"r7(q)" in path.read_bytes()
                             for path in STORE.glob("data/plateau/drafts/*.draft")), "the draft")
        app.stop()
        wait_for(lambda: APP_ID not in run("flatpak", "ps"), "the sandbox to end")
        self.launch().wait_text("r7(q)")


if __name__ == "__main__":
    unittest.main()
