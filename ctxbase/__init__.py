"""A Clipper/xBase interpreter."""
