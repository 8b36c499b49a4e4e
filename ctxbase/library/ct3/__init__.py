"""CA-Clipper Tools III, a module for each family."""
