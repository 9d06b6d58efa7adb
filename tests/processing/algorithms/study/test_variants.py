"""Variants as objects, and edits that hold for one of them."""

import random

import pytest
from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsGeometry

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.algorithms.study.calculations import add_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.study import variants
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.processing.layers.study.variant_edits import counterparts, hold_for_variant, shown_in
from noiseplanner.tests.support import layers
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.studies import X, Y, change, draw, line, point, show


def shown(layer, variant, field="lw"):
    return sorted(each[field] for each in layer.getFeatures(QgsFeatureRequest(QgsExpression(shown_in(variant)))))


def edit_for(model, layer, variant, number, **values):
    before = layer.getFeature(number)
    change(layer, number, **values)
    hold_for_variant(layer, variant, before, number, variants.variant_names_of(model))


def test_enclosing_the_ramp_in_a_variant_leaves_the_loading_in_the_base_case(model):
    for number in range(7):
        draw(model, "events", point(0, number), name=f"Loading {number}", lw_1h=92, n_night=1, height=1)
    draw(model, "point_sources", point(0, 0), name="Fan", lw=60, height=2)
    before = calculate(model).rows("rating", "")[0].night.level
    variants.create_variant(model, "Enclosed")
    events = show(model, "events")
    for number in range(1, 8):
        edit_for(model, events, "Enclosed", number, lw_1h=72)
    assert Status(model).state("rating", "") is State.FRESH
    status = calculate(model, again=True)
    assert [status.verdict(name).colour for name in ("", "Enclosed")] == ["red", "green"]
    assert status.rows("rating", "")[0].night.level == before
    assert status.rows("rating", "Enclosed")[0].night.level == pytest.approx(before - 20, abs=0.1)


def test_copying_renaming_and_deleting_keep_what_the_other_variants_have(model):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=80, height=2)
    variants.create_variant(model, "Quiet")
    sources = show(model, "point_sources")
    edit_for(model, sources, "Quiet", 1, lw=70)
    variants.create_variant(model, "Anna's", like="quiet")
    assert sources.commitChanges(False)
    assert [shown(sources, name) for name in ("", "Quiet", "Anna's")] == [[80], [70], [70]]

    variants.apply_for(model, "Anna's")
    calculate(model)
    variants.rename_variant(model, "Anna's", "Größer")
    status = Status(model)
    assert (status.variants, status.study.applied, status.overall().key) == (["", "Quiet", "Größer"], "Größer", "ok")

    assert variants.own_features(model, "Quiet") == 0
    variants.delete_variant(model, "Quiet")
    assert (shown(sources, "GRÖßER"), variants.own_features(model, "Größer")) == ([70], 1)
    variants.delete_variant(model, "Größer")
    assert [(each["lw"], bool(each["not_in"])) for each in sources.getFeatures()] == [(80, False)]
    status = Status(model)
    assert (list(status.records), status.study.applied, status.overall().key) == ([("rating", "")], None, "ok")


def test_an_edit_can_hold_for_the_base_case_alone(model):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=80, height=2)
    variants.create_variant(model, "A")
    sources = show(model, "point_sources")
    edit_for(model, sources, "", 1, lw=75)
    assert [shown(sources, name) for name in ("", "A")] == [[75], [80]]
    assert [sources.getFeature(number)["lw"] for number in counterparts(sources, 1)] == [80]
    with pytest.raises(InputError, match="the same in every variant"):
        edit_for(model, show(model, "receivers"), "A", 1, height=5)


@pytest.mark.parametrize("name", [" ", "A; B", "A, B", "a", "Base case"])
def test_a_name_that_would_be_misread_is_refused(model, name):
    variants.create_variant(model, "A")
    with pytest.raises(InputError, match="name"):
        variants.create_variant(model, name)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [1, 2])
def test_after_random_edits_the_study_equals_the_single_algorithms(model, seed):
    """The test keeps its own list of each variant's features, and gives those to `receiverlevels` without variants."""
    rng, names = random.Random(seed), iter("ABCDEFGHIJKLMNOPQRSTUVWXYZ")
    made = {
        "point_sources": lambda: {"lw": rng.randint(80, 95), "height": 2, "noise_kind": rng.choice([None, "prior"])},
        "walls": lambda: {"height": rng.randint(2, 6)},
    }
    shapes = {"point_sources": lambda x: point(-x, x), "walls": lambda x: line((x, -40), (x, 40))}
    draw(model, "point_sources", point(0, 0), name="Fan", lw=85, height=2)
    expected, edited = {"": {}}, {key: show(model, key) for key in made}
    add_calculation(model, "rating", settings={"GROUND_FACTOR": 0.2, "C0": 2})

    def edit(step):
        variant, key = rng.choice(list(expected)), rng.choice(list(made))
        layer, own = edited[key], expected[variant]
        found = [
            each
            for each in layer.getFeatures(QgsFeatureRequest(QgsExpression(shown_in(variant))))
            if each["name"] != "Fan"
        ]
        before, action = rng.choice(found) if found else None, rng.choice(["add", "change", "change", "delete"])
        if action == "add" or before is None:
            before, feature, values = None, QgsFeature(layer.fields()), {"name": f"F{step}", **made[key]()}
            feature.setGeometry(QgsGeometry.fromWkt(shapes[key](5 + step)))
            for name, value in values.items():
                feature[name] = value
            layer.addFeature(feature)
            own[values["name"]], after = (key, shapes[key](5 + step), values), min(layer.editBuffer().addedFeatures())
        elif action == "change":
            values, after = made[key](), before.id()
            change(layer, after, **values)
            own[before["name"]] = (*own[before["name"]][:2], values)
        else:
            layer.deleteFeature(before.id())
            del own[before["name"]]
            after = None
        hold_for_variant(layer, variant, before, after, list(expected))

    def alone(variant):
        given = {"point_sources": [(point(0, 0), {"lw": 85, "height": 2, "noise_kind": None})], "walls": []}
        for key, shape, values in expected[variant].values():
            given[key].append((shape, values))
        parameters = {key.upper(): layers.layer(*features) for key, features in given.items() if features}
        house = layers.layer((f"POINT({X + 100} {Y})", {"area_type": "MI", "height": 4}))
        result = run("receiverlevels", RECEIVERS=house, GROUND_FACTOR=0.2, C0=2, OUTPUT="memory:", **parameters)
        return layers.rows(result["OUTPUT"])[0]

    for step in range(1, 31):
        action, variant = rng.random(), rng.choice(list(expected))
        if action < 0.25 and len(expected) < 3:
            expected[name := next(names)] = dict(expected[variant])
            variants.create_variant(model, name, variant)
        elif action < 0.1 and variant:
            del expected[variant]
            variants.delete_variant(model, variant)
        elif action < 0.2 and variant:
            expected[name := next(names)] = expected.pop(variant)
            variants.rename_variant(model, variant, name)
        elif action < 0.35:
            assert rng.choice(list(edited.values())).commitChanges(False)
        else:
            edit(step)
        if step % 6 == 0:
            status = calculate(model)  # only what it finds stale
            assert sorted(status.variants) == sorted(expected)
            for name in expected:
                single, (row,) = alone(name), status.rows("rating", name)
                assert (row.night.level, row.values.get("pre_night")) == (single["lr_night"], single["pre_night"])
                assert row.verdict == single["verdict"]
