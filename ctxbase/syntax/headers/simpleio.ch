// All output is plain already, so this header has nothing to change.
