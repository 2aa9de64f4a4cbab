"""Saving and loading network weights."""

from pathlib import Path
from typing import Any

from thinc.api import Model, use_ops

from ..files.storage.text import read_raw
from ..files.storage.versioned import pack, plain_data, unpack
from .network import Inputs, build_network

KIND, VERSION = "network weights", 1


def network_to_bytes(network: Model[Inputs, Any]) -> bytes:
    embed = network.get_ref("embed")
    shape = {"width": embed.get_dim("nO"), "rows": embed.get_dim("nV")}
    return pack(KIND, VERSION, {**shape, "weights": network.to_bytes()})


def load_network(path: Path) -> Model[Inputs, Any]:
    # The networks are too small to gain from a GPU.
    with unpack(KIND, VERSION, read_raw(path), path) as stored, use_ops("numpy"):
        plain_data(stored["weights"])  # refuses what would exhaust memory in Thinc's reader
        return build_network(stored["width"], stored["rows"]).from_bytes(stored["weights"])
