#include "kernels/dispatch.h"

#include <vector>

#ifdef EXACT_SIGN_X64
#include <cpuid.h>
#endif

#ifdef __APPLE__
#include <sys/sysctl.h>

#include <array>
#include <cstdlib>
#endif

namespace exact_sign {
namespace {

#ifdef EXACT_SIGN_X64

// The bits of XCR0 that say which registers the operating system saves.
constexpr uint32_t kYmmState = 0x06;
[[maybe_unused]] constexpr uint32_t kZmmState = 0xe6;

bool HasAll(uint32_t bits, uint32_t wanted) { return (bits & wanted) == wanted; }

#ifdef __APPLE__
// macOS turns the AVX-512 state on when a thread first uses it, so XCR0 does not show it. Before
// Darwin 22 it could lose the mask registers in a signal handler.
bool SavesZmmState(uint32_t /*saved_state*/) {
  int has_avx512 = 0;
  size_t size = sizeof has_avx512;
  if (sysctlbyname("hw.optional.avx512f", &has_avx512, &size, nullptr, 0) != 0) return false;
  std::array<char, 32> release{};
  size = release.size() - 1;
  if (sysctlbyname("kern.osrelease", release.data(), &size, nullptr, 0) != 0) return false;
  return has_avx512 != 0 && std::strtol(release.data(), nullptr, 10) >= 22;
}
#else
bool SavesZmmState(uint32_t saved_state) { return HasAll(saved_state, kZmmState); }
#endif

// Uses cpuid itself, because __builtin_cpu_supports does not link in every toolchain.
std::vector<const Isa*> VectorIsas() {
  uint32_t eax = 0;
  uint32_t ebx = 0;
  uint32_t ecx = 0;
  uint32_t edx = 0;
  const bool has_avx =
      __get_cpuid(1, &eax, &ebx, &ecx, &edx) != 0 && HasAll(ecx, bit_OSXSAVE | bit_AVX);
  if (!has_avx || __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) == 0) return {&kSse2};

  const uint32_t features = ebx;
  uint32_t saved_state = 0;
  __asm__ volatile("xgetbv" : "=a"(saved_state), "=d"(edx) : "c"(0));
  if (!HasAll(saved_state, kYmmState) || !HasAll(features, bit_AVX2)) return {&kSse2};

  const bool has_avx512 =
      SavesZmmState(saved_state) && HasAll(features, bit_AVX512F | bit_AVX512BW | bit_AVX512DQ);
  if (!has_avx512) return {&kAvx2, &kSse2};
  return {&kAvx512, &kAvx2, &kSse2};
}

#elif defined(EXACT_SIGN_ARM64)

std::vector<const Isa*> VectorIsas() { return {&kNeon}; }

#else

std::vector<const Isa*> VectorIsas() { return {}; }

#endif

}  // namespace

std::string SupportedIsaNames() {
  std::string names;
  for (const Isa* isa : VectorIsas()) names.append(isa->name).append(" ");
  return names.append(kPortable.name);
}

const Isa* FindIsa(std::string_view name) {
  for (const Isa* isa : VectorIsas()) {
    if (name == isa->name) return isa;
  }
  return name == kPortable.name ? &kPortable : nullptr;
}

}  // namespace exact_sign
