"""The noise model: one GeoPackage with all input layers.

May import, of the packages beside it: measurements, mitigation, optimisation, schemas, styles, traffic.
"""
