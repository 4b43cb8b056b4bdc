{
  'targets': [
    {
      'target_name': 'empty',
      'sources': ['empty.cc'],
      'include_dirs': ["<!(node -p \"require('node-addon-api').include_dir\")"],
      'defines': ['NODE_ADDON_API_DISABLE_CPP_EXCEPTIONS'],
    },
  ],
}
