# shellcheck shell=bash
# Completion for ohmwalk. Commands, options and operands are read from the command's help and
# plugins from `ohmwalk list`, so new ones need no change here.
# The helpers read `program`, `current` and `command` from _ohmwalk.

# _ohmwalk_entries HEADING [COMMAND]
_ohmwalk_entries() { "$program" "${@:2}" --help 2>/dev/null | sed -n "/^$1/,/^\$/s/^  //p"; }

# Offers the first word of each line of the input.
_ohmwalk_offer() {
    local word
    while read -r word _; do
        if [[ $word == "$current"* ]]; then COMPREPLY+=("$word"); fi
    done
}

# _ohmwalk_offer_paths PATTERN
# Folders, and the files whose names match.
_ohmwalk_offer_paths() {
    local path
    compopt -o filenames 2>/dev/null
    while IFS= read -r path; do
        if [[ -d ${path/#\~/$HOME} || $path =~ $1 ]]; then COMPREPLY+=("$path"); fi
    done < <(compgen -f -- "$current")
}

# _ohmwalk_offer_for PLACEHOLDER
# The placeholder is one of the help's, such as SPEC, [KIND] or NAME|SPEC.
_ohmwalk_offer_for() {
    if [[ $1 == *SPEC* ]]; then _ohmwalk_offer_paths '\.ya?ml$'; fi
    if [[ $1 == *FILE* ]]; then _ohmwalk_offer_paths .; fi
    if [[ $1 == *DIR* ]]; then _ohmwalk_offer_paths '^$'; fi
    if [[ $1 == *KIND* ]]; then
        _ohmwalk_offer < <("$program" list 2>/dev/null | sed -n 's/^\([a-z]*\):$/\1/p')
    fi
    if [[ $1 == *NAME* && $command != new ]]; then
        local kind=()
        # A name that may stand for a spec is a generator's.
        if [[ $1 == *SPEC* ]]; then kind=(network); fi
        _ohmwalk_offer < <("$program" list "${kind[@]}" 2>/dev/null | sed -n 's/^  //p')
    fi
}

_ohmwalk() {
    local program=${1/#\~/$HOME} current=$2 command='' operands=0 awaited='' options word usage
    COMPREPLY=()
    options=$(_ohmwalk_entries Options)
    local previous=''
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        # Bash splits words at '=' and ':'. What follows one belongs to the word before it.
        if [[ $word == [=:] ]]; then
            :
        elif [[ $awaited || $previous == [=:] ]]; then
            awaited=''
        elif [[ $word == -* ]]; then
            awaited=$(awk -v name="$word" '$1 == name && $2 ~ /^[A-Z=]+$/ { print $2 }' <<<"$options")
        elif [[ $command ]]; then
            operands=$((operands + 1))
        else
            command=$word
        fi
        previous=$word
    done

    if [[ $awaited || $previous == [=:] || ${COMP_WORDS[COMP_CWORD]} == [=:] ]]; then
        _ohmwalk_offer_for "$awaited"
    elif [[ $current == -* ]]; then
        _ohmwalk_offer < <(_ohmwalk_entries Options ${command:+"$command"})
    elif [[ $command ]]; then
        # Usage: ohmwalk COMMAND OPERAND...
        read -ra usage < <("$program" "$command" --help 2>/dev/null)
        _ohmwalk_offer_for "${usage[operands + 3]-}"
    else
        _ohmwalk_offer < <(_ohmwalk_entries Commands)
    fi
}

complete -F _ohmwalk ohmwalk
