#!/usr/bin/env bash
# Sets everything up, then annotates and translates a bundled French text.
set -euo pipefail
source "$(dirname "$0")/setup.sh" fr,align
reladj annotate assets/demo/example.fr.txt --lang fr --to en "$@"
