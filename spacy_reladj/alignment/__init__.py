"""Word alignment of a bitext. It needs the `align` extra."""

from importlib.util import find_spec

from ..errors import ReladjError

if find_spec("numba") is None:
    raise ReladjError("Word alignment and link parsing need numba. Run: pip install numba")
