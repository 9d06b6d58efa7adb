"""What every algorithm of the provider must do, whoever adds one."""

import re

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)

from noiseplanner.processing.layers import compat
from noiseplanner.scripts.harness.desktop import in_desktop
from noiseplanner.tests.support.running import CommandLine

DATA = ("source", "vector", "raster", "multilayer", "file")
WITHOUT_DEFAULT = {("noisegrid", "EXTENT"), ("trafficgrid", "EXTENT")}


@pytest.fixture
def algorithms(qgis):
    assert qgis.provider.warningMessage() == ""
    assert len(qgis.provider.algorithms()) >= 40
    return qgis.provider.algorithms()


def test_each_has_a_name_a_group_and_help(algorithms):
    assert len({each.displayName() for each in algorithms}) == len(algorithms)
    for each in algorithms:
        assert re.fullmatch("[a-z]+", each.name())
        assert each.displayName() and each.group() and each.groupId(), each.name()
        assert len(each.shortHelpString()) > 100, each.name()
        titles = [parameter.description() for parameter in each.parameterDefinitions()]
        assert all(titles), each.name()


def test_no_dialog_has_two_inputs_of_one_title(algorithms):
    for each in algorithms:
        titles = [parameter.description() for parameter in each.parameterDefinitions() if not parameter.isDestination()]
        assert len(set(titles)) == len(titles), each.name()


def test_each_creates_a_fresh_instance(algorithms):
    for each in algorithms:
        fresh = each.create()
        assert fresh is not each and type(fresh) is type(each)
        assert [p.toVariantMap() for p in fresh.parameterDefinitions()] == [
            p.toVariantMap() for p in each.parameterDefinitions()
        ]


def test_every_setting_has_an_acceptable_default(algorithms):
    for each in algorithms:
        for parameter in each.parameterDefinitions():
            place, default = (each.name(), parameter.name()), compat.python_value(parameter.defaultValue())
            assert re.fullmatch("[A-Z][A-Z0-9_]*", parameter.name()), place
            if default is not None:
                assert parameter.checkValueIsAcceptable(default), place
            elif not (parameter.isDestination() or parameter.type() in DATA or place in WITHOUT_DEFAULT):
                assert parameter.flags() & compat.FLAG_OPTIONAL, place


def test_every_destination_is_a_declared_output(algorithms):
    for each in algorithms:
        destinations = {parameter.name() for parameter in each.destinationParameterDefinitions()}
        outputs = {output.name() for output in each.outputDefinitions()}
        assert outputs and destinations <= outputs, each.name()


def test_each_is_a_valid_step_of_a_saved_model(algorithms, tmp_path):
    for each in algorithms:
        model, child = QgsProcessingModelAlgorithm("test"), QgsProcessingModelChildAlgorithm(each.id())
        child.setChildId("step")
        outputs = {}
        for parameter in each.parameterDefinitions():
            name = parameter.name()
            if parameter.isDestination():
                outputs[name] = QgsProcessingModelOutput(name, name)
                outputs[name].setChildOutputName(name)
            else:
                model.addModelParameter(parameter.clone(), QgsProcessingModelParameter(name))
                child.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromModelParameter(name)])
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
        path, saved = str(tmp_path / f"{each.name()}.model3"), QgsProcessingModelAlgorithm()
        assert model.toFile(path) and saved.fromFile(path)
        assert saved.validate() == (True, []), each.name()
        assert len(saved.parameterDefinitions()) == len(each.parameterDefinitions()), each.name()


def test_each_opens_its_dialog_its_batch_dialog_and_its_dialog_in_the_designer(algorithms, tmp_path):
    seen = in_desktop(
        CommandLine(tmp_path).link_checkout(),
        """
        import sys
        import processing
        from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
        from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
        from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
        faults, widgets, kept, model = [], {}, [], QgsProcessingModelAlgorithm()
        sys.excepthook = lambda *error: faults.append("".join(traceback.format_exception(*error)))
        for each in QgsApplication.processingRegistry().providerById("noiseplanner").algorithms():
            dialog = processing.createAlgorithmDialog(each.id())
            batch = BatchAlgorithmDialog(each.create(), iface.mainWindow())
            step = ModelerParametersDialog(each.create(), model)
            for window in (dialog, batch, step):
                window.show()
                QgsApplication.processEvents()
                window.hide()
                kept.append(window)
            widgets[each.name()] = [len(dialog.mainWidget().wrappers), len(batch.mainWidget().wrappers[0])]
        return faults, widgets
        """,
    )
    assert seen == [[], {each.name(): [len(each.parameterDefinitions())] * 2 for each in algorithms}]
