"""The Processing algorithms, a folder for each group of the toolbox. They are thin: read, call the engine, write.

May import, of the packages beside it: acoustics, exchange, layers, reports.
"""
