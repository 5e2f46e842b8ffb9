"""The pipelines behind the public functions and the commands."""
