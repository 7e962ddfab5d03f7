#!/usr/bin/env bash
# Runs clang-format and clang-tidy on the hand-written C and C++. `npm run build:cmake` comes first.
set -euo pipefail
cd "$(dirname "$0")/.."

git ls-files -z '*.c' '*.cpp' '*.h' ':!native/generated' | xargs -0 clang-format --dry-run --Werror
grep -v generated/ native/sources.txt |
  xargs -n 1 -P "$(nproc)" clang-tidy -p build-cmake --quiet 2> >(grep -v 'warnings generated' >&2)
