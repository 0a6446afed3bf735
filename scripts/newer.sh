#!/bin/sh
# Runs the checks on Debian 13, whose QGIS is 3.40, in a root that is built once.
set -eu
cd "$(dirname "$0")/.."
root=$(realpath -m "${NEWER_ROOT:-build/trixie}")

if [ ! -x "$root/usr/bin/make" ]; then
  command -v mmdebstrap >/dev/null || apt-get install -y -qq mmdebstrap
  mkdir -p "$root"
  mmdebstrap --variant=apt --include=make,git,ca-certificates trixie "$root"
fi
cp /etc/resolv.conf /etc/hosts "$root/etc/"
cp /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/"

# A copy, because its .venv must be that of the newer Python.
mkdir -p "$root/checks/main" "$root/checks/shared"
find "$root/checks/main" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git ls-files -co --exclude-standard | tar -c --ignore-failed-read -T - | tar -x -C "$root/checks/main"
git -C "$root/checks/main" init -q

# The mounts end with their namespace, so removing the root can never reach through them.
# shellcheck disable=SC2016
unshare --mount sh -euc '
  mount -t proc proc "$0/proc"
  mount --rbind /dev "$0/dev"
  [ ! -d ../shared ] || mount --bind -o ro ../shared "$0/checks/shared"
  chroot "$0" env LANG=C.UTF-8 sh -c "cd /checks/main && $1"
' "$root" "${1:-.ci/run}"
