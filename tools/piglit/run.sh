#!/usr/bin/env bash
# Installs what piglit needs, builds the package, and runs main.ts with the given arguments.
set -euo pipefail
cd "$(dirname "$0")/../.."
source tools/system-packages.sh

bash tools/setup.sh
install_system_packages gcc
if [[ -z ${PIGLIT_DIR:-} ]]; then install_system_packages piglit; fi

display=()
if [[ " $* " == *' --bare '* ]]; then
  install_system_packages libgl1-mesa-dri libglx-mesa0 xauth xvfb
  display=(xvfb-run --auto-servernum --server-args '-screen 0 1280x1024x24')
fi
exec "${display[@]}" node --import tsx tools/piglit/main.ts "$@"
