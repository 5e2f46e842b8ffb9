"""Closed-form geometry: the sizes of every part, its profile curves and the belt's path. Points are x + iy."""
