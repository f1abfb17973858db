"""The workbench: a local web page and its JSON API."""
