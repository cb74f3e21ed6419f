#!/usr/bin/env bash
# Runs the race preset's tests, and fails on a report from any process. Usage: race.sh [CTEST-ARG...]
set -euo pipefail
cd "$(dirname "$0")/.."

# Reports go to files, because tests kill the server or ignore how it ends.
reports=$PWD/build-race/reports-of-races
rm -rf "$reports"
mkdir "$reports"
export TSAN_OPTIONS="log_path='$reports/race' suppressions='$PWD/tests/race/suppressions.txt' ${TSAN_OPTIONS:-}"

# The runtime of g++ 12 cannot start where the kernel randomises addresses widely.
launcher=(setarch -R)
"${launcher[@]}" true 2>/dev/null || launcher=()

# The preset leaves out two tests that must keep pace with the clock, which instrumented code cannot.
status=0
"${launcher[@]}" ctest --preset race "$@" || status=$?
if compgen -G "$reports/*" >/dev/null; then
    cat "$reports"/*
    echo "ThreadSanitizer's reports are in $reports" >&2
    exit 1
fi
exit "$status"
