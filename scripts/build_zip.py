"""Build the plugin's ZIP, and refuse if it breaks a rule of the official QGIS plugin repository."""

from __future__ import annotations

import argparse
import configparser
import io
import json
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = "noiseplanner"
SHIPPED = ("metadata.txt", "__init__.py", "LICENSE", "README.md", "plugin", "processing", "resources", "i18n", "docs")
LARGEST_SIZE = 25_000_000
FORBIDDEN_SUFFIXES = {".sh", ".bat", ".cmd", ".ps1", ".pyc", ".pyd", ".so", ".dll", ".dylib", ".exe"}
PROGRAM_SIGNATURES = (b"\x7fELF", b"MZ\x90", b"\xcf\xfa\xed\xfe")
REQUIRED_METADATA = ("name", "version", "qgisMinimumVersion", "description", "about", "author")
# The repository wants these too, but they belong to whoever publishes the plugin.
PUBLISHER_METADATA = ("email", "repository", "tracker", "homepage")


def shipped_files(root: Path) -> dict[str, bytes]:
    paths = [path for name in SHIPPED for path in (root / name, *sorted((root / name).rglob("*"))) if path.is_file()]
    names = [path.relative_to(root) for path in paths if not path.name.endswith(".aux.xml")]
    return {
        name.as_posix(): (root / name).read_bytes()
        for name in names
        if not any(part.startswith(".") or part == "__pycache__" for part in name.parts)
    }


def read_metadata(files: dict[str, bytes]) -> configparser.ConfigParser:
    metadata = configparser.ConfigParser()
    metadata.optionxform = str
    metadata.read_string(files["metadata.txt"].decode("utf-8"))
    return metadata


def broken_rules(files: dict[str, bytes]) -> Iterator[str]:
    general = read_metadata(files)["general"]
    yield from (f"metadata.txt lacks {key}" for key in REQUIRED_METADATA if not general.get(key))
    yield from (f"{name} is missing" for name in ("LICENSE", "__init__.py", general["icon"]) if name not in files)
    for name, content in files.items():
        if PurePosixPath(name).suffix.lower() in FORBIDDEN_SUFFIXES or content.startswith(PROGRAM_SIGNATURES):
            yield f"{name} is a program or a shell script"


def security_findings(archive: bytes) -> list[str]:
    """Return every finding of Bandit. The plugin repository blocks an upload for any, even a low one."""
    with tempfile.TemporaryDirectory() as folder:
        zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
        command = [sys.executable, "-m", "bandit", "--quiet", "--recursive", "--format", "json", "-o", "scan", PACKAGE]
        subprocess.run(command, cwd=folder, check=False)
        scan = json.loads(Path(folder, "scan").read_text(encoding="utf-8"))
    return [f"{error['filename']}: {error['reason']}" for error in scan["errors"]] + [
        f"{found['filename']}:{found['line_number']}: {found['test_id']} {found['issue_text']}"
        for found in scan["results"]
    ]


def pack(files: dict[str, bytes]) -> bytes:
    """The same files give the same bytes: every entry has the format's earliest date."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(f"{PACKAGE}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, default=ROOT / "dist", help="where the ZIP goes")
    for key in PUBLISHER_METADATA:
        parser.add_argument(f"--{key}", help="for metadata.txt; needed for an upload")
    arguments = parser.parse_args()

    files = shipped_files(ROOT)
    metadata, text = read_metadata(files), io.StringIO()
    general = metadata["general"]
    general.update({key: value.replace("%", "%%") for key in PUBLISHER_METADATA if (value := vars(arguments)[key])})
    metadata.write(text, space_around_delimiters=False)
    files["metadata.txt"] = text.getvalue().encode("utf-8")

    archive = pack(files)
    problems = [*broken_rules(files), *security_findings(archive)]
    if len(archive) > LARGEST_SIZE:
        problems.append(f"the ZIP has {len(archive):,} bytes; {LARGEST_SIZE:,} are allowed")
    if problems:
        sys.exit("\n".join(problems))

    target = arguments.folder / f"{PACKAGE}-{general['version']}.zip"
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_bytes(archive)
    print(f"{target}: {len(files)} files, {len(archive) / 1e6:.1f} MB")
    if missing := [f"--{key}" for key in PUBLISHER_METADATA if key not in general]:
        print(f"It installs as it is. For an upload to the plugin repository, also give {', '.join(missing)}.")


if __name__ == "__main__":
    main()
