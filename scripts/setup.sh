# Sourced by demo.sh and test.sh: makes .venv with the extras named in $1, and activates it.
cd "$(dirname "${BASH_SOURCE[0]}")/.."
if [ ! -x .venv/bin/python ]; then
  "${PYTHON:-python3}" -m venv .venv
fi
source .venv/bin/activate
if ! cmp -s setup.cfg ".venv/installed-$1.cfg"; then
  echo "Installing spacy-reladj[$1] into .venv ..." >&2
  python -m pip install --quiet --editable ".[$1]"
  cp setup.cfg ".venv/installed-$1.cfg"
fi
