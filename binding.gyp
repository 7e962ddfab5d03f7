{
  'targets': [
    {
      'target_name': 'osmesa',
      'sources': ['<!@(cat native/sources.txt)'],
      'include_dirs': ['native', "<!(node -p \"require('node-addon-api').include_dir\")"],
      'defines': ['NAPI_VERSION=8', 'NAPI_CPP_EXCEPTIONS', 'NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS'],
      'cflags!': ['-fno-exceptions'],
      'cflags_cc!': ['-fno-exceptions'],
      # Without -ffp-contract=off, results would depend on whether the processor can fuse.
      'cflags_cc': ['-std=c++17', '-O3', '-ffp-contract=off', '-fno-trapping-math', '-fvisibility=hidden'],
      # Node unloads an addon with its last worker, while the libraries that it opened stay.
      'ldflags': ['-Wl,-z,nodelete'],
      'libraries': ['-ldl'],
    },
  ],
}
