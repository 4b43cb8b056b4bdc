#include "columns.h"

#include <array>
#include <cstring>
#include <optional>
#include <span>
#include <vector>

#include "arguments.h"
#include "buffers.h"
#include "kernels/kernels.h"
#include "kernels/text.h"
#include "state.h"

namespace exact_sign::columns {
namespace {

constexpr const char* kMismatch = "A buffer does not match the length of its column";

std::optional<ShapeTable> ReadShapeTable(napi_env env, napi_value slot_array,
                                         napi_value shape_array, napi_value throws) {
  const ByteSpan slots = BytesOf(env, slot_array);
  const ByteSpan shapes = BytesOf(env, shape_array);
  if (slots.size() != kSlotCount * sizeof(uint16_t) || shapes.size() < sizeof(Shape))
    return std::nullopt;
  const std::span all(reinterpret_cast<const Shape*>(shapes.data()), shapes.size() / sizeof(Shape));
  return ShapeTable{slots.data(), all, IsTrue(env, throws)};
}

// For texts that each end in a zero byte.
std::vector<ByteSpan> SplitAtZeros(ByteSpan list) {
  std::vector<ByteSpan> texts;
  for (size_t start = 0, at = 0; at < list.size(); ++at) {
    if (list[at] != 0) continue;
    texts.push_back(list.subspan(start, at - start));
    start = at + 1;
  }
  return texts;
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

  const std::optional<TextBuffers> text = ReadText(env, layout_id, index, buffer_array, out);
  const std::optional<ShapeTable> table = ReadShapeTable(env, slots, shapes, throws);
  if (!text || !table) return ThrowMisuse(env, kMismatch);
  state->kernels.TextCodes(text->column(), *table, text->codes.data());
  return nullptr;
}

napi_value DecimalCodes(napi_env env, napi_callback_info call) {
  const auto [layout_id, index, buffer_array, validity, first_bit, whole_places, scale,
              missing_list, bad_code, out, sums_out] = ReadArguments<11>(env, call);
  State* state = StateOf(env);
  if (state == nullptr) return nullptr;

  const std::optional<TextBuffers> buffers = ReadText(env, layout_id, index, buffer_array, out);
  if (!buffers) return ThrowMisuse(env, kMismatch);
  const std::vector<ByteSpan> missing = SplitAtZeros(BytesOf(env, missing_list));
  DecimalText text{
      .column = buffers->column(),
      .whole_places = ReadSize(env, whole_places).value_or(SIZE_MAX),
      .scale = ReadSize(env, scale).value_or(SIZE_MAX),
      .missing = missing,
      .bad_code = static_cast<uint8_t>(ReadInt32(env, bad_code).value_or(kNoSignCode)),
  };
  const std::span<uint8_t> sums = BytesOf(env, sums_out);
  const bool is_unlimited = text.whole_places == SIZE_MAX && text.scale == SIZE_MAX;
  if (!(is_unlimited || text.IsScaled()) || sums.size() != sizeof(Sums) ||
      !ReadValidity(env, validity, first_bit, text.column.length, text.validity, text.first_bit)) {
    return ThrowMisuse(env, kMismatch);
  }
  const Sums added = state->kernels.DecimalCodes(text, buffers->codes.data());
  std::memcpy(sums.data(), &added, sizeof added);
  return nullptr;
}

napi_value NumberCodes(napi_env env, napi_callback_info call) {
  const auto [element, values, length, validity, first_bit, largest_words, zeros, units_in_one,
              bad_code, out, sums_out] = ReadArguments<11>(env, call);
  State* state = StateOf(env);
  if (state == nullptr) return nullptr;

  const std::optional<Column> column =
      WithValidity(env, ReadColumn(env, element, values, length), validity, first_bit);
  const ByteSpan largest = BytesOf(env, largest_words);
  const std::span<uint8_t> codes = BytesOf(env, out);
  const std::span<uint8_t> sums = BytesOf(env, sums_out);
  if (!column || !state->kernels.HasAmounts(*column) || codes.size() != column->length ||
      largest.size() != sizeof(Magnitude) || sums.size() != sizeof(Sums)) {
    return ThrowMisuse(env, kMismatch);
  }
  const AmountLimits limits{
      .largest = Load<Magnitude>(largest.data()),
      .zeros = ReadSize(env, zeros).value_or(0),
      .units_in_one = ReadDouble(env, units_in_one).value_or(1),
      .bad_code = static_cast<uint8_t>(ReadInt32(env, bad_code).value_or(kNoSignCode)),
  };
  const Sums added = state->kernels.NumberCodes(*column, limits, codes.data());
  std::memcpy(sums.data(), &added, sizeof added);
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
