"""Java's faults and warnings, as Python's."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from py4j.protocol import Py4JJavaError

# What a message quotes is the user's own text, and stays as it is.
_QUOTE_OR_FLAG = re.compile(r'"[^"]*"|(?<![\w/-])--([a-z]+(?:-[a-z]+)*)')


class InputError(ValueError):
    """A fault in the data or the options. Its message says what to do."""


class OdpWarning(UserWarning):
    """Something that a run noticed and went on with."""


def as_keywords(message: str) -> str:
    """Spells ``--event-value`` as ``event_value``."""
    message = re.sub(r" In a plan, --\S+ is the key \S+", "", message)
    return _QUOTE_OR_FLAG.sub(lambda found: f"`{found[1].replace('-', '_')}`" if found[1] else found[0], message)


@contextmanager
def input_errors(respell: Callable[[str], str] = str) -> Iterator[None]:
    """Raises Java's InputException as an InputError, with no Java trace."""
    try:
        yield
    except Py4JJavaError as failure:
        cause = failure.java_exception
        while cause is not None and cause.getClass().getName() != "odpscreen.error.InputException":
            cause = cause.getCause()
        if cause is None:
            raise
        raise InputError(respell(cause.getMessage())) from None


def warn(messages: Iterable[str]) -> None:
    """Blames the line that called this function's caller."""
    for message in messages:
        warnings.warn(message, OdpWarning, stacklevel=3)
