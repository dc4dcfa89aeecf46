# Sourced by the scripts beside it. Sets $root, the checkout, and $python, an interpreter that has
# the locked dependencies: those in .venv, set up on first use, unless JOULEBOOK_VENV names another.
# Set groups=--no-dev beforehand to leave out the tools for testing.

root=$(cd "$(dirname "$0")/.." && pwd)
venv=${JOULEBOOK_VENV:-$root/.venv}
python=$venv/bin/python
export PYTHONPATH="$root${PYTHONPATH:+:$PYTHONPATH}"
unset PYTHONDONTWRITEBYTECODE # or each of five processes compiles the checkout at every start

find_python() {
    for name in python3 python3.11 python3.12 python3.13 python3.14 python; do
        "$name" -c 'import sys; assert sys.version_info >= (3, 11); print(sys.executable)' 2>/dev/null && return
    done
    echo "Joulebook needs Python 3.11 or later, and none is on the path." >&2
    return 1
}

install_uv() {
    if "$1" -m venv --clear "$root/.uv" >/dev/null 2>&1; then
        "$root/.uv/bin/python" -m pip install --quiet --disable-pip-version-check uv
    elif "$1" -m pip --version >/dev/null 2>&1; then
        "$1" -m pip install --quiet --disable-pip-version-check --upgrade --target "$root/.uv" uv
    else
        echo "$1 has neither venv nor pip. On Debian and Ubuntu: apt-get install python3-venv" >&2
        return 1
    fi
}

set_up() {
    echo "Setting up $venv ..."
    base=$(find_python)
    "$root/.uv/bin/uv" --version >/dev/null 2>&1 || install_uv "$base"
    UV_PROJECT_ENVIRONMENT=$venv "$root/.uv/bin/uv" sync --quiet --frozen --inexact \
        --project "$root" --python "$base" ${groups:-}
}

if [ -n "${JOULEBOOK_VENV:-}" ]; then
    [ -x "$python" ] || { echo "JOULEBOOK_VENV: there is no $python." >&2; exit 2; }
else
    wanted="$root $(cat "$root/pyproject.toml" "$root/uv.lock" | cksum)"
    stamp=$venv/.installed${groups:-}
    if [ ! -x "$python" ] || [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ]; then
        set_up >&2
        rm -f "$venv"/.installed*
        # The tools for testing include all that running needs.
        echo "$wanted" | tee "$stamp" >"$venv/.installed--no-dev"
    fi
fi
