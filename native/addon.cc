// The addon's exports and its per-environment state. lib/addon/binding.ts is the other side.

#include <napi.h>

#include <array>
#include <string>

#include "arguments.h"
#include "columns.h"
#include "kernels/dispatch.h"
#include "protocol.h"
#include "scalars.h"
#include "state.h"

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

napi_property_descriptor Function(const char* name, napi_callback callback) {
  return {name, nullptr, callback, nullptr, nullptr, nullptr, napi_enumerable, nullptr};
}

napi_property_descriptor Text(Napi::Env env, const char* name, const std::string& text) {
  napi_value value = Napi::String::New(env, text);
  return {name, nullptr, nullptr, nullptr, nullptr, value, napi_enumerable, nullptr};
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  const std::array properties = {
      Text(env, "identity", kIdentity),          Text(env, "isas", SupportedIsaNames()),
      Function("configure", Configure),          Function("sign", scalars::Sign),
      Function("fastsign", scalars::FastSign),   Function("signWith", scalars::SignWith),
      Function("verdict", scalars::VerdictOf),   Function("signs", columns::Signs),
      Function("codes", columns::Codes),         Function("counts", columns::Counts),
      Function("textCodes", columns::TextCodes), Function("pickCodes", columns::PickCodes),
      Function("findCode", columns::FindCode),   Function("helpedPieces", columns::HelpedPieces),
  };
  // This fails if a worker is stopped while it loads us. The wrapper could make that fatal.
  napi_define_properties(env, exports, properties.size(), properties.data());
  return exports;
}

}  // namespace

NODE_API_MODULE(exact_sign, Init)

}  // namespace exact_sign
