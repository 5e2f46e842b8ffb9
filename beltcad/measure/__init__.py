"""From any B-rep to contacts, grooves and mass. Nothing here sees the dimensions that made the shape."""
