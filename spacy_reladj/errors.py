"""Errors that a user can act on. The command line prints them without a traceback."""


class ReladjError(ValueError):
    """Base class of every error caused by input or set-up."""


class UnsupportedLanguageError(ReladjError):
    """A language or language pair has no rules."""


class MissingComponentError(ReladjError):
    """A component ran before one that it depends on."""


class UnknownMethodError(ReladjError):
    """A method was selected by a name that does not exist."""


class InputError(ReladjError):
    """A file is missing, unreadable or malformed."""


class OutputError(ReladjError):
    """A result could not be written."""


class ReladjWarning(UserWarning):
    """Input that was accepted but is probably not what the user meant."""
