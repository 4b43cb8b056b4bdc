{
  'variables': {
    # `npm run prebuild` sets these two.
    'source_hash%': 'local',
    'extra_sources%': '',
    # `npm run check sanitize` sets this.
    'sanitize%': 0,
  },
  'targets': [
    {
      'target_name': 'exact_sign',
      'sources': [
        'addon.cc',
        'buffers.cc',
        'columns.cc',
        'scalars.cc',
        'stay_loaded.cc',
        'analyzer/comparisons.cc',
        'analyzer/inference.cc',
        'analyzer/plan.cc',
        'analyzer/predicates.cc',
        'analyzer/subject.cc',
        'kernels/avx2.cc',
        'kernels/avx512.cc',
        'kernels/decimal_text.cc',
        'kernels/dictionary.cc',
        'kernels/dispatch.cc',
        'kernels/helpers.cc',
        'kernels/neon.cc',
        'kernels/number_amounts.cc',
        'kernels/parallel.cc',
        'kernels/portable.cc',
        'kernels/sse2.cc',
        'kernels/text.cc',
      ],
      'include_dirs': ['.', "<!(node -p \"path.dirname(require.resolve('node-addon-api'))\")"],
      'defines': [
        'NAPI_VERSION=8',
        # JS errors travel as values. C++ exceptions are on because threads and allocations throw.
        'NODE_ADDON_API_DISABLE_CPP_EXCEPTIONS',
        'NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS',
        'EXACT_SIGN_SOURCE_HASH="<(source_hash)"',
      ],
      'cflags_cc!': ['-fno-exceptions', '-std=gnu++17'],
      'cflags_cc': ['-std=c++20', '-fexceptions', '-fvisibility=hidden'],
      'xcode_settings': {
        'CLANG_CXX_LANGUAGE_STANDARD': 'c++20',
        'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
        'GCC_SYMBOLS_PRIVATE_EXTERN': 'YES',
        'MACOSX_DEPLOYMENT_TARGET': '10.15',
      },
      # Node 26 is built with Clang's link-time optimization, and hands those flags on to addons.
      # MSVC cannot link with them, and node-gyp 12 does not take them out.
      'msvs_settings': {
        'VCCLCompilerTool': {
          'ExceptionHandling': 1,
          'AdditionalOptions!': ['-std:c++17'],
          'AdditionalOptions/': [['exclude', '^-flto']],
          'AdditionalOptions': ['-std:c++20'],
        },
        'VCLinkerTool': {
          'AdditionalOptions/': [['exclude', '^-flto|^/opt:lldltojobs']],
        },
      },
      'conditions': [
        ['OS=="win"', {'defines!': ['_HAS_EXCEPTIONS=0']}],
        # See stay_loaded.h.
        ['OS in "linux android freebsd netbsd openbsd"', {'ldflags': ['-Wl,-z,nodelete']}],
        ['extra_sources!=""', {'sources': ['<(extra_sources)']}],
        ['sanitize==1', {
          'cflags_cc': ['-g', '-O1', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
          'ldflags': ['-fsanitize=address,undefined'],
        }],
      ],
    },
  ],
}
