"""A study at one moment: which results hold, their rows and problems, and the one verdict of each variant."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from ...acoustics.common.messages import tr
from ...acoustics.rating.variants import COMMON, is_among
from ...acoustics.rating.verdicts import PASSING
from ...layers.model.format import require_model
from ...layers.model.noise_model import NoiseModel
from ...layers.schemas.sources import PLANT
from ...layers.study.contents import Contents, noise_of
from ...layers.study.definition import RATING, Calculation, load_study
from ...layers.study.problems import Problem
from ...layers.study.results import Output, Result, RunRecord, key_of, load_outputs, load_records
from ...layers.study.staleness import Checksums, State
from ...layers.study.variants import all_variants, variant_title
from .gaps import unchecked
from .inputs import EMITTING_TABLES, noise_kinds
from .kinds import kind_of
from .rows import Row, outdated, rows_of
from .verdicts import Verdict, title, worst_of


class Status:
    """Reads the model with its unsaved edits, on the main thread. Make a new one after each change."""

    def __init__(self, model: NoiseModel) -> None:
        require_model(model.path)
        self.path, self.study, self.contents = model.path, load_study(model.path), Contents(model)
        self.records = load_records(model.path)
        self.checksums = Checksums(self.contents, self.study, self.records)
        self._outputs: dict[tuple[str, str], Mapping[str, Output]] = {}
        self._noises: dict[str | None, set[str]] = {}

    def take(self, results: Sequence[Result]) -> None:
        """Count results that are not stored as if they were."""
        for result in results:
            self.records[result.record.key] = result.record
            self._outputs[result.record.key] = result.outputs

    @cached_property
    def variants(self) -> list[str]:
        """The base case, which has the features that name no variant, and then the variants."""
        return [COMMON, *all_variants(self.study, self.contents)]

    def variants_of(self, calculation: Calculation) -> list[str]:
        """Return the variants for which a calculation is run. A plan is the same in all, and so has only one."""
        kind = kind_of(calculation)
        if not kind.by_variant:
            return [COMMON]
        variants = [name for name in self.variants if calculation.is_for(name)]
        if kind.noise not in self._noise(None):
            return variants
        # Without such sources there is nothing to rate. But a variant that has lost the whole plant must show it.
        return [
            name for name in variants if kind.noise in self._noise(name) or (kind.noise == PLANT and name != COMMON)
        ]

    def record(self, calculation: str, variant: str) -> RunRecord | None:
        by_variant = kind_of(self.study.calculation(calculation)).by_variant
        return self.records.get(key_of(calculation, variant if by_variant else COMMON))

    def state(self, calculation: str, variant: str) -> State:
        return self.checksums.state(self.record(calculation, variant))

    def changes(self, calculation: str, variant: str) -> list[str]:
        """Return in words why a result is stale."""
        record = self.record(calculation, variant)
        return [] if record is None else self.checksums.changes(record)

    def outputs(self, calculation: str, variant: str) -> Mapping[str, Output]:
        """Return what the algorithm wrote, by the names of its outputs, whether it still holds or not."""
        record = self.record(calculation, variant)
        if record is None:
            return {}
        if record.key not in self._outputs:
            self._outputs[record.key] = load_outputs(self.path, record)
        return self._outputs[record.key]

    def raster(self, calculation: str, variant: str) -> Path | None:
        record = self.record(calculation, variant)
        return self.path.parent / record.raster if record is not None and record.raster else None

    def rows(self, calculation: str, variant: str) -> list[Row]:
        """Return a row for each receiver. Those of a result that does not hold have its state as their verdict."""
        rows = rows_of(self.outputs(calculation, variant), kind_of(self.study.calculation(calculation)).columns)
        state = self.state(calculation, variant)
        if state is State.FRESH:
            return rows
        why = self._why_not_fresh(calculation, variant)
        return [outdated(row, state.value, why) for row in rows]

    def problems(self, variant: str | None = None) -> list[Problem]:
        """Return the errors and then the warnings of the last runs, of one variant or of all, each once."""
        records = (
            self.record(calculation.id, name)
            for calculation in self.study.to_run
            for name in (self.variants if variant is None else [variant])
            if self._applies(calculation, name)
        )
        found = dict.fromkeys(problem for record in records if record for problem in record.problems)
        return sorted(found, key=lambda problem: problem.severity != "error")

    def check(self, calculation: str, variant: str) -> Verdict:
        """Return the verdict of one calculation that gives one."""
        name, state = self.study.calculation(calculation).name, self.state(calculation, variant)
        if state is not State.FRESH:
            return Verdict(state.value, (f"{name}: {self._why_not_fresh(calculation, variant)}",))
        return worst_of(
            Verdict(row.verdict, () if row.verdict in PASSING else (f"{name}, {row.name}: {row.why}",))
            for row in self.rows(calculation, variant)
        )

    def verdict(self, variant: str) -> Verdict:
        """Return the worst of every check that applies to a variant, whether it is set up and calculated or not."""
        if variant == COMMON and not self.has_base_case:
            reason = tr("Every variant has sources that the base case lacks, so that alone is no whole operation.")
            return worst_of([Verdict("incomplete", (reason,)), *self._checks(variant)])
        return worst_of([*self._checks(variant), *(Verdict("incomplete", (text,)) for text in self.gaps(variant))])

    def beside_the_ratings(self, variant: str) -> Verdict | None:
        """Return the worst of a variant's checks other than the ratings of plant noise; None if it has none."""
        checks = [self.check(each.id, variant) for each in self._judging(variant) if each.kind != RATING]
        checks += [Verdict("incomplete", (text,)) for text in self.gaps(variant)]
        return worst_of(checks) if checks else None

    def worst(self) -> Verdict:
        """Return the worst verdict of all variants."""
        verdicts = []
        for name in self.variants:
            is_part = name == COMMON and not self.has_base_case
            for own in self._checks(name) if is_part else [self.verdict(name)]:
                lead = f"{variant_title(name)} – " if len(self.variants) > 1 else ""
                verdicts.append(Verdict(own.key, tuple(lead + reason for reason in own.reasons)))
        return worst_of(verdicts)

    def overall(self) -> Verdict:
        """Return the study's verdict: that of the variant applied for, or else the worst of all."""
        applied = self.study.applied
        return self.verdict(applied) if applied is not None and is_among(applied, self.variants) else self.worst()

    @cached_property
    def has_base_case(self) -> bool:
        """Whether the common features are a case of their own, and not just what the alternatives share.

        They are not if each of several variants only adds sources to them, as with an open and an enclosed ramp.
        """
        if self.study.applied == COMMON or len(self.variants) == 1:
            return True
        if self._noise(None) and not self._noise(COMMON):
            return False
        features = [each for table in EMITTING_TABLES for each in self.contents.drawn(table) if noise_of(each) == PLANT]
        sources = {each.membership for each in features}
        if PLANT in self._noise(None) and PLANT not in self._noise(COMMON):
            return False
        return len(self.variants) == 2 or not all(
            any(is_among(name, own.only) for own in sources) and not any(is_among(name, own.not_in) for own in sources)
            for name in self.variants[1:]
        )

    def _noise(self, variant: str | None) -> set[str]:
        if variant not in self._noises:
            self._noises[variant] = noise_kinds(self.contents, variant)
        return self._noises[variant]

    def _applies(self, calculation: Calculation, variant: str) -> bool:
        return not kind_of(calculation).by_variant or is_among(variant, self.variants_of(calculation))

    def _judging(self, variant: str) -> list[Calculation]:
        return [each for each in self.study.to_run if kind_of(each).gives_verdict and self._applies(each, variant)]

    def _checks(self, variant: str) -> list[Verdict]:
        return [self.check(calculation.id, variant) for calculation in self._judging(variant)]

    def gaps(self, variant: str) -> Iterator[str]:
        """Yield what the model holds but no calculation checks."""
        return unchecked(self.contents, variant, self._noise(variant), self._judging(variant))

    def _why_not_fresh(self, calculation: str, variant: str) -> str:
        state, record = self.state(calculation, variant), self.record(calculation, variant)
        errors = [each.text for each in record.problems if each.severity == "error"] if record else []
        details = errors[:1] if state is State.FAILED else self.changes(calculation, variant)
        return " ".join([f"{title(state.value)}.", *details])
