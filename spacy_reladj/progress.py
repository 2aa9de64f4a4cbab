"""How long jobs tell their caller what they are doing."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")


class Progress:
    """Says nothing. The command line has a subclass that writes to standard error."""

    def say(self, message: str) -> None:
        pass

    def track(self, items: Iterable[Item], label: str, total: int | None = None) -> Iterator[Item]:
        return iter(items)
