# The target is in native/, so that the published package needs no binding.gyp at its root. Package
# managers take one there for an install script.
{
  'includes': ['native/binding.gyp'],
}
