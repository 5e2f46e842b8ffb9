"""Design files: their models, their units, and reading and writing them."""
