"""The command, the workbench, and all that reads files or inspects, builds and trains models."""
