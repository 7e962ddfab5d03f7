#!/usr/bin/env bash
# Installs the programs that main.ts captures, and runs it on an X server of its own.
set -euo pipefail
cd "$(dirname "$0")/../.."

source tools/system-packages.sh
install_system_packages apitrace chromium-bsu extremetuxracer mesa-utils neverball xauth \
  xscreensaver-gl xscreensaver-gl-extra xvfb
bash tools/setup.sh
exec xvfb-run --auto-servernum --server-args='-screen 0 800x600x24' \
  npx tsx tools/captures/main.ts "$@"
