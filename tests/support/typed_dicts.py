"""Checks a value against a type annotation, exactly: no key may be missing, and none extra."""

from types import UnionType
from typing import Literal, Union, get_args, get_origin, get_type_hints, is_typeddict


def mismatches(value, kind, where="result"):
    """A line for each place where `value` is not of the type `kind`."""
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        found = [mismatches(value, each, where) for each in arguments]
        return min(found, key=len)
    if is_typeddict(kind) and type(value) is dict:
        hints = get_type_hints(kind)
        wrong = [f"{where} lacks {key}" for key in kind.__required_keys__ - value.keys()]
        wrong += [f"{where} has the extra key {key}" for key in value.keys() - hints.keys()]
        parts = [(value[key], hints[key], f"{where}.{key}") for key in value if key in hints]
    elif origin is list and type(value) is list:
        wrong, parts = [], [(item, arguments[0], f"{where}[]") for item in value]
    elif origin is dict and type(value) is dict:
        wrong, parts = [], [(key, arguments[0], f"a key of {where}") for key in value]
        parts += [(item, arguments[1], f"{where}.{key}") for key, item in value.items()]
    elif origin is Literal:
        return [] if value in arguments else [f"{where} is {value!r}"]
    else:
        fits = isinstance(value, float) if kind is float else type(value) is kind
        return [] if fits else [f"{where} is {type(value).__name__}"]
    return wrong + [line for part in parts for line in mismatches(*part)]
