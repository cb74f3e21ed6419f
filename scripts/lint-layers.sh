#!/usr/bin/env bash
# Fails if a layer includes one that is not under it. The linker cannot tell, since the layers are static libraries.
# Also fails on a POSIX header, or a path in /proc, outside core/platform.
set -euo pipefail
cd "$(dirname "$0")/.."

# From the bottom up. A layer may include those on earlier lines, and not its neighbours on its own line.
layers='
core/signal
core/reference
core/spirometry core/occlusion core/ecg core/acoustic core/monitoring
core/platform
core/records
core/formats
core/kinds
core/archive
core/clinic
devices reports
app/server
app/cli app/workstation
'
# The analysis, on the first three lines, is plain C++.
grep -rnE --include='*.cpp' --include='*.h' '^#include ("|<Q)' app core devices reports | LAYERS=$layers awk -F: '
    function layerOf(path,    name) {
        for (name in level) if (index(path, name "/") == 1) return name
        return ""
    }
    function refuse(why) { print $1 ":" $2 ": " why; failed = 1 }
    BEGIN {
        lines = split(ENVIRON["LAYERS"], line, "\n")
        for (i = 1; i <= lines; i++) for (j = split(line[i], names, " "); j > 0; j--) level[names[j]] = i
    }
    {
        own = layerOf($1)
        if (own == "") refuse("this folder is no layer of scripts/lint-layers.sh")
        else if ($3 ~ /<Q/) { if (level[own] < level["core/platform"]) refuse("the analysis must not use Qt") }
        else {
            split($3, quoted, "\"")
            used = layerOf(quoted[2])
            if (quoted[2] ~ /^tests\// || (used != "" && used != own && level[used] >= level[own])) refuse(own " must not include " quoted[2])
        }
    }
    END { exit failed }'

# A grant opens the archive, so the layers above ask core/clinic for an operation instead.
if grep -rnE --include='*.cpp' --include='*.h' '(\.|->)access\(\)' app devices reports; then
    echo "only core/clinic may use Clinic::access"
    exit 1
fi

headers='(sys|net|netinet|arpa|linux)/.*|csignal'
headers+='|(unistd|fcntl|signal|pwd|grp|termios|pty|poll|dirent|dlfcn|pthread|sched|semaphore|spawn|netdb|ifaddrs|syslog'
headers+='|utime|utmp|glob|fnmatch|libgen|strings)\.h'
allowed='^core/platform/'
# libmicrohttpd takes and gives sockets as descriptors and addresses as sockaddr. The listener binds, copies and closes them.
allowed+='|^app/server/Listener\.cpp:[0-9]+:#include <(netinet/in|sys/socket|unistd)\.h>'

if grep -rnE --include='*.cpp' --include='*.h' "^\s*#\s*include\s*<($headers)>|\"/proc/" app core devices reports | grep -vE "$allowed"; then
    echo "Call the operating system through core/platform." >&2
    exit 1
fi
