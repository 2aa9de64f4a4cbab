"""The two Thinc models train."""

import json
import runpy

import numpy as np
import pytest
import spacy
from conftest import ROOT
from spacy.cli.evaluate import evaluate
from spacy.cli.train import train
from spacy.tokens import DocBin
from spacy.training import Example

from spacy_reladj.errors import ReladjError
from spacy_reladj.models.fit import Choice, choice_probabilities, fit
from spacy_reladj.models.network import Row, encode, features_of, logits


def house_style(nlp):
    """Annotations that the shipped weights disagree with: here, "rapide" is relational."""
    for noun in ("train", "service", "courrier", "réseau", "bus", "calcul") * 10:
        doc = nlp.make_doc(f"Le {noun} rapide est très lent.")
        doc.spans["reladj"] = [doc[2:3]]
        yield doc


def test_spacy_train_and_evaluate(tmp_path):
    data = tmp_path / "data.spacy"
    DocBin(docs=house_style(spacy.blank("fr"))).to_disk(data)
    overrides = {"paths.train": str(data), "paths.dev": str(data), "training.max_epochs": 60}
    train(ROOT / "configs" / "tagger.cfg", tmp_path, overrides=overrides)
    evaluate(str(tmp_path / "model-last"), data, tmp_path / "scores.json")
    assert json.loads((tmp_path / "scores.json").read_text())["reladj_f"] == 1.0

    untrained = spacy.blank("fr")
    untrained.add_pipe("reladj_tagger")
    examples = [Example(untrained.make_doc(doc.text), doc) for doc in house_style(untrained)]
    assert untrained.evaluate(examples)["reladj_f"] == 0.0


def test_the_attribute_serves_as_gold_too(nlp):
    reference = nlp("Le système nerveux et le cancer pulmonaire.")
    reference[2]._.is_reladj = False
    scores = nlp.evaluate([Example(nlp.make_doc(reference.text), reference)])
    assert (scores["reladj_p"], scores["reladj_r"]) == (0.5, 1.0)


def test_a_model_of_another_shape_must_be_initialized():
    nlp = spacy.blank("fr")
    nlp.add_pipe("reladj_tagger", config={"model": {"width": 4}})
    with pytest.raises(ReladjError, match="initialize"):
        nlp("le cancer pulmonaire")
    nlp.initialize()
    assert nlp("le cancer pulmonaire")[2]._.is_reladj


def test_the_ranker_learns_calibrated_choices_and_abstention():
    config = spacy.util.load_config(ROOT / "configs" / "ranker.cfg")
    network = spacy.registry.resolve({"model": config["model"]})["model"]
    strong, weak = Row({"strong": 1.0}, ("",)), Row({"weak": 1.0}, ("",))
    choices = [Choice([weak, strong], [False, i % 4 > 0]) for i in range(2000)]
    fit(network, choices, **{**config["training"], "weight_decay": 0.0})
    scores = logits(network, [weak, strong])
    assert choice_probabilities(scores) == pytest.approx([0, 0.75], abs=0.03)
    layered = network.predict(encode([weak, strong], features_of(network)))
    assert np.allclose(layered[:, 0], scores, atol=1e-4)


def test_an_evaluation_stops_at_an_item_that_was_trained_on():
    check_disjoint = runpy.run_path(str(ROOT / "scripts" / "gold.py"))["check_disjoint"]
    check_disjoint("list", ["rénal"], ["hépatique"])
    with pytest.raises(SystemExit, match="list: 1 scored.*'rénal'"):
        check_disjoint("list", ["Rénal", "solaire"], ["rénal"])
