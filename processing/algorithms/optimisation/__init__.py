"""Algorithms that search for the cheapest remedy: sized walls, and a plan of measures.

May import, of the packages beside it: parameters, traffic.
"""
