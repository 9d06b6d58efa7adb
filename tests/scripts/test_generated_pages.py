"""The reference pages say what the code says."""

import re

from noiseplanner.scripts.pages.generated_files import pages


def test_the_pages_are_current(qgis):
    for path, text in pages(qgis.provider).items():
        assert path.read_text(encoding="utf-8") == text, "Run scripts/generate"


def test_every_parameter_and_field_is_named_in_its_section(qgis):
    texts = {path.name: text for path, text in pages(qgis.provider).items()}
    for algorithm in qgis.provider.algorithms():
        section = _section(texts["algorithms.md"], algorithm.name())
        for each in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions()):
            assert f"`{each.name()}`" in section
        for schema in algorithm.schemas.values():
            section = _section(texts["layers.md"], schema.key)
            unnamed = {field.name for field in schema.fields if f"`{field.name}`" not in section}
            assert all(re.search(r"(125|250|500|[124]000)$", name) for name in unnamed), (schema.key, unnamed)


def _section(text, heading):
    return text.split(f"\n### {heading}\n")[1].split("\n#")[0]
