"""One schema per input layer, one family of layers per file."""
