#!/usr/bin/env bash
# Makes the tarball to publish, with binaries for x64 and arm64 that need only glibc 2.31.
# Run it as `npm run pack:portable`. Arguments go to `npm pack`.
set -euo pipefail
cd "$(dirname "$0")/../.."
source tools/debian-archive.sh

if [[ $(uname -m) != x86_64 ]]; then
  echo 'The portable tarball is built on x86-64.' >&2
  exit 1
fi

# A binary needs the glibc that it was linked against, so Debian 11's compilers build it.
toolchain=$DEBIAN_CACHE/debian-11-compilers
unpack_debian_packages "$toolchain" bullseye amd64 \
  {g++,gcc,cpp}-10{,-aarch64-linux-gnu} binutils{,-x86-64-linux-gnu,-aarch64-linux-gnu} \
  {libc6,libc6-dev,linux-libc-dev,libgcc-s1,libgcc-10-dev,libstdc++-10-dev}{,-arm64-cross} \
  libbinutils libctf0 libctf-nobfd0 libgmp10 libisl23 libmpc3 libmpfr6

# Builds in a folder of its own, so that the checkout's build stays as it is.
prebuild() (
  local arch=$1 tools=$toolchain/usr/bin/$2- exports=$PWD/tools/package/exports.map
  local target=$PWD/prebuilds/linux-$arch/osmesa.node script=$PWD/tools/build-addon.sh
  echo "Building the addon for $arch" >&2
  mkdir -p "build-portable/$arch" "$(dirname "$target")"
  cd "build-portable/$arch"
  ln -sfn ../../{binding.gyp,native} .
  export PATH=$toolchain/usr/bin:$PATH LD_LIBRARY_PATH=$toolchain/usr/lib/x86_64-linux-gnu
  npm_config_arch=$arch CXX="${tools}g++-10 --sysroot=$toolchain" \
    LDFLAGS="-static-libstdc++ -Wl,--gc-sections,--version-script=$exports" sh "$script"
  "${tools}strip" --strip-unneeded -o "$target" build/Release/osmesa.node
)

# A later `npm pack` must not ship them beside newer sources.
trap 'rm -rf prebuilds/linux-{x64,arm64}' EXIT
prebuild x64 x86_64-linux-gnu
prebuild arm64 aarch64-linux-gnu
OSMESA_PREBUILT=1 npm pack "$@"
