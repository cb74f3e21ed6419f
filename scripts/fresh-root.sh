#!/usr/bin/env bash
# A throwaway Debian root, of this machine's release and from its mirror. Run as root.
# Usage: fresh-root.sh create ROOT | run ROOT COMMAND...
set -euo pipefail
action=$1
root=$2
shift 2

# What is mounted or started in here ends with the command, so ROOT can always be deleted safely.
isolated=(unshare --mount --propagation private --pid --fork --kill-child)

create() {
    local release mirror proxies
    release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
    # shellcheck disable=SC2016 # The field is apt's.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' "Codename: $release" 'Component: main' | sed -n 1p)
    [[ $mirror ]] || { echo "apt knows no mirror of Debian $release. Run apt-get update." >&2 && exit 1; }
    proxies=$(apt-config shell http_proxy Acquire::http::Proxy https_proxy Acquire::https::Proxy)
    (
        set -a
        eval "$proxies"
        "${isolated[@]}" --mount-proc debootstrap --variant=minbase "$release" "$root" "$mirror"
    )
    apt-config dump | sed -nE '/^Acquire::https?::Proxy/p' >"$root/etc/apt/apt.conf.d/proxy"
    echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/throwaway"
}

case $action in
create) create ;;
run)
    exec "${isolated[@]}" --root="$root" --wd=/ --mount-proc env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin LANG=C.UTF-8 \
        DEBIAN_FRONTEND=noninteractive DISPLAY="${DISPLAY:-}" http_proxy="${http_proxy:-}" https_proxy="${https_proxy:-}" "$@"
    ;;
*) echo "fresh-root.sh: unknown action $action" >&2 && exit 2 ;;
esac
