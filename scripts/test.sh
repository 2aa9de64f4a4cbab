#!/usr/bin/env bash
# Sets everything up, then runs the linter, the type checker and the tests.
set -euo pipefail
source "$(dirname "$0")/setup.sh" fr,dev
ruff check .
ruff format --check .
mypy
pytest "$@"
