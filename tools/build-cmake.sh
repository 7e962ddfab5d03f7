#!/usr/bin/env bash
# The development build, into the folder given first. Further arguments go to cmake-js.
set -euo pipefail
cd "$(dirname "$0")/.."

source tools/system-packages.sh
command -v cmake >/dev/null || install_system_packages cmake

if command -v ccache >/dev/null; then export CMAKE_CXX_COMPILER_LAUNCHER=ccache; fi
npx cmake-js build --out "$@" --parallel "$(nproc)" --log-level error >/dev/null
