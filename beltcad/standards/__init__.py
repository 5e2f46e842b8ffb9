"""Catalogue data as packaged tables that name their source, and typed look-ups into them."""
