"""Between protobuf's enums and optional fields, and Python's strings and None."""

from __future__ import annotations

from typing import Any

from google.protobuf.message import Message


def optional(message: Message, field: str) -> Any:
    """A field's value, or None if it is absent."""
    return getattr(message, field) if message.HasField(field) else None


def word(enum: Any, number: int) -> Any:
    """An enum's value in lower case and without its prefix: None if unset, "unknown" if newer."""
    return _words(enum).get(number, "unknown") if number else None


def number(enum: Any, option: str, value: str | None) -> Any:
    """The reverse of `word`, for the value of an option."""
    numbers = {name: number for number, name in _words(enum).items()}
    if value is not None and value not in numbers:
        raise ValueError(f"{option} must be one of {', '.join(numbers)}, and is {value!r}.")
    return 0 if value is None else numbers[value]


def _words(enum: Any) -> dict[int, str]:
    prefix = enum.Name(0).removesuffix("UNSPECIFIED")
    return {number: name.removeprefix(prefix).lower() for name, number in enum.items() if number}
