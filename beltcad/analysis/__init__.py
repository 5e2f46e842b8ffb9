"""Sizing a design, and judging it from a survey of its geometry."""
