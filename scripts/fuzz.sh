#!/usr/bin/env bash
# Fuzzes each target in turn, going on from the inputs of earlier runs.
# Usage: fuzz.sh [--analyse] [SECONDS | --inputs COUNT] [TARGET...]
set -euo pipefail
cd "$(dirname "$0")/.."

fuzzer=build-fuzz/bin/pulmo_fuzz
depth=()
runs=build-fuzz/runs
if [[ ${1:-} == --analyse ]]; then
    depth=(--analyse)
    runs=build-fuzz/analysed
    shift
fi
limit=-max_total_time
amount=120
if [[ ${1:-} == --inputs ]]; then
    limit=-runs
    amount=${2:-}
    shift 2 || true
elif [[ ${1:-} == [0-9]* ]]; then
    amount=$1
    shift
fi
mapfile -t known < <($fuzzer)
[[ $amount =~ ^[1-9][0-9]{0,8}$ ]] || { echo "Give the seconds or the inputs for each target as a whole number." >&2 && exit 2; }
(($#)) || set -- "${known[@]}"
for target in "$@"; do
    [[ " ${known[*]} " == *" $target "* ]] || { echo "There is no target $target. There are: ${known[*]}" >&2 && exit 2; }
done

# By default ASan spends much of the time on handing memory back and forth.
export ASAN_OPTIONS=${ASAN_OPTIONS:-quarantine_size_mb=16:allocator_release_to_os_interval_ms=-1:malloc_context_size=2}
status=0
TIMEFORMAT='%U %S'
for target in "$@"; do
    folder=$runs/$target
    mkdir -p "$folder/inputs"
    $fuzzer --target="$target" "${depth[@]}" --seeds="$folder/inputs"
    verdict=clean
    spent=$({ time $fuzzer --target="$target" "${depth[@]}" "$limit=$amount" -timeout=25 -rss_limit_mb=2048 \
        -malloc_limit_mb=512 -entropic_scale_per_exec_time=1 -dict=tests/fuzz/words.dict -print_final_stats=1 \
        -artifact_prefix="$folder/" "$folder/inputs" >"$folder/log" 2>&1; } 2>&1) || {
        verdict="FOUND: see $folder/log"
        status=1
    }
    printf '%-17s %9s runs in %4.0f s of CPU  %s\n' "$target" \
        "$(sed -n 's/^stat::number_of_executed_units: *//p' "$folder/log")" "$(awk '{ print $1 + $2 }' <<<"$spent")" "$verdict"
done
exit $status
