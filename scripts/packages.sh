#!/usr/bin/env bash
# Installs the Debian packages that a task needs and the machine lacks. Usage: packages.sh build|firmware|test|lint|fuzz|package|try-package...
set -euo pipefail

build=(g++ cmake ninja-build ccache mold pkgconf qt6-base-dev libqt6opengl6-dev qt6-charts-dev qt6-svg-dev
    qt6-qpa-plugins libqt6sql6-sqlite libqcustomplot-dev libgl-dev libuchardet-dev fonts-roboto-unhinted fonts-dejavu-core
    qt6-serialport-dev qt6-connectivity-dev libeigen3-dev libfftw3-dev libgtest-dev libgmock-dev librapidcheck-dev libbenchmark-dev
    libsodium-dev libqt6sql6-psql libpoppler-qt6-dev libedf-dev libsndfile1-dev libmosquitto-dev libmicrohttpd-dev openssl libssl-dev
    libicu-dev libxlsxwriter-dev zlib1g-dev libzip-dev libexpat1-dev libdcmtk-dev libavformat-dev libavcodec-dev
    qt6-l10n-tools qt6-translations-l10n)
firmware=(gcc-avr avr-libc)
emulator=("${firmware[@]}" libsimavr-dev libelf-dev)
test=(ffmpeg poppler-utils ngspice postgresql-15 mosquitto chromium chromium-driver python3-hl7 python3-openpyxl locales
    "${emulator[@]}")
lint=(clang-format clang-tidy shellcheck git node-typescript "${emulator[@]}")
fuzz=(clang libclang-rt-dev llvm)
package=(build-essential debhelper)
try_package=(lintian appstream desktop-file-utils debootstrap debian-archive-keyring git poppler-utils xvfb xauth)

# The FHIR validators and server come from npm, once Debian's packages are there.
install_validators() {
    local peers
    peers=$(dirname "$0")/../tests/peers
    [[ $peers/node_modules/.package-lock.json -nt $peers/package-lock.json ]] ||
        npm ci --prefix "$peers" --ignore-scripts --no-audit --no-fund >&2
}
[[ " $* " != *" validators "* ]] || trap '(($? != 0)) || install_validators || exit 1' EXIT

wanted=()
for task in "$@"; do
    case $task in
    build) wanted+=("${build[@]}") ;;
    firmware) wanted+=("${firmware[@]}") ;;
    test) wanted+=("${test[@]}") ;;
    validators) command -v npm >/dev/null || wanted+=(npm) ;;
    lint) wanted+=("${lint[@]}") ;;
    fuzz) wanted+=("${fuzz[@]}") ;;
    package) wanted+=("${package[@]}") ;;
    try-package) wanted+=("${try_package[@]}") ;;
    *) echo "packages.sh: unknown task $task" >&2 && exit 2 ;;
    esac
done

if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system. Going on, in the hope that it has the equivalents of: ${wanted[*]}" >&2
    exit 0
fi

missing=()
for name in "${wanted[@]}"; do
    if [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$name" 2>/dev/null | head -n 1) != installed ]]; then
        missing+=("$name")
    fi
done
((${#missing[@]})) || exit 0

as_root=()
if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "There is no sudo. Ask an administrator to install: ${missing[*]}" >&2 && exit 1; }
    as_root=(sudo)
fi
echo "Installing: ${missing[*]}" >&2
apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -q -o Acquire::Retries=3 -o DPkg::Lock::Timeout=120)
"${apt[@]}" update >&2
"${apt[@]}" install -y --no-install-recommends "${missing[@]}" >&2
