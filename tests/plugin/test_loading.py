from qgis.core import QgsApplication

from noiseplanner.tests.support.running import CommandLine


def test_the_provider_goes_and_comes_back(qgis):
    registry = QgsApplication.processingRegistry()
    before = sorted(algorithm.id() for algorithm in registry.providerById("noiseplanner").algorithms())
    qgis.unload()
    assert registry.providerById("noiseplanner") is None
    qgis.initProcessing()
    assert sorted(algorithm.id() for algorithm in registry.providerById("noiseplanner").algorithms()) == before


def test_qgis_process_loads_the_plugin(tmp_path):
    done = CommandLine(tmp_path).link_checkout().call("list")
    assert done.returncode == 0
    assert "Noise Planner" in done.stdout
    assert "Traceback" not in done.stderr


def test_every_algorithm_module_loads(qgis):
    assert qgis.provider.warningMessage() == ""
