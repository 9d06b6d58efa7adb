"""Noise Planner: noise maps, ratings and contingents for QGIS."""


def classFactory(iface: object) -> object:
    """QGIS's entry point. The import waits until here, since the engine is also used without QGIS."""
    from .plugin.plugin import NoisePlannerPlugin

    return NoisePlannerPlugin(iface)
