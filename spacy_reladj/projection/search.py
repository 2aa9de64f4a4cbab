"""The cheapest linkage under a projected grammar, found exactly.

link-grammar samples linkages once there are too many. A word's left and right connector lists are
chosen apart here, so Eisner's dynamic programme applies, over a trie of each side's lists.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..alignment.cells import Floats, Ints, kernel, offsets
from ..cache import Memo
from . import classes as c
from .grammar import LENGTHS, Connectors, Grammar, length_bucket
from .linkage import WALL, Link, Linkage

MAX_WORDS = 100
MAX_NULLS = 2
NULL_COST = 1000.0
LOOSE_COMMA_COST = 8.0
LENGTH_WEIGHT = 0.5
PUNCTUATION_LINK = "XP"
NEVER = 1e9


class Half(NamedTuple):
    """The tries of one side of a word. Node `s` is the start of sense `s`."""

    owners: Ints  # each node's sense
    stops: Floats  # the cost of ending at each node
    sources: Ints  # of each edge; edges are sorted by connector
    targets: Ints
    first_edges: Ints  # by connector


class Chart(NamedTuple):
    """The halves of a sentence's words, end to end: half `2 * word + side`."""

    owners: Ints
    stops: Floats
    sources: Ints
    targets: Ints
    first_edges: Ints
    node_starts: Ints
    edge_starts: Ints
    connectors: Ints  # [word, sense], or -1
    skips: Floats


class Searcher:
    def __init__(self, grammar: Grammar, length_weight: float = LENGTH_WEIGHT) -> None:
        self.grammar = grammar
        self.names = sorted(
            {sense.connector for senses in grammar.entries.values() for sense in senses}
        )
        self.numbers = {name: number for number, name in enumerate(self.names)}
        self._halves = Memo(self._half)
        buckets = [length_bucket(length) for length in range(MAX_WORDS)]
        unseen = [0.0] * (len(LENGTHS) + 1)
        costs = np.array([grammar.lengths.get(name, unseen) for name in self.names], np.float32)
        self._lengths = np.ascontiguousarray(costs[:, buckets] * np.float32(length_weight))
        roots = [grammar.roots.get(name[:-1], NEVER) for name in self.names]
        self._roots = np.array(roots, np.float32)

    def _half(self, key: tuple[str, int]) -> Half:
        senses, side = self.grammar.entries[key[0]], key[1]
        nodes: dict[tuple[int, Connectors], int] = {(s, ()): s for s in range(len(senses))}
        stops, edges = {}, []
        for s, sense in enumerate(senses):
            for connectors, cost in self.grammar.lists[sense.right if side else sense.left]:
                numbers = [self.numbers.get(name + "+-"[side], -1) for name in connectors]
                if -1 in numbers:
                    continue
                for k, number in enumerate(numbers):
                    if (s, connectors[: k + 1]) not in nodes:
                        edges.append((number, nodes[s, connectors[:k]], len(nodes)))
                        nodes[s, connectors[: k + 1]] = len(nodes)
                stops[nodes[s, connectors]] = cost + (0.0 if side else sense.cost)
        labels, sources, targets = np.array(sorted(edges), np.int32).reshape(-1, 3).T
        return Half(
            np.array([s for s, _ in nodes], np.int32),
            np.array([stops.get(node, NEVER) for node in range(len(nodes))], np.float32),
            sources,
            targets,
            np.searchsorted(labels, np.arange(len(self.names) + 1)),
        )

    def parse(
        self, tokens: Sequence[str], classes: str, max_nulls: int = MAX_NULLS
    ) -> Linkage | None:
        """None if more tokens would be left unlinked, or if the sentence is too long."""
        kept = [i for i, tag in enumerate(classes) if tag != c.PUNCTUATION]
        if not 0 < len(kept) <= MAX_WORDS:
            return None
        keys = [self.grammar.key(c.spelling(tokens[i]), classes[i]) for i in kept]
        if not all(key in self.grammar.entries for key in keys):
            return None
        cost, heads, connectors = _search(
            self._chart(keys, [classes[i] for i in kept]), self._lengths, self._roots
        )
        links, nulls, last = [], [], WALL
        attached = {
            kept[k]: (h, n)
            for k, (h, n) in enumerate(zip(heads.tolist(), connectors.tolist(), strict=True))
            if n >= 0
        }
        for i, tag in enumerate(classes):
            if i in attached:
                head, last = kept[attached[i][0]] if attached[i][0] >= 0 else WALL, i
                links.append(Link(min(head, i), max(head, i), self.names[attached[i][1]][:-1]))
            elif tag in c.PUNCTUATION + c.COMMA:
                links.append(Link(last, i, PUNCTUATION_LINK))
            else:
                nulls.append(i)
        if cost >= NEVER or len(nulls) > max_nulls:
            return None
        return Linkage(tuple(sorted(links)), tuple(nulls), round(cost - NULL_COST * len(nulls), 2))

    def _chart(self, keys: list[str], classes: list[str]) -> Chart:
        halves = [self._halves[key, side] for key in keys for side in (0, 1)]
        entries = [self.grammar.entries[key] for key in keys]
        connectors = np.full((len(keys), max(map(len, entries))), -1, np.int32)
        for row, senses in zip(connectors, entries, strict=True):
            row[: len(senses)] = [self.numbers[sense.connector] for sense in senses]
        owners, stops, sources, targets, first_edges = zip(*halves, strict=True)
        return Chart(
            np.concatenate(owners),
            np.concatenate(stops),
            np.concatenate(sources),
            np.concatenate(targets),
            np.stack(first_edges),
            offsets(np.array(list(map(len, owners)))),
            offsets(np.array(list(map(len, sources)))),
            connectors,
            np.array(
                [LOOSE_COMMA_COST if tag == c.COMMA else NULL_COST for tag in classes], np.float32
            ),
        )


