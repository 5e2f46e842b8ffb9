"""CadQuery solids from plans."""
