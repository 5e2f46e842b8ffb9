"""Three-roller drives."""
