"""The one error, and the one warning, that users see."""


class InputError(Exception):
    """Input that cannot be used. The message names the place, the cause and the remedy."""


class InputWarning(UserWarning):
    """Input that is used but doubtful, or a part of it that is left out. Only `api` issues it."""
