"""Word alignment of a bitext. It needs the `align` extra, and nothing else here imports it."""

from importlib.util import find_spec

from ..errors import ReladjError

if find_spec("numba") is None:
    raise ReladjError('Word alignment needs numba. Install the extra: pip install ".[align]"')
