"""The template is current, and every translation is whole."""

import os
import re
import subprocess
import unittest
from pathlib import Path

from plateau_cli import S1, FolderTest, cli

ROOT = Path(os.environ["G_TEST_SRCDIR"]).parent
PO = ROOT / "po"
LISTED = (PO / "POTFILES").read_text().split()
LANGUAGES = (PO / "LINGUAS").read_text().split()
MARK = re.compile(r'\b(_|N_|C_|NC_|ngettext|g_dngettext) ?\(|translatable="(yes|true)"')
KEYWORDS = ["_", "N_", "C_:1c,2", "NC_:1c,2", "g_dngettext:2,3"]


def run(*command):
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    return done.stderr if done.returncode else ""


class Translations(FolderTest):
    def test_every_file_with_strings_is_listed(self):
        sources = [*ROOT.glob("src/**/*.[ch]"), *ROOT.glob("ui/**/*.ui")]
        marked = {str(path.relative_to(ROOT)) for path in sources if MARK.search(path.read_text())}
        self.assertGreater(len(marked), 50)
        self.assertEqual(marked - set(LISTED), set())
        self.assertEqual([name for name in LISTED if not (ROOT / name).exists()], [])

    def test_the_template_has_every_string(self):
        fresh = self.folder / "fresh.pot"
        self.assertEqual(run("xgettext", "--from-code=UTF-8", "-f", PO / "POTFILES", "-o", fresh,
                             *(f"--keyword={keyword}" for keyword in KEYWORDS)), "")
        self.assertEqual(run("msgcmp", "--use-untranslated", PO / "plateau.pot", fresh), "")

    def test_each_language_is_complete(self):
        for language in LANGUAGES:
            file = PO / f"{language}.po"
            self.assertEqual(run("msgfmt", "--check", "-o", os.devnull, file), "")
            self.assertEqual(run("msgcmp", file, PO / "plateau.pot"), "")

    def test_words_are_translated_and_keys_are_not(self):
        for language in LANGUAGES:
            catalog = self.folder / language / "LC_MESSAGES" / "plateau.mo"
            catalog.parent.mkdir(parents=True)
            self.assertEqual(run("msgfmt", "-o", catalog, PO / f"{language}.po"), "")

        locale = self.folder / "en_US.UTF-8"
        self.assertEqual(run("localedef", "-i", "en_US", "-f", "UTF-8", locale), "")
        for language in LANGUAGES:
            answer = cli("analyze", "--json", S1, env={
                "LOCPATH": str(self.folder), "LC_ALL": locale.name, "LANGUAGE": language,
                "PLATEAU_LOCALEDIR": str(self.folder)}).stdout
            self.assertNotIn("must release", answer)
            self.assertRegex(answer, r'"explanation":"[^"]*T1.*"rule":"two-phase"')


if __name__ == "__main__":
    unittest.main()
