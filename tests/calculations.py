"""Every calculation in the package, found by looking, so that a test on all of them covers a new one too."""

import functools
import importlib
import inspect
import pkgutil

import betonkit as bk


@functools.cache
def calculations():
    """By name: the functions that take named arguments and return a `Sheet`, in `members`, or public, or in a lesson's `calc`."""
    found = {f"Column.{name}": getattr(bk.Column, name) for name in ("__init__", "at", "check", "diagram")}
    for package in ("betonkit.members", "betonkit.lessons"):
        for entry in pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}."):
            if ".figures" in entry.name:
                continue
            shared = package == "betonkit.members" or ".calc" in entry.name
            for name, function in inspect.getmembers(importlib.import_module(entry.name), inspect.isfunction):
                if function.__module__ != entry.name or name.startswith("_"):
                    continue
                signature = inspect.signature(function)
                kinds = [parameter.kind for parameter in signature.parameters.values()]
                named = kinds[:1] == [inspect.Parameter.KEYWORD_ONLY]
                gives_sheet = signature.return_annotation in (bk.Sheet, "Sheet")
                if named and gives_sheet and (shared or hasattr(function, "__wrapped__")):
                    assert name not in found, name
                    found[name] = function
    return found


def parameters(function):
    return {name: x for name, x in inspect.signature(function).parameters.items() if x.kind is x.KEYWORD_ONLY}


def defaults(function):
    return {name for name, parameter in parameters(function).items() if parameter.default is not parameter.empty}
