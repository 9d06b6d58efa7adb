"""All variants of a model, rated side by side."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingParameterString

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.propagation import Propagator
from ...acoustics.rating.assessment import Assessment
from ...acoustics.rating.options import RatingOptions
from ...acoustics.rating.variants import COMMON, assess_variant, compared_values, summary_values
from ...layers.reading.variants import is_in
from ...layers.results.rating_fields import (
    EXCESS_STEM,
    PARTIAL_RATING_FIELDS,
    RATING_FIELDS,
    RECEIVER,
    verdict_field,
)
from ...layers.schema import Field, Geometry, Kind
from ...layers.schemas.common import in_further_periods
from ...layers.sinks import Row
from ...layers.styles.rating import show_verdicts, style_variants
from ..base import NoiseAlgorithm
from ..parameters.prior_load import PriorLoad, add_measurements
from ..parameters.rated_levels import read_receivers
from ..parameters.rating import add_rating_parameters, rating_options, read_operations
from ..parameters.scene import SceneInput, add_receivers, add_scene_parameters, read_variant_scenes
from ..run import Run

_VARIANT = Field("variant", translatable("Variant"), Kind.TEXT, translatable("Empty: only the common sources."))
_FIELDS = (
    _VARIANT,
    *RATING_FIELDS,
    Field("diff_day", translatable("Difference from the reference by day"), unit="dB"),
    Field("diff_night", translatable("Difference from the reference at night"), unit="dB"),
    Field("top_day", translatable("Loudest source by day"), Kind.TEXT),
    Field("top_night", translatable("Loudest source at night"), Kind.TEXT),
    *in_further_periods(
        Field("diff", translatable("Difference from the reference"), unit="dB"),
        Field("top", translatable("Loudest source"), Kind.TEXT),
    ),
)
_SUMMARY_FIELDS = (
    _VARIANT,
    verdict_field("verdict", translatable("Verdict"), translatable("The worst of all receivers.")),
    Field("exceeded", translatable("Receivers with an exceeded limit"), Kind.INTEGER),
    Field("exc_day", translatable("Greatest excess by day"), unit="dB"),
    Field("at_day", translatable("Worst receiver by day"), Kind.TEXT),
    Field("exc_night", translatable("Greatest excess at night"), unit="dB"),
    Field("at_night", translatable("Worst receiver at night"), Kind.TEXT),
    *in_further_periods(EXCESS_STEM, Field("at", translatable("Worst receiver"), Kind.TEXT)),
)
_RANKING_FIELDS = (_VARIANT, RECEIVER, Field("source", translatable("Source"), Kind.TEXT), *PARTIAL_RATING_FIELDS)


class CompareVariants(NoiseAlgorithm):
    """The algorithm “Compare variants”."""

    ID = "comparevariants"
    TITLE = translatable("Compare variants")
    HELP = translatable(
        "Rates every variant that the field variant of the sources, buildings, walls, ground or attenuation areas "
        "names. Features without a variant are part of all of them, and are also rated alone. To see what a wall "
        "does, give only that wall a variant.\n\n"
        "Each receiver gets a feature per variant, with its verdict, its loudest sources and the difference from the "
        "reference. The summary has a row per variant; the ranking lists the sources by their share at each receiver."
    )
    TAGS = translatable("variant, alternative, scenario, ranking, TA Lärm")

    def initAlgorithm(self, config: Any = None) -> None:
        add_receivers(self)
        add_scene_parameters(self, variant=False)
        add_rating_parameters(self)
        add_measurements(self)
        self.add(
            QgsProcessingParameterString("REFERENCE", tr("Reference variant"), optional=True),
            tr("Differences count from it. Empty: the common sources alone, or else the first variant."),
        )
        self.add_sink("OUTPUT", tr("Receivers by variant"), Geometry.POINT)
        self.add_sink("OUTPUT_SUMMARY", tr("Summary of the variants"), Geometry.NONE, optional=True)
        self.add_sink("OUTPUT_RANKING", tr("Ranking of the sources"), Geometry.NONE, optional=True)

    def calculate(self, run: Run) -> None:
        options, table = rating_options(run), read_receivers(run)
        scenes = read_variant_scenes(run, table)
        reference = _reference(run.text("REFERENCE"), list(scenes))
        rated, names = _rated(run, scenes, options), [record.name for record in table]
        sources = {variant: [source.name for source in given.scene.sources] for variant, given in scenes.items()}

        rows, summary = [], []
        for variant, assessment in rated.items():
            run.cancellation.check()
            values = [compared_values(assessment, rated[reference], r, sources[variant]) for r in range(len(names))]
            rows += [Row({"variant": variant or None, **own}, record=at) for own, at in zip(values, table)]
            summary.append(Row({"variant": variant or None, **summary_values(values, names)}))
        for text in dict.fromkeys(text for assessment in rated.values() for text in assessment.warnings(names)):
            run.findings.warn(text)
        run.outputs.write("OUTPUT", _FIELDS, rows, Geometry.POINT, keep=table, style=style_variants)
        run.outputs.write("OUTPUT_SUMMARY", _SUMMARY_FIELDS, summary, style=show_verdicts)
        run.outputs.write("OUTPUT_RANKING", _RANKING_FIELDS, _ranking(run, rated, sources, names))


def _rated(run: Run, scenes: Mapping[str, SceneInput], options: RatingOptions) -> dict[str, Assessment]:
    distinct, rated = list(dict.fromkeys(scenes.values())), {}
    step = 80 / len(distinct)
    for number, given in enumerate(distinct):
        operations = read_operations(run, given, options)
        prior = PriorLoad(run, given)
        propagator = Propagator(given.scene, given.settings, run.cancellation)
        immission = propagator.immission(given.points, run.progress(5 + number * step, 5 + (number + 1) * step))
        for variant in (name for name, own in scenes.items() if own is given):
            members = [is_in(record, variant) for record in given.source_records]
            rated[variant] = assess_variant(immission, operations, members, prior.facts(options, variant), options)
    return {variant: rated[variant] for variant in scenes}


def _reference(wanted: str, variants: Sequence[str]) -> str:
    named = [variant for variant in variants if variant != COMMON]
    if not named:
        raise InputError(
            tr("No source has a variant, nor has an obstacle. Name the alternatives in the field variant.")
        )
    found = [variant for variant in variants if not wanted or variant.casefold() == wanted.casefold()]
    if not found:
        message = tr("The reference variant “{name}” does not exist. Choose one of these: {variants}.")
        raise InputError(message.format(name=wanted, variants=", ".join(named)))
    return found[0]


def _ranking(
    run: Run, rated: dict[str, Assessment], sources: Mapping[str, Sequence[str]], receivers: Sequence[str]
) -> Iterator[Row]:
    for variant, assessment in rated.items():
        for receiver, name in enumerate(receivers):
            run.cancellation.check()
            for source in assessment.ranked_sources(receiver):
                names = {"variant": variant or None, "receiver": name, "source": sources[variant][source]}
                yield Row(names | assessment.partial_values(source, receiver))
