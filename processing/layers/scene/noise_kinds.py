"""The sources of one kind of noise, apart from those of other plants, sports and leisure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.rating.hints import name_list
from ..findings import Findings, Severity
from ..reading.variants import is_in
from ..records import Record
from ..schemas.sources import NOISE_KINDS, PLANT, PRIOR
from .reader import SceneInput


def kind_of(record: Record) -> str:
    return str(record["noise_kind"] or PLANT)


def of_kind(read: SceneInput, kind: str, variants: Sequence[str], findings: Findings) -> SceneInput:
    """Return the scene with the sources of one kind. A plant's gets those of other plants as its `prior`."""
    parts = {each: _only(read, each) for each in NOISE_KINDS}
    for other, part in parts.items():
        if other != kind and part.source_records:
            names = name_list(list(dict.fromkeys(record.name for record in part.source_records)))
            if (kind, other) == (PLANT, PRIOR):
                message = tr("The sources of other plants are no part of the rating levels: {names}.")
                findings.note(message.format(names=names))
            else:
                message = tr("These sources are left out, because their kind of noise is “{kind}”: {names}.")
                findings.warn(message.format(kind=tr(NOISE_KINDS[other]), names=names))
    own = parts[kind]
    lacks_sources = any(not any(is_in(record, name) for record in own.source_records) for name in variants)
    if lacks_sources and not findings.of(Severity.ERROR):  # silence would comply everywhere
        message = tr("No source has the kind of noise “{kind}”. Check the field noise_kind, or rate another kind.")
        findings.error(message.format(kind=tr(NOISE_KINDS[kind])))
    return replace(own, prior=parts[PRIOR]) if kind == PLANT and parts[PRIOR].source_records else own


def _only(read: SceneInput, kind: str) -> SceneInput:
    kept = [number for number, record in enumerate(read.source_records) if kind_of(record) == kind]
    scene = replace(read.scene, sources=[read.scene.sources[number] for number in kept])
    return replace(read, scene=scene, source_records=[read.source_records[number] for number in kept])
