# shellcheck shell=bash
# Completion for gramscope-cli. Commands, options and settings come from the program's own help.

_gramscope_cli() {
    local program=$1 word=${COMP_LINE:0:COMP_POINT} choices
    word=${word##* }
    if ((COMP_CWORD == 1)); then
        choices=$("$program" --help | awk '/^gramscope-cli/ { print $2 }')
    elif [[ $word == --set=* || $word == --try=* ]]; then
        word=${word#*=}
        choices=$("$program" settings | grep -o '^[a-z.-]*=')
    elif [[ $word == --* && $word != *=* ]]; then
        choices=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | head -n 1 | grep -oE -- '--[a-z-]+=?')
    else
        return
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    if [[ ${COMPREPLY[0]:-} == *= ]]; then
        compopt -o nospace 2>/dev/null
    fi
}

complete -o default -F _gramscope_cli gramscope-cli
