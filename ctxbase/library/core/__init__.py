"""The functions of Clipper and Harbour themselves, a module for each family."""
