"""Describes the public interface. On a release, `python tests/surface.py` prints surface.json."""

import dataclasses
import inspect
import json

import click

import hindi_g2p
import hindi_g2p.voices
from hindi_g2p._engine.locate import model_names
from hindi_g2p._tools.commands import cli
from hindi_g2p._tools.workbench.server import create_app


def _parameters(function):
    return [
        f"{each.name} {each.kind.name}"
        + ("" if each.default is each.empty else f" = {each.default!r}")
        for each in inspect.signature(function).parameters.values()
    ]


def _fields(kind):
    if dataclasses.is_dataclass(kind):
        return [field.name for field in dataclasses.fields(kind)]
    return list(getattr(kind, "_fields", ()))


def python_interface():
    """The parameters of each callable, and the fields of each record, in order."""
    found = {}
    for module in (hindi_g2p, hindi_g2p.voices):
        for name in module.__all__:
            value, name = getattr(module, name), f"{module.__name__}.{name}"
            if not inspect.isclass(value):
                found[name] = _parameters(value)
                continue
            found[name] = _parameters(value) if value is hindi_g2p.G2P else _fields(value)
            for attribute, member in vars(value).items():
                if not attribute.startswith("_") and attribute not in _fields(value):
                    is_method = inspect.isfunction(member)
                    found[f"{name}.{attribute}"] = _parameters(member) if is_method else []
    return found


def command_line():
    """The default and the choices of each flag."""
    found = {}
    for name, command in cli.commands.items():
        found[name] = [None, []]
        for option in command.params:
            if isinstance(option, click.Option):
                default = option.default if isinstance(option.default, str | int | float) else None
                for flag in (*option.opts, *option.secondary_opts):
                    choices = [str(each) for each in getattr(option.type, "choices", ())]
                    found[f"{name} {flag}"] = [default or None, choices]
    return found


def routes():
    rules = create_app().url_map.iter_rules()
    return sorted(f"{method} {each}" for each in rules for method in each.methods & {"GET", "POST"})


def rule_names(model):
    try:
        hindi_g2p.lattice("कमल", after="?", model=model)
    except hindi_g2p.G2PError as error:
        return str(error).split("its rules are ")[1].split(", ")


if __name__ == "__main__":
    parts = {
        "python": python_interface(),
        "flags": command_line(),
        "routes": {"all": routes()},
        "rules": {model: rule_names(model) for model in model_names()},
    }
    blocks = (
        f'"{name}": {{\n'
        + ",\n".join(f'  "{key}": {json.dumps(value)}' for key, value in part.items())
        + "\n}"
        for name, part in parts.items()
    )
    print("{" + ",\n".join(blocks) + "}")
