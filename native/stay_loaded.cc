#include "stay_loaded.h"

#if defined(_WIN32)
#include <windows.h>
#elif defined(__APPLE__)
#include <dlfcn.h>
#endif

namespace exact_sign {

// An ELF file says so itself, by the flag that binding.gyp gives the linker.
void StayLoaded() {
  [[maybe_unused]] static const char kInsideThisFile = 0;
#if defined(_WIN32)
  HMODULE self = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                     reinterpret_cast<LPCWSTR>(&kInsideThisFile), &self);
#elif defined(__APPLE__)
  Dl_info self{};
  if (dladdr(&kInsideThisFile, &self) != 0) {
    dlopen(self.dli_fname, RTLD_LAZY | RTLD_LOCAL | RTLD_NOLOAD | RTLD_NODELETE);
  }
#endif
}

}  // namespace exact_sign
