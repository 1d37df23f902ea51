#!/bin/sh
# Installs Jazzer.js into the folder $1. Its addon is compiled here against Debian's libFuzzer,
# because the prebuilt one of version 4 needs a newer glibc than Debian 12 has.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
libfuzzer=$(find /usr/lib/llvm-* -name "libclang_rt.fuzzer_no_main-$(uname -m).a" 2>/dev/null | head -n 1)
if [ -z "$libfuzzer" ] || ! command -v g++ >/dev/null; then
  echo 'fuzzing needs g++ and libFuzzer: apt-get install g++ libclang-rt-dev' >&2
  exit 1
fi

npm install --prefix "$1" --ignore-scripts --no-audit --no-fund @jazzer.js/core@2.1.0
cd "$1/node_modules/@jazzer.js/fuzzer"
mkdir -p build/fuzzer
cat >build/fuzzer/FuzzerDefs.h <<'HEADER'
#include <cstddef>
#include <cstdint>
namespace fuzzer {
using UserCallback = int (*)(const uint8_t *, size_t);
int FuzzerDriver(int *argc, char ***argv, UserCallback callback);
}
HEADER
g++ -std=c++17 -O1 -shared -fPIC -DNAPI_VERSION=4 \
  -I build -I ../../node-addon-api -I "$(dirname "$(node -p process.execPath)")/../include/node" \
  ./*.cpp shared/*.cpp "$here/stock-libfuzzer.cpp" \
  -Wl,--whole-archive "$libfuzzer" -Wl,--no-whole-archive -o build/jazzerjs.node
