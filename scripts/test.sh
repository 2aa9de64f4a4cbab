#!/usr/bin/env bash
# Sets everything up, then runs the linter, the type checker and the tests.
set -euo pipefail
source "$(dirname "$0")/setup.sh" fr,dev

# Some tests need these system packages, and are skipped without them.
install_system_packages() {
  local package missing=() as_root=()
  if ! command -v apt-get >/dev/null; then
    echo "No apt-get here: install link-grammar and Chromium yourself to run every test." >&2
    return
  fi
  for package in link-grammar link-grammar-dictionaries-en chromium; do
    if [[ "$(dpkg-query -W -f '${Status}' "$package" 2>/dev/null)" != *" ok installed" ]]; then
      missing+=("$package")
    fi
  done
  [ "${#missing[@]}" -gt 0 ] || return 0
  [ "$(id -u)" -eq 0 ] || as_root=(sudo -n)
  if ! "${as_root[@]}" true 2>/dev/null; then
    echo "Not root, so carrying on without: ${missing[*]}. Install them with apt-get." >&2
    return
  fi
  echo "Installing ${missing[*]} ..." >&2
  "${as_root[@]}" apt-get update -qq >&2 || true
  # One at a time, since Ubuntu has no package named chromium.
  for package in "${missing[@]}"; do
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "$package" >&2 ||
      echo "Could not install $package; carrying on without it." >&2
  done
}
install_system_packages

ruff check .
ruff format --check .
mypy
pytest "$@"
