# Sourced by the other scripts: installs what is missing on Debian 12 or 13.
# shellcheck shell=bash

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# QGIS is built for Debian's own Python, which need not be the first on the PATH.
SYSTEM_PYTHON=/usr/bin/python3
RELEASE=$(. /etc/os-release && echo "${VERSION_CODENAME:-unknown}")
VENV=${NOISEPLANNER_VENV:-$ROOT/.venv-$RELEASE}

RUN_PACKAGES=(qgis python3-qgis python3-gdal python3-numpy python3-shapely python3-pyproj python3-scipy fonts-dejavu-core)
TEST_PACKAGES=(python3-venv python3-lxml ca-certificates git poppler-utils qttools5-dev-tools xvfb xauth
    python3-docx libreoffice-writer-nogui fonts-liberation)

export QT_QPA_PLATFORM=offscreen PYTHONDONTWRITEBYTECODE=1
# QGIS follows the system's language, and the generated pages are English.
export LC_ALL=C.UTF-8 LANGUAGE=

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    local package missing=()
    if ! command -v dpkg-query > /dev/null; then
        echo "This is not Debian, so nothing is installed. These or their equivalents are needed: $*" >&2
        return
    fi
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2> /dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing ${missing[*]}"
    # One unreachable third-party source must not stop us; the installation itself fails if it matters.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

install_test_tools() {
    local wanted=$ROOT/scripts/requirements.txt
    install_packages "${RUN_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
    cmp -s "$wanted" "$VENV/requirements.txt" && return
    "$SYSTEM_PYTHON" -m venv --system-site-packages "$VENV"
    # QGIS and GDAL are compiled against Debian's NumPy, so pip is held to the versions that are there.
    "$SYSTEM_PYTHON" -I -c 'from importlib.metadata import version
for name in ("numpy", "shapely", "scipy"): print(f"{name}=={version(name)}")' > "$VENV/constraints.txt"
    "$VENV/bin/pip" install --quiet --disable-pip-version-check -c "$VENV/constraints.txt" -r "$wanted"
    cp "$wanted" "$VENV/requirements.txt"
}

# Run scripts/MODULE.py inside the package `noiseplanner`, whatever the checkout's folder is called.
run_module() {
    local python=$1 module=$2
    shift 2
    SCRATCH=$(mktemp -d)
    trap 'rm -r "$SCRATCH"' EXIT
    ln -s "$ROOT" "$SCRATCH/noiseplanner"
    # -P keeps the current folder off the path: there, our processing/ would hide QGIS's.
    PYTHONPATH=$SCRATCH XDG_RUNTIME_DIR=$SCRATCH "$python" -P -m "noiseplanner.scripts.$module" "$@"
}
