#!/usr/bin/env bash
# Prints the man page of pulmo, with the commands and flags that its help gives. Usage: man-page.sh PULMO
set -euo pipefail
pulmo=$1
template=$(dirname "$0")/../packaging/man/pulmo.1.in
common_flags='^  --(archive|json|help) '

# In English, and with nothing of the builder's in the defaults.
help_of() {
    env -u XDG_DATA_HOME -u XDG_CONFIG_HOME -u PULMO_ARCHIVE -u LANGUAGE LC_ALL=C HOME=/nonexistent "$pulmo" "$@" --help
}

to_roff() {
    LC_ALL=C sed -E '/^(Flags:)?$/d
        s/\\/\\e/g; s/-/\\-/g; s|/nonexistent/|\\(ti/|g; s/ +$//
        /^(Usage:| )/! s/^/\\\&/
        s/^Usage: (.*)/.SS "\1"/
        s/^  ([^ ]+)(( [^ ]+)*)  +/.TP\n\\fB\1\\fI\2\\fR\n\\\&/'
}

mapfile -t names < <(help_of | awk '/^  [a-z]/ { print $1 }')
((${#names[@]})) || { echo "man-page.sh: pulmo --help lists no commands" >&2 && exit 1; }

while IFS= read -r line; do
    case $line in
    @OPTIONS@) help_of "${names[0]}" | grep -E "$common_flags" | to_roff ;;
    @COMMANDS@) for name in "${names[@]}"; do help_of "$name" | grep -vE "$common_flags" | to_roff; done ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$template"
