"""Finding link-grammar's C library, and the types of its functions."""

import ctypes
import ctypes.util
from collections.abc import Iterator
from ctypes import POINTER, c_bool, c_char_p, c_float, c_int, c_size_t, c_void_p
from functools import cache
from typing import Any

from ..errors import ReladjError

INSTALL = (
    "On Debian or Ubuntu: sudo apt-get install link-grammar link-grammar-dictionaries-en. "
    "On macOS: brew install link-grammar. On Windows, use WSL."
)
LIBRARIES = (
    "liblink-grammar.so.5",
    "liblink-grammar.5.dylib",
    "/opt/homebrew/lib/liblink-grammar.5.dylib",
    "/usr/local/lib/liblink-grammar.5.dylib",
)
_ERROR = 2  # lg_Error; a greater severity is a warning or a remark


class LinkGrammarMissingError(ReladjError):
    """The library or its English dictionary is not installed."""


class _Message(ctypes.Structure):
    _fields_ = (("severity", c_int), ("label", c_char_p), ("text", c_char_p))


_Handler = ctypes.CFUNCTYPE(None, POINTER(_Message), c_void_p)
_P = c_void_p
# The result's type, then the arguments'.
_SIGNATURES: dict[str, tuple[Any, ...]] = {
    "lg_error_set_handler": (_P, _P, _P),
    "lg_error_printall": (c_int, _Handler, _P),
    "lg_error_clearall": (c_int,),
    "dictionary_create_lang": (_P, c_char_p),
    "dictionary_delete": (None, _P),
    "dict_display_word_expr": (_P, _P, c_char_p, _P),
    "parse_options_create": (_P,),
    "parse_options_delete": (c_int, _P),
    "parse_options_set_verbosity": (None, _P, c_int),
    "parse_options_set_spell_guess": (None, _P, c_int),
    "parse_options_set_linkage_limit": (None, _P, c_int),
    "parse_options_set_max_null_count": (None, _P, c_int),
    "parse_options_set_max_parse_time": (None, _P, c_int),
    "parse_options_timer_expired": (c_bool, _P),
    "sentence_create": (_P, c_char_p, _P),
    "sentence_delete": (None, _P),
    "sentence_parse": (c_int, _P, _P),
    "sentence_num_linkages_found": (c_int, _P),
    "linkage_create": (_P, c_size_t, _P, _P),
    "linkage_delete": (None, _P),
    "linkage_disjunct_cost": (c_float, _P),
    "linkage_get_num_words": (c_size_t, _P),
    "linkage_get_num_links": (c_size_t, _P),
    "linkage_get_word": (c_char_p, _P, c_size_t),
    "linkage_get_word_char_start": (c_int, _P, c_size_t),
    "linkage_get_word_char_end": (c_int, _P, c_size_t),
    "linkage_get_disjunct_str": (c_char_p, _P, c_size_t),
    "linkage_get_link_lword": (c_size_t, _P, c_size_t),
    "linkage_get_link_rword": (c_size_t, _P, c_size_t),
    "linkage_get_link_label": (c_char_p, _P, c_size_t),
    "free": (None, _P),  # the C library's, as link-grammar sees it
}


def _candidates() -> Iterator[str]:
    yield from LIBRARIES
    if found := ctypes.util.find_library("link-grammar"):  # slow, so last
        yield found


@cache
def load() -> ctypes.CDLL:
    for candidate in _candidates():
        try:
            library = ctypes.CDLL(candidate)
            for name, (result, *arguments) in _SIGNATURES.items():
                function = getattr(library, name)
                function.restype, function.argtypes = result, arguments
        except (OSError, AttributeError):
            continue
        return library
    raise LinkGrammarMissingError(f"The link-grammar library (5.12) was not found. {INSTALL}")


def hold_messages(library: ctypes.CDLL) -> None:
    """With no handler the library queues its messages. Handler and queue belong to a thread."""
    library.lg_error_set_handler(None, None)
    library.lg_error_clearall()


def held_errors(library: ctypes.CDLL) -> str:
    texts: list[bytes] = []

    def keep(message: Any, _: object) -> None:
        if message.contents.severity <= _ERROR:
            texts.append(message.contents.text)

    library.lg_error_printall(_Handler(keep), None)
    return " ".join(b" ".join(texts).decode(errors="replace").split())
