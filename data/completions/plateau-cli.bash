# shellcheck shell=bash
# Bash completion for plateau-cli. Commands and options are read from its --help.

_plateau_cli_values() {
  if [[ ${COMP_WORDS[1]} == sheet && $1 == --format ]]; then
    echo pdf tex xml
    return
  fi
  case $1 in
    --policy) echo 2pl strict-2pl rigorous-2pl conservative-2pl ;;
    --locks) echo upgrade downgrade fixed exclusive ;;
    --anticipation) echo on off ;;
    --unfinished) echo auto commit running ;;
    --aborted) echo drop count ;;
    --timestamps) echo id arrival ;;
    --multiversion) echo per-version single-rtm in-order ;;
    --update-locks) echo off symmetric asymmetric ;;
    --protocol)
      echo rigorous-2pl 2pl strict-2pl conservative-2pl 2pl-anticipating read-committed \
        read-uncommitted mv-read-committed si-first-updater si-first-committer ts-mono ts-thomas \
        ts-commit-bit ts-multi occ-backward occ-forward all
      ;;
    --queue) echo fifo plain skip ;;
    --deadlock) echo detect none wait-die wound-wait no-wait cautious timeout ;;
    --victim) echo youngest requester fewest-locks ;;
    --restart) echo never after ;;
    --placement) echo paper late ;;
    --format) echo png pdf svg tex dot ;;
    --paper) echo a4 letter ;;
    --ask) echo place decide classify mistake conflict-graph timestamps ;;
    --level) echo easy medium hard exam ;;
    --kind)
      [[ ${COMP_WORDS[1]} == sheet ]] || echo list
      echo place decide classify mistake conflict-graph view commits build timestamps \
        lock-scheduler validation snapshots hierarchy
      ;;
    --figure)
      echo table graph inequalities cycle solution explanation method written locks columns \
        classes summary conflict-graph view timestamps ts-mono ts-thomas ts-multi run \
        waits-for state protocols
      ;;
    --parts) echo reason cycle table classes nesting anomalies conflict-graph view timestamps ;;
    --class | --only | --in | --not-in)
      echo serial 2pl strict-2pl rigorous-2pl conservative-2pl csr ocsr cocsr vsr \
        ts-mono ts-thomas ts-multi recoverable aca strict rigorous
      ;;
  esac
}

_plateau_cli() {
  local program=${1/#\~/$HOME} word=$2 option=${COMP_WORDS[COMP_CWORD - 1]} head='' words

  if ((COMP_CWORD == 1)); then
    words=$(LC_ALL=C "$program" --help 2>/dev/null | sed -n 's/^  \([a-z]\+\)  .*/\1/p')
    mapfile -t COMPREPLY < <(compgen -W "$words --help --version" -- "$word")
    return
  fi

  # An option that takes a value keeps its "=".
  words=$(LC_ALL=C "$program" "${COMP_WORDS[1]}" --help 2>/dev/null |
    sed -n 's/^  \(-., \)\?\(--[a-z-]\+=\?\).*/\2/p')

  # Bash splits --name=value into three words, unless "=" was taken out of COMP_WORDBREAKS.
  if [[ $option == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  elif [[ $word == --*=* ]]; then
    option=${word%%=*} head=${word%%=*}=
  fi

  if [[ $option == @(-f|--file|-o|--output|--question) ]]; then
    compopt -o default
  elif [[ $option == --* && $words == *"$option="* ]]; then
    [[ $word != *,* ]] || head=${word%,*},
    mapfile -t COMPREPLY < <(compgen -P "$head" -W "$(_plateau_cli_values "$option")" -- "${word#"$head"}")
  elif [[ ${COMP_WORDS[1]} == mark && $word != -* ]]; then
    compopt -o default
  else
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace
  fi
}

complete -F _plateau_cli plateau-cli
