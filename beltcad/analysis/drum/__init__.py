"""Drums whose curvature varies."""
