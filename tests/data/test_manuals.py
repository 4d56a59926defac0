"""Holds the man pages and the bash completion to what the programs accept."""

import os
import re
import shlex
import unittest
from pathlib import Path

from plateau_cli import CLI, S1, FolderTest, cli, cli_json
from shipping import SOURCE, run

APP = os.environ["PLATEAU_APP"]
DATA = Path(os.environ["PLATEAU_BUILD"]) / "data"
COMMANDS = re.findall(r"^  ([a-z]+)  ", cli("--help").stdout, re.M)
HELP = {command: cli(command, "--help").stdout for command in COMMANDS}
CLASSES = list(cli_json("classify", S1)["classes"])


def options_in(text):
    return set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", text))


def listed_options(help_text):
    return options_in(" ".join(re.findall(r"^  (-\S+(?: --\S+)?)", help_text, re.M)))


def listed_values(help_text):
    """The help of an option that takes a VALUE ends in a list of them."""
    values = {option: re.split(", | or ", listed)
              for option, listed in re.findall(r"(--\S+)=VALUE .*: (.*)", help_text)}
    return values | {option: CLASSES for option in re.findall(r"(--\S+)=CLASS", help_text)}


def man(program):
    return run("groff", "-man", "-Tascii", "-P-cbou", "-rLL=1000n", DATA / f"{program}.1")


def complete(program, *words, **options):
    """What bash is offered for the last of the words."""
    name = Path(program).name
    script = f"""source "$0"; compopt() {{ :; }}
                 COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
                 read -r _ _ function _ < <(complete -p {name})
                 word=${{COMP_WORDS[-1]}}
                 $function "$1" "${{word#=}}"; printf '%s\\n' "${{COMPREPLY[@]}}" """
    return run("bash", "-c", script, SOURCE / f"data/completions/{name}.bash", program, *words,
               **options).strip().splitlines()


class ManPages(FolderTest):
    def test_well_formed(self):
        for program in ["plateau", "plateau-cli"]:
            page = DATA / f"{program}.1"
            self.assertEqual(run("groff", "-man", "-Tutf8", "-ww", "-z", page), "")
            self.assertIn(f'"{program} - ', run("lexgrog", page))

    def test_options_of_the_window(self):
        listed = listed_options(run(APP, "--help")) - {"--help-gapplication"}
        self.assertEqual(options_in(man("plateau")), listed)

    def test_each_command_has_its_options_and_values(self):
        parts = re.split(r"^(?: {3})?(\S.*)$", man("plateau-cli"), flags=re.M)
        sections = dict(zip(parts[1::2], parts[2::2]))
        self.assertGreaterEqual(len(COMMANDS), 6)
        for command in COMMANDS:
            text = "".join(sections[name] for name in [command, "Input and output", "Rules"])
            self.assertEqual(listed_options(HELP[command]) - options_in(text), set(), command)
            for option, values in listed_values(HELP[command]).items():
                entry = (sections["CLASSES"] if values is CLASSES
                         else re.search(f"{option}=VALUE(.*?)(\n\n|$)", text, re.S)[1])
                self.assertEqual(set(values) - set(re.findall(r"[\w-]+", entry)), set(), option)

    def test_no_option_is_made_up(self):
        real = set().union(*map(listed_options, HELP.values()), ["--version"])
        self.assertEqual(options_in(man("plateau-cli")) - real, set())

    def test_examples_run(self):
        examples = re.findall(r"^ +plateau-cli (.*)", man("plateau-cli").split("EXAMPLES")[1], re.M)
        self.assertTrue(examples)
        for example in examples:
            run("sh", "-c", f"{shlex.quote(CLI)} {example}", cwd=self.folder)


class Completion(FolderTest):
    def test_commands(self):
        self.assertEqual(complete(CLI, ""), COMMANDS + ["--help", "--version"])
        self.assertEqual(complete(CLI, "an"), ["analyze"])

    def test_options(self):
        for command in COMMANDS:
            self.assertEqual({word.rstrip("=") for word in complete(CLI, command, "--")},
                             listed_options(HELP[command]) - {"-f", "-h", "-o"})

    def test_values(self):
        values = {(command, option): values for command in COMMANDS
                  for option, values in listed_values(HELP[command]).items()}
        self.assertIn(("export", "--figure"), values)
        for (command, option), expected in values.items():
            self.assertCountEqual(complete(CLI, command, option, "="), expected)

    def test_ways_to_write_a_value(self):
        self.assertEqual(complete(CLI, "analyze", "--policy", "=", "s"), ["strict-2pl"])
        self.assertEqual(complete(CLI, "analyze", "--policy", "s"), ["strict-2pl"])
        self.assertEqual(complete(CLI, "analyze", "--policy=s"), ["--policy=strict-2pl"])
        self.assertEqual(complete(CLI, "generate", "--in", "=", "csr,v"), ["csr,vsr"])
        self.assertEqual(complete(CLI, "generate", "--seed", "="), [])
        self.assertEqual(complete(CLI, "analyze", "--json", "--pol"), ["--policy="])

    def test_window(self):
        for name in ["a b.schedule", "a.png"]:
            (self.folder / name).touch()
        self.assertEqual(complete(APP, "a", cwd=self.folder), ["a b.schedule"])
        self.assertEqual(set(complete(APP, "-")),
                         listed_options(run(APP, "--help")) - {"-h", "--help-gapplication"})


if __name__ == "__main__":
    unittest.main()
