import hashlib
import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from spacy_reladj.errors import InputError
from spacy_reladj.files.dictionaries import downloads
from spacy_reladj.files.dictionaries.downloads import Pin, cache_file, downloaded_entries, read_pins
from spacy_reladj.files.dictionaries.wiktionary import LAYOUTS
from spacy_reladj.files.storage import fetch

FILES = {
    "ding": """# Written for this test
rein {m} [anatomy] :: kidney (an organ (paired), of the body); loin
rénale {adj} :: feminine form of rénal
éolien {adj} :: Of, or relating to, the wind
souffler {vi} :: to blow, to puff or pant
pale {f} :: a blade, the long flat part of a rotor, propeller or oar
-ite {suffix} :: inflammation
""".encode(),
    "euradic": b"rein;S;TR-FR-EN;kidney;S;\nparc marin;S;TR-FR-EN;marine park (sea);S;\n"
    b"mot;S;TR-FR-EN;{{trad;S;\n",
}
ENTRIES = [
    ("rein", "kidney", "NOUN"), ("rein", "loin", "NOUN"), ("souffler", "blow", "VERB"),
    ("souffler", "puff", "VERB"), ("souffler", "pant", "VERB"), ("pale", "blade", "NOUN"),
    ("parc marin", "marine park", "NOUN"),
]  # fmt: skip


class Mirror(BaseHTTPRequestHandler):
    """The folder in the address says what goes wrong with the second file."""

    def do_GET(self):
        _, fault, name = self.path.split("/")
        data, fault = FILES[name], fault if name == "euradic" else ""
        self.server.requests.append(self.path)
        if fault.startswith("once-"):
            fault = fault[5:] if self.server.requests.count(self.path) == 1 else ""
        if fault == "dropped":
            return
        if fault == "silent":
            self.server.finished.wait(10)
            return
        self.send_response({"missing": 404, "busy": 503}.get(fault, 200))
        if fault != "unsized":
            self.send_header("Content-Length", str(2**40 if fault == "huge" else len(data)))
        self.end_headers()
        self.wfile.write({"cut": data[:20], "corrupt": data.upper()}.get(fault, data))

    def log_message(self, *_):
        pass


