// TypeScript has checked the arguments and words the errors. The lengths are checked again here,
// against the real buffers, so that memory safety rests on nothing that JS said.
// No JS runs between taking a pointer and returning.

#include "columns.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>
#include <optional>
#include <span>
#include <vector>

#include "arguments.h"
#include "kernels/kernels.h"
#include "kernels/text.h"
#include "state.h"

namespace exact_sign::columns {
namespace {

constexpr const char* kMismatch = "A buffer does not match the length of its column";

// A sparse Array can claim any length, and room for so many must not exhaust memory.
constexpr uint32_t kMostBuffers = 1U << 24;

// By napi_typedarray_type, from napi_int8_array to napi_biguint64_array.
constexpr std::array<size_t, 11> kArrayElementBytes = {1, 1, 1, 2, 2, 4, 4, 4, 8, 8, 8};

// Empty for anything but a typed array. Node before 24.13 reports success for a Float16Array
// without writing its type, so the type starts out as none of the known ones.
std::span<uint8_t> BytesOf(napi_env env, napi_value array) {
  auto type = static_cast<napi_typedarray_type>(15);
  size_t length = 0;
  void* data = nullptr;
  const napi_status status =
      napi_get_typedarray_info(env, array, &type, &length, &data, nullptr, nullptr);
  const auto index = static_cast<size_t>(type);
  if (status != napi_ok || index >= kArrayElementBytes.size() || length == 0) return {};
  return {static_cast<uint8_t*>(data), length * kArrayElementBytes[index]};
}

std::optional<Column> ReadColumn(napi_env env, napi_value element_id, napi_value values,
                                 napi_value length_value) {
  const std::optional<size_t> id = ReadSize(env, element_id);
  const std::optional<size_t> length = ReadSize(env, length_value);
  if (!id || *id >= kElementCount || !length) return std::nullopt;

  const auto element = static_cast<Element>(*id);
  const std::span<uint8_t> bytes = BytesOf(env, values);
  if (bytes.size() / SizeOf(element) < *length) return std::nullopt;
  return Column{.element = element, .values = bytes.data(), .length = *length};
}

std::optional<Column> WithValidity(napi_env env, std::optional<Column> column, napi_value validity,
                                   napi_value first_bit_value) {
  if (!column || Napi::Value(env, validity).IsUndefined()) return column;
  const std::optional<size_t> first_bit = ReadSize(env, first_bit_value);
  const std::span<uint8_t> bytes = BytesOf(env, validity);
  const uint64_t bits = uint64_t{bytes.size()} * 8;
  if (!first_bit || *first_bit > bits || bits - *first_bit < column->length) {
    return std::nullopt;
  }
  column->validity = bytes.data();
  column->first_bit = *first_bit;
  return column;
}

struct Buffers {
  uint32_t first = 0;
  // Empty where a buffer was not fetched.
  std::vector<ByteSpan> spans;
};

// A column of views may have thousands of buffers, of which `views` names only a few.
std::vector<uint32_t> BuffersToFetch(uint32_t count, std::optional<ByteSpan> views) {
  constexpr uint32_t kFew = 64;
  if (views && count > kFew) {
    std::vector<uint32_t> named = BuffersNamedBy(*views);
    std::erase_if(named, [count](uint32_t buffer) { return buffer >= count; });
    return named;
  }
  std::vector<uint32_t> all(std::min(count, kFew));
  std::iota(all.begin(), all.end(), 0);
  return all;
}

// All elements are fetched before any pointer is taken, since fetching one could run JS.
std::optional<Buffers> ReadBuffers(napi_env env, napi_value array, std::optional<ByteSpan> views) {
  uint32_t count = 0;
  if (napi_get_array_length(env, array, &count) != napi_ok) return std::nullopt;
  const std::vector<uint32_t> wanted = BuffersToFetch(count, views);
  if (wanted.empty()) return Buffers{};
  const auto [first, last] = std::ranges::minmax(wanted);
  if (last - first >= kMostBuffers) return std::nullopt;
  std::vector<napi_value> elements(last - first + 1);
  for (const uint32_t buffer : wanted) {
    napi_value& element = elements[buffer - first];
    if (element != nullptr) continue;
    if (napi_get_element(env, array, buffer, &element) != napi_ok) return std::nullopt;
    if (!Napi::Value(env, element).IsTypedArray()) return std::nullopt;
  }
  Buffers buffers{.first = first, .spans = std::vector<ByteSpan>(elements.size())};
  for (size_t i = 0; i < elements.size(); ++i) {
    if (elements[i] != nullptr) buffers.spans[i] = BytesOf(env, elements[i]);
  }
  return buffers;
}

std::optional<ShapeTable> ReadShapeTable(napi_env env, napi_value slot_array,
                                         napi_value shape_array, napi_value throws) {
  const ByteSpan slots = BytesOf(env, slot_array);
  const ByteSpan shapes = BytesOf(env, shape_array);
  if (slots.size() != kSlotCount * sizeof(uint16_t) || shapes.size() < sizeof(Shape))
    return std::nullopt;
  const std::span all(reinterpret_cast<const Shape*>(shapes.data()), shapes.size() / sizeof(Shape));
  return ShapeTable{slots.data(), all, IsTrue(env, throws)};
}

}  // namespace

napi_value Signs(napi_env env, napi_callback_info call) {
  const auto [element, values, length, out, signed_zero] = ReadArguments<5>(env, call);
  State* state = StateOf(env);
  if (state == nullptr) return nullptr;

  const std::optional<Column> column = ReadColumn(env, element, values, length);
  const std::span<uint8_t> signs = BytesOf(env, out);
  if (!column || !HasSigns(column->element) || signs.size() != column->ByteLength()) {
    return ThrowMisuse(env, kMismatch);
  }
  state->kernels.Signs(*column, signs.data(), IsTrue(env, signed_zero));
  return nullptr;
}

napi_value Codes(napi_env env, napi_callback_info call) {
  const auto [element, values, length, validity, first_bit, out, out_start, shift] =
      ReadArguments<8>(env, call);
  State* state = StateOf(env);
  if (state == nullptr) return nullptr;

  const std::optional<Column> column =
      WithValidity(env, ReadColumn(env, element, values, length), validity, first_bit);
  const std::span<uint8_t> codes = BytesOf(env, out);
  const std::optional<size_t> start = ReadSize(env, out_start);
  if (!column || !start || *start > codes.size() || codes.size() - *start < column->length) {
    return ThrowMisuse(env, kMismatch);
  }
  state->kernels.Codes(*column, codes.subspan(*start).data(), ReadInt32(env, shift).value_or(0));
  return nullptr;
}

napi_value Counts(napi_env env, napi_callback_info call) {
  const auto [element, values, length, validity, first_bit, out] = ReadArguments<6>(env, call);
  State* state = StateOf(env);
  if (state == nullptr) return nullptr;

  const std::optional<Column> column =
      WithValidity(env, ReadColumn(env, element, values, length), validity, first_bit);
  const std::span<uint8_t> slots = BytesOf(env, out);
  std::array<double, Tally().size()> totals{};
  if (!column || slots.size() != sizeof totals) return ThrowMisuse(env, kMismatch);

  const Tally tally = state->kernels.Counts(*column);
  std::memcpy(totals.data(), slots.data(), sizeof totals);
  for (size_t i = 0; i < totals.size(); ++i) totals[i] += static_cast<double>(tally[i]);
  std::memcpy(slots.data(), totals.data(), sizeof totals);
  return nullptr;
}

napi_value TextCodes(napi_env env, napi_callback_info call) {
  const auto [layout_id, index, buffer_array, slots, shapes, throws, out] =
      ReadArguments<7>(env, call);
  State* state = StateOf(env);
  if (state == nullptr) return nullptr;

  const size_t id = ReadSize(env, layout_id).value_or(kTextLayoutCount);
  if (id >= kTextLayoutCount) return ThrowMisuse(env, kMismatch);
  const auto layout = static_cast<TextLayout>(id);

  std::optional<ByteSpan> views;
  if (layout == TextLayout::kViews) {
    const ByteSpan all = BytesOf(env, index);
    views = all.first(std::min(all.size(), BytesOf(env, out).size() * EntryBytesOf(layout)));
  }
  const std::optional<Buffers> buffers = ReadBuffers(env, buffer_array, views);
  if (!buffers) return ThrowMisuse(env, kMismatch);

  const std::span<uint8_t> entries = BytesOf(env, index);
  const std::span<uint8_t> codes = BytesOf(env, out);
  const bool has_bytes = layout == TextLayout::kViews || !buffers->spans.empty();
  const std::optional<ShapeTable> table = ReadShapeTable(env, slots, shapes, throws);
  if (!table || !has_bytes || codes.empty() ||
      entries.size() / EntryBytesOf(layout) < EntriesFor(layout, codes.size())) {
    return ThrowMisuse(env, kMismatch);
  }
  state->kernels.TextCodes({layout, entries.data(), codes.size(), buffers->spans, buffers->first},
                           *table, codes.data());
  return nullptr;
}

napi_value PickCodes(napi_env env, napi_callback_info call) {
  const auto [element, values, length, table_array, out] = ReadArguments<5>(env, call);
  State* state = StateOf(env);
  if (state == nullptr) return nullptr;

  const std::optional<Column> indices = ReadColumn(env, element, values, length);
  const std::span<uint8_t> table = BytesOf(env, table_array);
  const std::span<uint8_t> codes = BytesOf(env, out);
  if (!indices || !IsInteger(indices->element) || table.empty() ||
      codes.size() != indices->length) {
    return ThrowMisuse(env, kMismatch);
  }
  state->kernels.PickCodes(*indices, table, codes.data());
  return nullptr;
}

napi_value FindCode(napi_env env, napi_callback_info call) {
  const auto [array, code] = ReadArguments<2>(env, call);
  const std::span<uint8_t> codes = BytesOf(env, array);
  const std::optional<int32_t> wanted = ReadInt32(env, code);
  if (!wanted || !Napi::Value(env, array).IsTypedArray()) return ThrowMisuse(env, kMismatch);
  const void* found = codes.empty() ? nullptr : std::memchr(codes.data(), *wanted, codes.size());
  const ptrdiff_t index = found != nullptr ? static_cast<const uint8_t*>(found) - codes.data() : -1;
  return Napi::Number::New(env, static_cast<double>(index));
}

napi_value HelpedPieces(napi_env env, napi_callback_info /*call*/) {
  const State* state = StateOf(env);
  if (state == nullptr) return nullptr;
  return Napi::Number::New(env, static_cast<double>(state->kernels.helped_pieces()));
}

}  // namespace exact_sign::columns
