// The addon's exports and its per-environment state. lib/addon/binding.ts is the other side.

#include <napi.h>

#include <array>
#include <exception>
#include <string>

#include "arguments.h"
#include "columns.h"
#include "kernels/dispatch.h"
#include "protocol.h"
#include "scalars.h"
#include "state.h"
#include "stay_loaded.h"

namespace exact_sign {
namespace {

// The hash is found in the file by scripts that cannot load it.
constexpr const char* kIdentity =
    "exact-sign/" EXACT_SIGN_INTERFACE_VERSION "/" EXACT_SIGN_SOURCE_HASH;

napi_value Configure(napi_env env, napi_callback_info call) {
  const auto [isa_name, max_threads] = ReadArguments<2>(env, call);
  const Napi::Value name(env, isa_name);
  const Isa* isa = name.IsString() ? FindIsa(name.As<Napi::String>().Utf8Value()) : nullptr;
  const size_t threads = ReadSize(env, max_threads).value_or(0);
  if (isa == nullptr || threads == 0) return ThrowMisuse(env, "Expected an ISA and a thread count");

  const Napi::Env instance(env);
  if (instance.GetInstanceData<State>() != nullptr) return ThrowMisuse(env, "Already configured");
  instance.SetInstanceData(new State(*isa, threads));
  return nullptr;
}

// A C++ exception that reached V8 would end the process. Only allocations throw.
template <typename Work>
napi_value OrOutOfMemory(napi_env env, const Work& work) noexcept {
  try {
    return work();
  } catch (const std::exception&) {
    napi_throw_range_error(env, "ERR_MEMORY_ALLOCATION_FAILED", "exact-sign ran out of memory");
    return nullptr;
  }
}

template <napi_callback kCallback>
napi_property_descriptor Function(const char* name) {
  const napi_callback guarded = [](napi_env env, napi_callback_info call) {
    return OrOutOfMemory(env, [&] { return kCallback(env, call); });
  };
  return {name, nullptr, guarded, nullptr, nullptr, nullptr, napi_enumerable, nullptr};
}

napi_property_descriptor Text(Napi::Env env, const char* name, const std::string& text) {
  napi_value value = Napi::String::New(env, text);
  return {name, nullptr, nullptr, nullptr, nullptr, value, napi_enumerable, nullptr};
}

napi_value DefineExports(Napi::Env env, napi_value exports) {
  const std::array properties = {
      Text(env, "identity", kIdentity),
      Text(env, "isas", SupportedIsaNames()),
      Function<Configure>("configure"),
      Function<scalars::Sign>("sign"),
      Function<scalars::FastSign>("fastsign"),
      Function<scalars::CodeOfPrimitive>("codeOfPrimitive"),
      Function<columns::Signs>("signs"),
      Function<columns::Codes>("codes"),
      Function<columns::Counts>("counts"),
      Function<columns::TextCodes>("textCodes"),
      Function<columns::PickCodes>("pickCodes"),
      Function<columns::DecimalCodes>("decimalCodes"),
      Function<columns::NumberCodes>("numberCodes"),
      Function<columns::FindCode>("findCode"),
      Function<columns::HelpedPieces>("helpedPieces"),
  };
  // This fails if a worker is stopped while it loads us. The wrapper could make that fatal.
  napi_define_properties(env, exports, properties.size(), properties.data());
  return exports;
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  StayLoaded();
  return {env, OrOutOfMemory(env, [&] { return DefineExports(env, exports); })};
}

}  // namespace

NODE_API_MODULE(exact_sign, Init)

}  // namespace exact_sign