@kernel
def _link(
    chart: Chart,
    half: int,
    word: int,
    reached: Floats,
    closed: Floats,
    lengths: Floats,
    pending: list[tuple[float, int, int, int, int, int]],
) -> None:
    """Add each way for the half to link to `word`, with the best split between the two."""
    head, step, base = half // 2, 2 * (half % 2) - 1, chart.node_starts[half]
    near = closed[2 * word + 1 - half % 2]
    for sense, connector in enumerate(chart.connectors[word]):
        if connector < 0:
            break
        for edge in range(
            chart.first_edges[half, connector], chart.first_edges[half, connector + 1]
        ):
            source = chart.sources[chart.edge_starts[half] + edge]
            best, split = NEVER, head
            for k in range(head, word, step):
                if reached[k, base + source] + near[k + step, sense] < best:
                    best, split = reached[k, base + source] + near[k + step, sense], k
            if best < NEVER:
                target = np.int64(chart.targets[chart.edge_starts[half] + edge])
                cost = best + lengths[connector, abs(word - head)]
                pending.append((cost, word, sense, split, int(np.int64(source)), int(target)))


@kernel
def _search(chart: Chart, lengths: Floats, roots: Floats) -> tuple[float, Ints, Ints]:
    """The cost, and each word's head and connector. An unlinked word has connector -1."""
    n, most = chart.connectors.shape
    # reached[far end, node]: the cost of a half up to there. How: a dependent, its sense, the
    # split before it and the node before; or -1, where the far end is skipped.
    reached = np.full((n, len(chart.owners)), NEVER, np.float32)
    how = np.empty((n, len(chart.owners), 4), np.int16)
    # closed[half, far end, sense]: the cost of a finished half, and its last node.
    closed = np.full((2 * n, n, most), NEVER, np.float32)
    last = np.zeros((2 * n, n, most), np.int16)
    # pending[half]: links to a dependent whose far side is still to be chosen.
    pending = [[(0.0, 0, 0, 0, 0, 0)][:0] for _ in range(2 * n)]
    for width in range(n):
        for half in range(2 * n):
            head, step = half // 2, 2 * (half % 2) - 1
            end, base = head + step * width, chart.node_starts[half]
            if not 0 <= end < n:
                continue
            if width == 0:
                reached[end, base : base + (chart.connectors[head] >= 0).sum()] = 0
            else:
                for node in range(base, chart.node_starts[half + 1]):
                    if reached[end - step, node] < NEVER:
                        reached[end, node] = reached[end - step, node] + chart.skips[end]
                        how[end, node, 0] = -1
                _link(chart, half, end, reached, closed, lengths, pending[half])
                for cost, word, sense, split, source, target in pending[half]:
                    cost += closed[2 * word + half % 2, end, sense]
                    if cost < reached[end, base + target]:
                        reached[end, base + target] = cost
                        how[end, base + target, 0], how[end, base + target, 1] = word, sense
                        how[end, base + target, 2], how[end, base + target, 3] = split, source
            for node in range(base, chart.node_starts[half + 1]):
                cost, sense = reached[end, node] + chart.stops[node], chart.owners[node]
                if cost < closed[half, end, sense]:
                    closed[half, end, sense], last[half, end, sense] = cost, node - base

    best, root, root_sense = NEVER, 0, 0
    for word in range(n):
        for sense in range(most):
            if chart.connectors[word, sense] >= 0:
                total = closed[2 * word, 0, sense] + closed[2 * word + 1, n - 1, sense]
                if total + roots[chart.connectors[word, sense]] < best:
                    best, root, root_sense = (
                        total + roots[chart.connectors[word, sense]],
                        word,
                        sense,
                    )
    heads, connectors = np.full(n, -1, np.int64), np.full(n, -1, np.int64)
    if best >= NEVER:
        return best, heads, connectors
    connectors[root] = chart.connectors[root, root_sense]
    waiting = [(2 * root, 0, root_sense), (2 * root + 1, n - 1, root_sense)]
    while waiting:
        half, end, sense = waiting.pop()
        node, step = int(np.int64(last[half, end, sense])), 2 * (half % 2) - 1
        while end != half // 2:
            way = how[end, chart.node_starts[half] + node].astype(np.int64)
            word, sense, split, before = way[0], way[1], way[2], way[3]
            if word < 0:
                end -= step
                continue
            heads[word], connectors[word] = half // 2, chart.connectors[word, sense]
            waiting.append((2 * word + half % 2, end, sense))
            waiting.append((2 * word + 1 - half % 2, split + step, sense))
            end, node = split, before
    return best, heads, connectors
