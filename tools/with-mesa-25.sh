#!/usr/bin/env bash
# Runs a command on Mesa 25.0, the last with both backends, in place of Debian 12's own 22.3.
# Where that Mesa cannot be had, it says why and fails: the command never runs on another.
set -euo pipefail
tools=$(dirname "$0")
source "$tools/debian-archive.sh"

fail() {
  echo "Not run on Mesa 25: $1" >&2
  exit 1
}

(($#)) || fail "name a command, as in: bash $0 npx jest test/conformance"
[[ $(source /etc/os-release && echo "${VERSION_CODENAME-} $(uname -m)") == 'bookworm x86_64' ]] ||
  fail 'it comes from bookworm-backports, and needs the libraries of Debian 12 on x86-64.'

mesa=$DEBIAN_CACHE/mesa-25
unpack_debian_packages "$mesa" bookworm-backports amd64 libegl-mesa0 mesa-libgallium libgbm1 \
  libosmesa6 libdrm2 libdrm-amdgpu1 libdrm-intel1 || fail 'its packages could not be unpacked.'
export LD_LIBRARY_PATH=$mesa/usr/lib/x86_64-linux-gnu${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}

findings=$(node "$tools/../dist/cli/main.js" doctor) || true
for backend in osmesa egl; do
  grep -qE "^ok +backend $backend +Mesa 25\." <<<"$findings" ||
    fail "$backend does not draw with it. \`npm run build\` installs what it needs."$'\n'"$findings"
done
exec "$@"
