"""Belt drives."""
