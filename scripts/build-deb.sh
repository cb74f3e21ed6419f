#!/usr/bin/env bash
# Packs the programs in build/ as a Debian package, and prints its path.
set -euo pipefail
cd "$(dirname "$0")/../build"
umask 022

version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' CMakeCache.txt)
rm -rf deb
mkdir deb
cp -r ../packaging/debian deb/
# Written here, so that the version is stated only in CMakeLists.txt.
cat >deb/debian/changelog <<TEXT
pulmodesk ($version) unstable; urgency=medium

  * Build of PulmoDesk $version.

 -- $(sed -n 's/^Maintainer: //p' deb/debian/control)  $(date -R ${SOURCE_DATE_EPOCH:+-d "@$SOURCE_DATE_EPOCH"})
TEXT
(cd deb && DEB_RULES_REQUIRES_ROOT=no debian/rules binary) >&2
echo "$PWD/pulmodesk_${version}_$(dpkg --print-architecture).deb"
