"""Drives the real window: xdotool sends the events, and AT-SPI reads what is on screen.

Run it under tests/support/headless.
"""

import os
import re
import signal
import subprocess
import time
import warnings
from pathlib import Path

import pyatspi
from gi.repository import GLib
from plateau_cli import S1, S2, FolderTest  # noqa: F401

APP = os.environ["PLATEAU_APP"]
PATIENCE = int(os.environ.get("PLATEAU_PATIENCE", 30))


def xdotool(*arguments):
    done = subprocess.run(["xdotool", *map(str, arguments)], capture_output=True, text=True)
    return done.stdout.strip()


def paste(target):
    return subprocess.run(["xclip", "-o", "-selection", "clipboard", "-t", target],
                          capture_output=True, timeout=30).stdout


def wait_for(condition, what="a condition"):
    """Returns the first true value of `condition`."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            value = condition()
        except GLib.Error:  # the widget went away while it was being read
            value = None
        if value:
            return value
        if time.monotonic() > deadline:
            raise AssertionError(f"Gave up waiting for {what}")
        time.sleep(0.05)


def get_role(node):
    """By the names of AT-SPI 2.46."""
    return {"button": "push button"}.get(node.getRoleName(), node.getRoleName())


def walk(node):
    """Yields the accessible objects that are on screen, or would be after scrolling."""
    if node is not None and node.getState().contains(pyatspi.STATE_VISIBLE):
        yield node
        for index in range(node.childCount):
            yield from walk(node.getChildAtIndex(index))


class App:
    """One run of the program. `folder` is its home, so a second run there finds what it stored."""

    def __init__(self, folder, *arguments, size=None, env=None, **options):
        self.log = Path(folder) / f"log-{time.monotonic_ns()}"
        environment = {
            **os.environ,
            "HOME": str(folder),
            "GSETTINGS_BACKEND": "keyfile",
            "G_DEBUG": "",
            "LD_PRELOAD": os.environ.get("PLATEAU_PRELOAD", ""),
            **(env or {}),
        }
        settings = Path(folder) / ".config/gtk-4.0/settings.ini"
        if not settings.exists():
            settings.parent.mkdir(parents=True, exist_ok=True)
            settings.write_text("[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n"
                                "gtk-font-name=Cantarell 11\n")
        xdotool("mousemove", 1399, 999)
        with self.log.open("w") as log:
            self.process = subprocess.Popen([APP, *map(str, arguments)], env=environment,
                                            cwd=folder, stdout=log, stderr=log, **options)
        self.root = wait_for(self._find_root, "the program to start")
        wait_for(lambda: xdotool("getactivewindow", "getwindowpid") == str(self.process.pid))
        if size:
            self.resize(*size)

    def _find_root(self):
        assert self.process.poll() is None, self.log.read_text()
        for root in pyatspi.Registry.getDesktop(0):
            if root and root.get_process_id() == self.process.pid and root.childCount:
                root.set_cache_mask(pyatspi.cache.NONE)
                return root

    def nodes(self):
        """Everything in every window, the newest window first."""
        for window in reversed(list(self.root)):
            yield from walk(window)

    def find_all(self, name=None, role=None, within=None):
        """`name` is a whole name, or a compiled pattern to search for."""
        for node in walk(within) if within else self.nodes():
            if name is None or (name.search(node.name) if isinstance(name, re.Pattern)
                                else node.name == name):
                if role is None or get_role(node) == role:
                    yield node

    def find(self, name=None, role=None, within=None):
        return wait_for(lambda: next(self.find_all(name, role, within), None), f"{role} {name!r}")

    def wait_gone(self, name, role=None):
        wait_for(lambda: next(self.find_all(name, role), None) is None, f"{name!r} to go")

    def read(self, start):
        """Waits for a label that starts with these words, and returns all of it."""
        return self.find(re.compile("^" + re.escape(start)), "label").name

    def box(self, target):
        """(x, y, width, height) on the screen, once it has stopped moving in the active window."""
        node = self.find(target) if isinstance(target, (str, re.Pattern)) else target
        seen = [None]

        def settled():
            seen.append(tuple(node.queryComponent().getExtents(pyatspi.WINDOW_COORDS)))
            return seen[-1] == seen[-2] and seen[-1][2] > 0

        wait_for(settled, f"{node.name!r} to be laid out")
        window = subprocess.check_output(["xwininfo", "-id", xdotool("getactivewindow")], text=True)
        left, top = map(int, re.findall(r"Absolute upper-left .: +(-?\d+)", window))
        # AT-SPI leaves out the border that GTK draws around a window.
        frame = node
        while frame.parent != self.root:
            frame = frame.parent
        inner = frame.queryComponent().getExtents(pyatspi.WINDOW_COORDS).width
        border = min(5, max(0, int(re.search(r"Width: (\d+)", window)[1]) - inner) // 2)
        return (left + border + seen[-1][0], top + border + seen[-1][1], *seen[-1][2:])

    def center(self, target):
        x, y, width, height = self.box(target)
        return x + width // 2, y + height // 2

    def pixels(self, target):
        x, y, width, height = self.box(target)
        return subprocess.check_output(["import", "-silent", "-window", "root", "-crop",
                                        f"{width}x{height}+{x}+{y}", "-depth", "8", "rgb:-"])

    def point(self, target):
        xdotool("mousemove", *self.center(target))

    def click(self, target, button=1):
        """Not for the inside of a menu, whose place AT-SPI does not tell: use keys, or `act`."""
        xdotool("mousemove", *self.center(target), "sleep", 0.03, "click", button)

    def act(self, name, role=None):
        """Activates a control as a screen reader would."""
        def can_act(node):
            return (node.getRoleName() != "label" and "Action" in node.get_interfaces()
                    and node.queryAction().nActions > 0)

        control = wait_for(lambda: next(filter(can_act, self.find_all(name, role)), None), name)
        control.queryAction().doAction(0)

    def drag(self, start, end, drop=True):
        xdotool("mousemove", *start, "sleep", 0.05, "mousedown", 1)
        for step in range(1, 7):
            xdotool("mousemove", *(a + (b - a) * step // 6 for a, b in zip(start, end)),
                    "sleep", 0.03)
        if drop:
            xdotool("mouseup", 1)

    def type(self, text):
        for index, line in enumerate(text.split("\n")):
            if index:
                self.keys("Return")
            xdotool("type", "--delay", 8, "--", line)

    def keys(self, *keys):
        xdotool("key", "--delay", 40, *keys)

    def text(self, name="Schedule"):
        return self.find(name, "text").queryText().getText(0, -1)

    def wait_text(self, expected):
        try:
            wait_for(lambda: self.text() == expected)
        except AssertionError:
            raise AssertionError(f"The text is {self.text()!r}, not {expected!r}") from None

    def title(self):
        return xdotool("getactivewindow", "getwindowname")

    def wait_title(self, part):
        wait_for(lambda: part in self.title(), f"a window called {part!r}")

    def choose_file(self, title, path):
        """Answers the file chooser that has this title."""
        self.wait_title(title)
        time.sleep(0.5)
        self.keys("ctrl+l", "ctrl+a")
        self.type(str(path))
        time.sleep(0.5)
        self.keys("shift+End", "Delete")  # what the chooser's completion may have left
        time.sleep(0.3)
        # In GTK 4.18 the Enter key closes the entry of an open dialog before that has been read.
        if "Open" in title and not self.root.toolkitVersion.startswith("4.8."):
            self.act("Open", "push button")
        else:
            self.keys("Return")
        wait_for(lambda: title not in self.title(), "the file chooser to close")

    def resize(self, width, height):
        xdotool("getactivewindow", "windowmove", 0, 0, "windowsize", width, height, "sleep", 0.4)

    def screenshot(self, path, window=None):
        """Saves the active window, or with window="root" the whole screen, menus included."""
        time.sleep(0.4)
        subprocess.run(["import", "-silent", "-screen", "-window",
                        window or xdotool("getactivewindow"), str(path)], check=True)

    def stop(self, how=signal.SIGTERM):
        """Ends the program, and returns the warnings that it printed."""
        crashed = self.process.poll() not in (None, 0)
        if self.process.poll() is None:
            self.process.send_signal(how)
            self.process.wait(PATIENCE)
        log = self.log.read_text(errors="replace") if self.log.exists() else ""
        found = re.findall(r"^.*(?:WARNING|CRITICAL|ERROR|runtime error).*$", log, re.M)
        return found + ["It crashed."] * (crashed and self.process.returncode != -signal.SIGKILL)


class WindowTest(FolderTest):
    """A test whose programs are stopped at its end, and must have printed no warning."""

    def setUp(self):
        super().setUp()
        warnings.filterwarnings("ignore", module="pyatspi")

    def start(self, *arguments, **options):
        app = App(self.folder, *arguments, **options)
        self.addCleanup(lambda: self.assertEqual(app.stop(), []))
        return app

    def open(self, text, **options):
        path = self.folder / "test.schedule"
        path.write_text(text)
        app = self.start(path, **options)
        app.wait_title("test.schedule")
        return app
