#!/bin/sh
# Installs what is missing on Debian 12 or 13: QGIS, and with "dev" the tools for the tests.
set -eu
cd "$(dirname "$0")/.."

# Without OpenBLAS, numpy gets the reference BLAS, which is ten times slower.
packages="make qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy
  python3-matplotlib python3-jinja2 libopenblas0-pthread fonts-dejavu-core"
if [ "${1:-}" = dev ]; then
  packages="$packages git time gdal-bin python3-venv pyqt5-dev-tools qttools5-dev-tools poppler-utils
    xvfb xauth"
fi

if command -v dpkg-query >/dev/null; then
  missing=""
  for package in $packages; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q "ok installed" ||
      missing="$missing $package"
  done
  if [ -n "$missing" ]; then
    echo "Installing:$missing"
    sudo=""
    [ "$(id -u)" = 0 ] || sudo=sudo
    $sudo apt-get update -qq
    # shellcheck disable=SC2086
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
      $missing >/dev/null
  fi
fi

# QGIS lives in the system's Python, which need not be the first on PATH.
if [ "${1:-}" = dev ] && ! cat requirements-*.txt | cmp -s - .venv/installed; then
  /usr/bin/python3 -m venv --system-site-packages .venv
  .venv/bin/pip install -q -r requirements-dev.txt
  /usr/bin/python3 -m venv .venv/types
  .venv/types/bin/pip install -q --no-deps -r requirements-types.txt
  .venv/bin/pip install -q --no-deps --upgrade --target .venv/qt6 PyQt6==6.12.1 # only its stubs are read
  cat requirements-*.txt >.venv/installed
fi
