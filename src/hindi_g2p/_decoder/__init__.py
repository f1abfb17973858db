"""Shortest paths over flat tables, with no need for OpenFst."""
