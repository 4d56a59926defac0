# shellcheck shell=bash
# Bash completion for plateau.

_plateau() {
  if [[ $2 == -* ]]; then
    mapfile -t COMPREPLY < <(compgen -W '--help --help-all --version' -- "$2")
  else
    compopt -o filenames -o plusdirs -o default
    mapfile -t COMPREPLY < <(compgen -f -X '!*.schedule' -- "$2")
  fi
}

complete -F _plateau plateau
