#!/usr/bin/env bash
# Gets a checkout ready: system packages, npm packages, the addon and dist/. Each step runs only if
# it is needed. Installing the package as a dependency never runs this.
set -euo pipefail
cd "$(dirname "$0")/.."

source tools/system-packages.sh

has_library() { PATH="$PATH:/sbin" ldconfig -p | grep "$1" >/dev/null; }
has_osmesa() { has_library libOSMesa.so; }
has_egl() { has_library libEGL.so && has_library libEGL_mesa.so; }

needed=()
for tool in g++ make python3; do command -v "$tool" >/dev/null || needed+=("$tool"); done
if ((${#needed[@]})); then install_system_packages "${needed[@]}"; fi

# One backend is enough, so only the failure to get any stops the set-up.
has_egl || install_system_packages libegl1 libegl-mesa0 libgl1-mesa-dri || has_osmesa
# Mesa 25.1 and later have no OSMesa.
if ! has_osmesa && is_offered libosmesa6; then install_system_packages libosmesa6 || has_egl; fi

# Runs a command, unless it has succeeded before with the same contents of the given files.
when_changed() {
  local stamp=$1 inputs=$2 digest
  shift 2
  digest=$(find $inputs -type f -print0 | sort -z | xargs -0 sha256sum | sha256sum)
  if [[ -f $stamp && $(<"$stamp") == "$digest" ]]; then return; fi
  "$@"
  echo "$digest" >"$stamp"
}

install_npm_packages() {
  # A node_modules that is a link belongs to another checkout.
  if [[ -L node_modules ]]; then return; fi
  echo 'Installing the npm packages'
  npm ci --ignore-scripts --no-audit --no-fund
}

build_addon() {
  echo 'Building the addon'
  npm run --silent build:addon
}

build_typescript() {
  echo 'Compiling the TypeScript'
  rm -rf dist
  npx tsc -p tsconfig.build.json
}

when_changed node_modules/.lock-digest package-lock.json install_npm_packages
when_changed build/.digest 'native binding.gyp' build_addon
when_changed dist/.digest 'lib tsconfig.build.json' build_typescript
