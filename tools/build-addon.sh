#!/bin/sh
# Compiles build/Release/osmesa.node. It ships in the package, for platforms with no prebuilt binary.
# Run it as `npm run build:addon`, which puts npm's own node-gyp on the PATH.
set -eu

set -- --jobs max --loglevel error
# Where Node came with its headers, nothing need be downloaded.
prefix=$(node -p 'path.resolve(process.execPath, "../..")')
if [ -f "$prefix/include/node/common.gypi" ]; then set -- "$@" --nodedir "$prefix"; fi
if command -v ccache >/dev/null; then export CXX="ccache ${CXX:-g++}"; fi
node-gyp configure build "$@" >/dev/null
