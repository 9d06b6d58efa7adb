"""One thin algorithm per file: parameters in, engine call, sinks out."""
