"""The noise model: one GeoPackage with all input layers."""
