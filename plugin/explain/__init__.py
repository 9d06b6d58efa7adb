"""“Explain this point”: the map tool, its calculation and its panel."""
