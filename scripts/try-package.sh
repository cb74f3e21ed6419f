#!/usr/bin/env bash
# Uses the package, and then an install built from a clone of HEAD, in a fresh Debian root.
# Usage: try-package.sh DEB [--no-clone]
set -euo pipefail
if [[ ! -f ${1:-} || ${2:---no-clone} != --no-clone || $# -gt 2 ]]; then
    echo "Usage: try-package.sh DEB [--no-clone]" >&2 && exit 2
fi
deb=$(realpath "$1")
no_clone=${2:-}
cd "$(dirname "$0")/.."
umask 022

as_root=()
((EUID == 0)) || as_root=(sudo)

# Not /tmp, which is often too small and allows no device files.
work=$(mktemp -d "${TMPDIR:-/var/tmp}/pulmodesk-try.XXXXXX")
root=$work/root
trap '"${as_root[@]}" rm -rf --one-file-system "$work"' EXIT
# These wait for the command in hand, so that nothing is deleted under it.
trap 'exit 130' INT TERM HUP

step() { echo "== $*"; }
fail() { echo "try-package: $*" >&2 && exit 1; }
quietly() { "$@" >"$work/log" 2>&1 || { tail -n 40 "$work/log" >&2 && fail "this failed: $*"; }; }
inside() { "${as_root[@]}" scripts/fresh-root.sh run "$root" "$@"; }

# Xvfb and poppler-utils stay outside the root, where they cannot hide a missing dependency. Usage: try_uses PREFIX USER
try_uses() {
    local prefix=$1 user=$2 test_id text expected
    local pulmo=(inside runuser -u "$user" -- "$prefix/bin/pulmo")
    inside useradd --create-home "$user"

    step "Import a recording"
    quietly "${pulmo[@]}" import --one-test "$prefix"/share/pulmodesk/samples/pre-{1,2,3}.csv
    test_id=$("${pulmo[@]}" list tests --json | sed -n 's/^ *"id": "\(.*\)",$/\1/p')

    step "Open the window"
    # The display has no password, so it listens only within a network namespace of its own.
    quietly "${as_root[@]}" unshare --net xvfb-run --auto-servernum --server-args='-screen 0 1366x768x24 -ac -nolisten unix' \
        scripts/fresh-root.sh run "$root" runuser -u "$user" -- timeout 120 "$prefix/bin/pulmodesk" -platform xcb \
        --archive "/home/$user/.local/share/pulmodesk/archive.sqlite" --quit-when-ready

    step "Write a PDF"
    quietly "${pulmo[@]}" export --test "$test_id" --format pdf --out "/home/$user/report.pdf"
    inside cat "/home/$user/report.pdf" >"$work/report.pdf"
    text=$(pdftotext "$work/report.pdf" - && pdffonts "$work/report.pdf")
    # The samples' FVC and FEV1, and the report's own font.
    for expected in FEV1 2.96 1.62 "not a certified medical device" Roboto; do
        [[ $text == *"$expected"* ]] || fail "the PDF lacks \"$expected\""
    done
    inside test -s "$prefix/share/doc/pulmodesk/manual/install.md" || fail "the manual is missing"
}

try_removal() {
    local archives=(/home/clinic/.local/share/pulmodesk/archive.sqlite /var/lib/pulmodesk/archive.sqlite) before action
    inside install -d -o pulmodesk -g pulmodesk -m 700 /var/lib/pulmodesk
    quietly inside runuser -u pulmodesk -- pulmo demo --patients 1 --archive "${archives[1]}"
    before=$(inside sha256sum "${archives[@]}")
    for action in remove purge; do
        step "The archives outlast apt-get $action"
        quietly inside apt-get "$action" -y pulmodesk
        inside test ! -e /usr/bin/pulmo || fail "pulmo is still there"
        [[ $(inside sha256sum "${archives[@]}") == "$before" ]] || fail "an archive was changed or removed"
    done
}

install_from_clone() {
    quietly git clone "file://$PWD" "$work/source"
    quietly cmake -S "$work/source" --preset default -DBUILD_TESTING=OFF
    quietly cmake --build "$work/source/build" --parallel "$(nproc)"
    quietly "${as_root[@]}" env DESTDIR="$root" cmake --install "$work/source/build" --prefix /opt/pulmodesk
}

step "lintian, AppStream and the desktop entry"
lintian --fail-on error "$deb"
appstreamcli validate --no-net packaging/*.metainfo.xml
desktop-file-validate packaging/*.desktop

step "Make a fresh Debian root"
quietly "${as_root[@]}" scripts/fresh-root.sh create "$root"

step "Install ${deb##*/}"
"${as_root[@]}" cp "$deb" "$root/tmp/pulmodesk.deb"
quietly inside apt-get -o Acquire::Retries=3 install -y --no-install-recommends /tmp/pulmodesk.deb
inside test ! -L /etc/systemd/system/multi-user.target.wants/pulmodesk-server.service || fail "the service is enabled"
try_uses /usr clinic
try_removal

if [[ $no_clone ]]; then
    echo "The package works. The install from a clone was skipped."
else
    # The purge has left the libraries and fonts in the root.
    step "Build a clone, and install it in /opt/pulmodesk"
    install_from_clone
    try_uses /opt/pulmodesk builder
    echo "The package and the install from a clone both work."
fi
