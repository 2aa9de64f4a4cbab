"""The compiled kernels against plain implementations."""

from collections import defaultdict
from itertools import product

import numpy as np
import pytest
from conftest import ROOT
from nltk.translate import AlignedSent, IBMModel1

from spacy_reladj.alignment import hmm
from spacy_reladj.alignment.aligner import Aligner
from spacy_reladj.alignment.links import Choices, symmetrise
from spacy_reladj.files.documents.bitext import read_bitext

PAIRS = [
    ([w.lower() for w in first], [w.lower() for w in second])
    for first, second in read_bitext(ROOT / "assets" / "demo" / "bitext.txt")
]


def plain_ibm(pairs, first_stage, second_stage=0):
    t, a = defaultdict(lambda: 1.0), defaultdict(lambda: 1.0)
    for step in range(first_stage + second_stage):
        words, places = (
            defaultdict(lambda: defaultdict(float)),
            defaultdict(lambda: defaultdict(float)),
        )
        for given, generated in pairs:
            for j, word in enumerate(generated):
                place = j, len(given), len(generated)
                weights = [t[e, word] * a[place, i] for i, e in enumerate([*given, None])]
                for i, e in enumerate([*given, None]):
                    words[e][word] += weights[i] / sum(weights)
                    places[place][i] += weights[i] / sum(weights)
        t = {(e, f): n / sum(row.values()) for e, row in words.items() for f, n in row.items()}
        if step >= first_stage:
            a = {(p, i): n / sum(row.values()) for p, row in places.items() for i, n in row.items()}
    return t, a


@pytest.mark.parametrize(("model", "stages"), [("ibm1", (4,)), ("ibm2", (4, 4))])
def test_ibm_models_match_a_plain_implementation(model, stages):
    aligner, directions = Aligner.train(PAIRS, model, iterations=4)
    for reverse, pairs in ((False, PAIRS), (True, [pair[::-1] for pair in PAIRS])):
        t, a = plain_ibm(pairs, *stages)
        for (given, word), expected in t.items():
            if given is not None:
                words = (word, given) if reverse else (given, word)
                assert aligner.probability(*words, reverse=reverse) == pytest.approx(
                    expected, abs=1e-4
                )
        viterbi = directions.alignment("reverse" if reverse else "forward")
        for (given, generated), links in zip(pairs, viterbi, strict=True):
            for link in links:
                j, place = link[not reverse], (link[not reverse], len(given), len(generated))
                chance = [
                    a[place, i] if model == "ibm2" else 1 / (len(given) + 1)
                    for i in range(len(given))
                ]
                masses = [t[e, generated[j]] * chance[i] for i, e in enumerate(given)]
                assert link.mass == pytest.approx(max(masses), abs=1e-4) == masses[link[reverse]]


def test_ibm1_matches_nltk():
    # NLTK normalises a word that is twice in a sentence over both of its occurrences.
    pairs = [(first, second) for first, second in PAIRS if len(set(second)) == len(second)]
    theirs = IBMModel1([AlignedSent(second, first) for first, second in pairs], 5).translation_table
    ours, _ = Aligner.train(pairs, "ibm1", iterations=5)
    for first, second in pairs:
        for e, f in product(first, second):
            assert ours.probability(e, f) == pytest.approx(theirs[f][e], abs=1e-4)


def plain_moves(weights, origin, states):
    buckets = [min(max(state - origin, -hmm.REACH), hmm.REACH) for state in range(states)]
    row = np.array([weights[b + hmm.REACH] / buckets.count(b) for b in buckets])
    return row / row.sum()


@pytest.mark.parametrize(("states", "steps"), [(1, 1), (3, 4), (10, 3)])
def test_hmm_posteriors_match_a_sum_over_every_path(states, steps):
    random = np.random.default_rng(0)
    emit, empty = random.random((steps, states)), random.random(steps) / 4
    jumps, classes = random.random((4, hmm.WIDTH)), random.integers(2, 4, states)
    moves = [plain_moves(jumps[c], i, states) for i, c in enumerate(classes)]
    start, end = (
        plain_moves(jumps[hmm.START], -1, states),
        plain_moves(jumps[hmm.END], states, states),
    )
    expected, expected_jumps, total = np.zeros((steps, states)), np.zeros((4, hmm.WIDTH)), 0.0
    for path, real in product(product(range(states), repeat=steps), product((0, 1), repeat=steps)):
        weight = start[path[0]] * end[path[-1]]
        for j, i in enumerate(path):
            stays = not j or i == path[j - 1]
            weight *= (
                emit[j, i] * (moves[path[j - 1]][i] if j else 1) if real[j] else empty[j] * stays
            )
        total += weight
        for j in np.flatnonzero(real):
            expected[j, path[j]] += weight
            if j:
                jump = np.clip(path[j] - path[j - 1], -hmm.REACH, hmm.REACH)
                expected_jumps[classes[path[j - 1]], jump + hmm.REACH] += weight

    table, counts = (
        np.zeros((steps, hmm.padded(states)), np.float32),
        np.zeros((4, hmm.WIDTH), np.int64),
    )
    table[:, :states] = emit
    arguments = empty.astype(np.float32), classes.astype(np.int32), jumps.astype(np.float32)
    hmm.posteriors(table, *arguments, counts, hmm.scratch(10))
    assert np.allclose(table[:, :states], expected / total, atol=1e-5)
    assert np.allclose(counts[2:] / hmm.SCALE, expected_jumps[2:] / total, atol=1e-5)


@pytest.mark.parametrize("model", ["hmm", "ibm1", "ibm2"])
def test_any_number_of_threads_gives_the_same_bits(model):
    (one, links), (three, others) = (Aligner.train(PAIRS * 130, model, threads=n) for n in (1, 3))
    assert np.array_equal(one.tables.translations, three.tables.translations)
    assert list(links.alignment()) == list(others.alignment())


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("intersection", "0-0"),
        ("union", "0-0 0-1 1-1 3-4 4-0"),
        ("grow-diag-final-and", "0-0 0-1 1-1 3-4"),
        ("forward", "0-0 0-1 3-4"),
        ("reverse", "0-0 1-1 4-0"),
        ("posterior", "0-0 1-1"),
    ],
)
def test_symmetrisations(name, expected):
    def choices(positions, masses):
        return Choices(
            np.array(positions, np.int16), np.array(masses, np.float32), np.array([0, 5])
        )

    forward = choices([0, 0, -1, -1, 3], [0.9, 0.1, 0, 0, 0.1])
    reverse = choices([0, 1, -1, -1, 0], [0.9, 0.5, 0, 0, 0.1])
    assert list(symmetrise(forward, reverse, name).lines()) == [expected]
