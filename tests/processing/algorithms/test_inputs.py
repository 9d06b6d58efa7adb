import threading

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject, QgsVectorLayer

from noiseplanner.processing.layers.model.noise_model import NoiseModel
from noiseplanner.tests.support.layers import point
from noiseplanner.tests.support.noise_models import draw, table
from noiseplanner.tests.support.running import run


def test_the_projects_layers_are_searched_on_the_main_thread_only(qgis, tmp_path, monkeypatch):
    model, project = tmp_path / "a.gpkg", QgsProject.instance()
    run("newmodel", ADD_LAYERS=False, OUTPUT=str(model))
    draw(model, "point_sources", point(0, 0), lw=90, height=2)
    draw(model, "receivers", point(50, 0))
    layers = {key: project.addMapLayer(QgsVectorLayer(table(model, key))) for key in ("point_sources", "receivers")}
    threads, results, shown = set(), [], NoiseModel.shown
    monkeypatch.setattr(NoiseModel, "shown", lambda *given: threads.add(threading.current_thread()) or shown(*given))
    parameters = {"OUTPUT": str(tmp_path / "b.gpkg"), **{key.upper(): layer.id() for key, layer in layers.items()}}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("noiseplanner:receiverlevels")
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)
    assert algorithm.prepare(parameters, context, feedback)
    worker = threading.Thread(target=lambda: results.append(algorithm.runPrepared(parameters, context, feedback)))
    worker.start()
    worker.join()
    algorithm.postProcess(context, feedback)
    assert results[0]["OUTPUT"] == parameters["OUTPUT"]
    assert threads == {threading.main_thread()}
