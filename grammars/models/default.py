"""The default model, which is the Bell Labs cascade."""

from grammars.models.bell import STAGES

__all__ = ["STAGES"]
