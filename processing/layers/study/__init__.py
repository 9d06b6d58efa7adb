"""The study that a noise model stores: variants, calculations and results, and whether these are up to date.

May import, of the packages beside it: model, optimisation, schemas.
"""
