"""The version, which is kept here because the package is installed under two names."""

VERSION = "0.3.0"
