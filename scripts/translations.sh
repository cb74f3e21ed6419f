#!/usr/bin/env bash
# Brings the Polish translation's list of strings up to date. With --check it changes nothing, and fails if a string
# has no translation.
set -euo pipefail
cd "$(dirname "$0")/.."

polish=translations/pulmodesk_pl.ts
target=$polish
if [[ ${1:-} == --check ]]; then
    target=$(mktemp --suffix=.ts)
    trap 'rm -f "$target"' EXIT
    cp "$polish" "$target"
fi
/usr/lib/qt6/bin/lupdate -silent -locations none -no-obsolete -disable-heuristic similartext -disable-heuristic number \
    -extensions cpp,h -I . core devices reports app -ts "$target" 2> >(grep -v 'unknown namespace/class ::std' >&2)

if missing=$(grep -B 2 -E 'type="unfinished"|<translation></translation>|<translation ?/>' "$target"); then
    grep '<source>' <<<"$missing" >&2 || true
    echo "These have no Polish. Run ./dev translations, and translate them in $polish." >&2
    exit 1
fi
