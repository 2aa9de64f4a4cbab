"""The files that a component's config names, and whether they are still to be read."""

import inspect
from collections.abc import Mapping
from typing import Any

from spacy.language import Language


class Files:
    """Paths by option.

    A pipeline that is built from a config is usually being loaded, perhaps on another machine,
    and its saved state then holds what the files said. So they are read only once needed.
    """

    def __init__(self, **paths: Any) -> None:
        self.paths = {option: _plain(path) for option, path in paths.items()}
        self.from_config = _building_from_config()
        self.unread = frozenset(option for option, path in self.paths.items() if path)

    def overridden(self, saved: Mapping[str, Any], *, by_nothing: bool) -> frozenset[str]:
        """The options that were changed at load. With `by_nothing`, removing a path counts."""
        return frozenset(
            option
            for option, path in self.paths.items()
            if self.from_config and option in saved and (path or by_nothing)
            if path != _plain(saved[option])
        )


def _plain(path: Any) -> list[str]:
    """One spelling for a path or several, however it was stored."""
    return list(map(str, path)) if isinstance(path, list | tuple) else [str(path)] if path else []


def _building_from_config() -> bool:
    """spaCy does not tell a factory whether `add_pipe` came from the user or from a config."""
    frame, code = inspect.currentframe(), Language.from_config.__code__
    while frame is not None and frame.f_code is not code:
        frame = frame.f_back
    return frame is not None
