# shellcheck shell=bash
# Commands and options are read from vitrine's own help, so they cannot fall behind it.
_vitrine() {
  local word=${COMP_WORDS[COMP_CWORD]} commands=() offered='' earlier
  for earlier in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ $earlier =~ ^[a-z]+$ && ${#commands[@]} -lt 2 ]] || break
    commands+=("$earlier")
  done
  if [[ $word == -* ]]; then
    offered=$("$1" "${commands[@]}" --help 2>/dev/null | sed 's/--\[no-\]\([a-z]*\)/--\1 --no-\1/' | grep -oE -- '--[a-z][a-z-]*')
  elif [[ $word =~ ^[a-z]*$ && ${#commands[@]} -eq $((COMP_CWORD - 1)) ]]; then
    offered=$("$1" "${commands[@]}" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\).*/\1/p')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$offered" -- "$word" | sort -u)
  if [[ ${#COMPREPLY[@]} -gt 0 && $word != -* ]]; then
    compopt -o filenames 2>/dev/null
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
  fi
}
complete -o default -F _vitrine vitrine