@pytest.fixture
def mirror(monkeypatch, tmp_path):
    server = ThreadingHTTPServer(("127.0.0.1", 0), Mirror)
    server.finished, url = threading.Event(), f"http://127.0.0.1:{server.server_port}"
    server.requests = Mirror.requests = []
    threading.Thread(target=server.serve_forever, args=(0.01,)).start()
    pins = [
        Pin(name, name, f"{url}/good/{name}", hashlib.sha256(data).hexdigest(), "Testers", "CC0")
        for name, data in FILES.items()
    ]
    monkeypatch.setattr(downloads, "_pins_of", lambda lang: [] if lang == "en" else pins)
    monkeypatch.setenv("RELADJ_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(fetch, "RETRY_SECONDS", (0, 0))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    yield url
    server.finished.set()
    server.shutdown()
    server.server_close()


def test_download_and_remove(mirror, reladj):
    assert downloaded_entries("fr", "en") == []
    assert "Testers. Licence: CC0" in reladj("download", "fr-en").err
    assert [entry[:3] for entry in downloaded_entries("fr", "en")] == ENTRIES
    assert "Removed" in reladj("download", "fr-en", "--remove").err
    assert downloaded_entries("fr", "en") == []
    assert "Nothing" in reladj("download", "fr-en", "--remove").err


def test_a_folder_as_mirror(mirror, reladj, write, tmp_path):
    assert "No such file" in reladj("download", "fr-en", "--base-url", tmp_path, code=1).err
    for name, data in FILES.items():
        write(name, data)
    for base in (tmp_path, tmp_path.as_uri()):
        assert "7 entries" in reladj("download", "fr-en", "--base-url", base).err


@pytest.mark.parametrize(
    ("fault", "cause"),
    [("cut", "cut off"), ("corrupt", "checksum"), ("missing", "404"), ("huge", "over the limit")],
)
def test_a_failure_leaves_the_cache_whole(mirror, reladj, fault, cause):
    reladj("download", "fr-en")
    path = cache_file("fr", "en")
    before = path.read_bytes()
    assert cause in reladj("download", "fr-en", "--base-url", f"{mirror}/{fault}/", code=1).err
    assert (path.read_bytes(), list(path.parent.iterdir())) == (before, [path])


@pytest.mark.parametrize("fault", ["cut", "busy", "dropped"])
def test_a_passing_failure_is_tried_again(mirror, reladj, fault):
    assert "7 entries" in reladj("download", "fr-en", "--base-url", f"{mirror}/once-{fault}").err


@pytest.mark.parametrize(("fault", "tries"), [("busy", 3), ("missing", 1), ("corrupt", 1)])
def test_tries_are_bounded(mirror, reladj, fault, tries):
    reladj("download", "fr-en", "--base-url", f"{mirror}/{fault}", code=1)
    assert Mirror.requests.count(f"/{fault}/euradic") == tries


def test_limits_of_size_and_time(mirror, monkeypatch, write):
    kept = write("kept", "earlier")
    with pytest.raises(InputError, match="over the limit"):
        fetch.fetch(f"{mirror}/unsized/euradic", "", kept, max_bytes=10)
    monkeypatch.setattr(fetch, "TOTAL_SECONDS", -1)
    with pytest.raises(InputError, match="took over"):
        fetch.fetch(f"{mirror}/good/euradic", "", kept)
    monkeypatch.setattr(fetch, "SILENCE_SECONDS", 0.1)
    with pytest.raises(InputError, match="timed out"):
        fetch.fetch(f"{mirror}/silent/euradic", "", kept)
    assert kept.read_text() == "earlier"


def test_a_cache_that_cannot_be_used(mirror, reladj):
    reladj("download", "fr-en")
    path = cache_file("fr", "en")
    whole = path.read_bytes()
    for content in (whole[:-3], b"", whole.replace(b"format 1", b"format 9")):
        path.write_bytes(content)
        with pytest.raises(InputError, match="reladj download fr-en"):
            downloaded_entries("fr", "en")


def test_pins(reladj):
    assert len(read_pins("it", "fr")) == 3
    for pin in read_pins("it", "fr"):
        assert re.fullmatch(rf"https://.*/[0-9a-f]{{40}}/.*{pin.file}", pin.url)
        assert len(pin.sha256) == 64 and pin.layout in LAYOUTS and "CC BY-SA" in pin.licence
    assert "Use two of en, fr, it" in reladj("download", "fr-xx", code=1).err


def test_one_download_serves_both_directions(reladj, mirror):
    reladj("download", "en-fr")
    assert [entry[:3] for entry in downloaded_entries("fr", "en")] == ENTRIES
    assert downloaded_entries("en", "fr")[0][:3] == ("kidney", "rein", "NOUN")
    assert "Removed" in reladj("download", "fr-en", "--remove").err
    assert not downloaded_entries("en", "fr")


def test_a_pair_without_english_goes_through_it(reladj, monkeypatch, write, tmp_path):
    italian = b"""kidney {n} (an organ) :: rene {m}
blade {n} /bleid/ (of a knife) :: lama {f}, pala {f}, filo {m}, foglia {f}
blow {v} :: soffiare
blow {n} (a strike) SEE: stroke ::
"""
    files = {"fr": ("ding", FILES["ding"]), "it": ("ding-from-english", italian)}

    def pins(lang):
        layout, data = files[lang]
        return [Pin(lang, layout, str(write(lang, data)), hashlib.sha256(data).hexdigest(), "", "")]

    monkeypatch.setattr(downloads, "_pins_of", pins)
    monkeypatch.setenv("RELADJ_CACHE", str(tmp_path / "cache"))
    reladj("download", "it-fr")
    found = {entry[:2] for entry in downloaded_entries("it", "fr")}
    assert found == {("rene", "rein"), ("soffiare", "souffler"), ("pala", "pale")}
