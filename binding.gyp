{
  'variables': {
    # `npm run prebuild` sets these two.
    'source_hash%': 'local',
    'extra_sources%': '',
    # `npm run test:sanitize` sets this.
    'sanitize%': 0,
  },
  'targets': [
    {
      'target_name': 'exact_sign',
      'sources': [
        'native/addon.cc',
        'native/columns.cc',
        'native/scalars.cc',
        'native/analyzer/comparisons.cc',
        'native/analyzer/host.cc',
        'native/analyzer/routes.cc',
        'native/analyzer/sign.cc',
        'native/kernels/avx2.cc',
        'native/kernels/avx512.cc',
        'native/kernels/dictionary.cc',
        'native/kernels/dispatch.cc',
        'native/kernels/helpers.cc',
        'native/kernels/neon.cc',
        'native/kernels/parallel.cc',
        'native/kernels/portable.cc',
        'native/kernels/sse2.cc',
        'native/kernels/text.cc',
      ],
      'include_dirs': ['native', "<!(node -p \"require('node-addon-api').include_dir\")"],
      'defines': [
        'NAPI_VERSION=8',
        # JS errors travel as values. C++ exceptions are on only because std::thread throws.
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
      'msvs_settings': {
        'VCCLCompilerTool': {
          'ExceptionHandling': 1,
          'AdditionalOptions!': ['-std:c++17'],
          'AdditionalOptions': ['-std:c++20'],
        },
      },
      'conditions': [
        ['OS=="win"', {'defines!': ['_HAS_EXCEPTIONS=0']}],
        ['extra_sources!=""', {'sources': ['<(extra_sources)']}],
        ['sanitize==1', {
          'cflags_cc': ['-g', '-O1', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
          'ldflags': ['-fsanitize=address,undefined'],
        }],
      ],
    },
  ],
}
