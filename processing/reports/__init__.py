"""The report, the printed maps and the wording of stipulations.

May import, of the packages beside it: acoustics, exchange, layers.
"""
