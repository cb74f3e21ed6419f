#!/usr/bin/env bash
# clang-format, shellcheck, tsc and clang-tidy on everything. A clean clang-tidy result is cached by content.
set -euo pipefail
cd "$(dirname "$0")/.."

cache=${XDG_CACHE_HOME:-$HOME/.cache}/pulmodesk-lint

# Prints files and the project headers that they reach, each once.
project_includes() {
    awk 'function visit(path,    line, parts, found, count, i) {
             if (path in seen) return
             seen[path] = 1
             while ((getline line < path) > 0)
                 if (line ~ /^#include "(app|core|devices|reports|tests)\//) { split(line, parts, "\""); found[++count] = parts[2] }
             close(path)
             print path
             for (i = 1; i <= count; i++) visit(found[i])
         }
         BEGIN { for (n = 1; n < ARGC; n++) visit(ARGV[n]) }' "$@"
}

# A folder's sources are checked as the one unit that the build makes of them.
if [[ ${1:-} == --tidy-one ]]; then
    mapfile -t parts < <([[ $2 == *.cxx ]] && sed -n "s|^#include \"$PWD/\(.*\)\"|\1|p" "$2" || echo "${2#"$PWD"/}")
    key=$({ echo "$LINT_SETUP" && project_includes "${parts[@]}" | xargs cat; } | sha256sum | cut -d' ' -f1)
    [[ -e $cache/$key ]] && exit 0
    if ! output=$(clang-tidy -p build-lint --quiet --extra-arg=-Wno-unknown-warning-option "$2" 2>&1); then
        echo "$output"
        exit 1
    fi
    touch "$cache/$key"
    exit 0
fi

mapfile -t sources < <(find app core devices reports tests -name '*.cpp' -o -name '*.c' | sort)
mapfile -t headers < <(find app core devices reports tests -name '*.h' | sort)

echo "clang-format"
clang-format --dry-run --Werror "${sources[@]}" "${headers[@]}"
echo "shellcheck"
shellcheck dev .ci/run scripts/*.sh
echo "firmware"
# The board's own files are for avr-gcc alone, whose warnings are errors. clang-tidy checks the rest below.
scripts/firmware.sh build-lint/firmware >/dev/null
echo "file writes"
scripts/lint-writes.sh
echo "layers"
scripts/lint-layers.sh
echo "translations"
scripts/translations.sh --check
echo "tsc"
for script in resources/portal/*.js; do
    tsc --allowJs --checkJs --noEmit --strict --target es2020 --lib es2020,dom,dom.iterable --skipLibCheck "$script" resources/portal/*.d.ts
done
tsc --allowJs --checkJs --noEmit --strict --target es2022 --module node16 --lib es2022,dom --skipLibCheck \
    --typeRoots tests/peers/node_modules/@types --types node tests/peers/fhir-server.cjs
echo "clang-tidy"
cmake --preset lint >/dev/null
mkdir -p "$cache"
LINT_SETUP=$({ clang-tidy --version && cat .clang-tidy cmake/*; } | sha256sum)
export LINT_SETUP
sed -n 's|^ *"file": "\(.*\)",\?$|\1|p' build-lint/compile_commands.json | grep -v '_autogen/\|/\.rcc/' | tac |
    xargs -d '\n' -P "$(nproc)" -n 1 scripts/lint.sh --tidy-one
echo "Lint is clean: ${#sources[@]} sources, ${#headers[@]} headers."
