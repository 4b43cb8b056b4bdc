#include "buffers.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "arguments.h"

namespace exact_sign {
namespace {

// A sparse Array can claim any length, and room for so many must not exhaust memory.
constexpr uint32_t kMostBuffers = 1U << 24;

// By napi_typedarray_type, from napi_int8_array to napi_biguint64_array.
constexpr std::array<size_t, 11> kArrayElementBytes = {1, 1, 1, 2, 2, 4, 4, 4, 8, 8, 8};

// A column of views may have thousands of buffers, of which its rows name only a few. The pointer
// to the views ends with this function.
std::vector<uint32_t> BuffersToFetch(napi_env env, uint32_t count, TextLayout layout,
                                     napi_value index, napi_value out) {
  constexpr uint32_t kFew = 64;
  if (layout == TextLayout::kViews && count > kFew) {
    const ByteSpan views = BytesOf(env, index);
    const size_t used = std::min(views.size(), BytesOf(env, out).size() * EntryBytesOf(layout));
    std::vector<uint32_t> named = text::BuffersNamedBy(views.first(used));
    std::erase_if(named, [count](uint32_t buffer) { return buffer >= count; });
    return named;
  }
  std::vector<uint32_t> all(std::min(count, kFew));
  std::iota(all.begin(), all.end(), 0);
  return all;
}

// All elements are fetched before any pointer is taken, since fetching one could run JS.
bool FetchBuffers(napi_env env, napi_value array, const std::vector<uint32_t>& wanted,
                  TextBuffers& text) {
  if (wanted.empty()) return true;
  const auto [first, last] = std::ranges::minmax(wanted);
  if (last - first >= kMostBuffers) return false;
  std::vector<napi_value> elements(last - first + 1);
  for (const uint32_t buffer : wanted) {
    napi_value& element = elements[buffer - first];
    if (element != nullptr) continue;
    if (napi_get_element(env, array, buffer, &element) != napi_ok) return false;
    if (!Napi::Value(env, element).IsTypedArray()) return false;
  }
  text.first = first;
  text.spans.resize(elements.size());
  for (size_t i = 0; i < elements.size(); ++i) {
    if (elements[i] != nullptr) text.spans[i] = BytesOf(env, elements[i]);
  }
  return true;
}

}  // namespace

// Node before 24.13 reports success for a Float16Array without writing its type, so the type starts
// out as none of the known ones.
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

bool ReadValidity(napi_env env, napi_value bitmap, napi_value first_bit_value, size_t rows,
                  const uint8_t*& validity, size_t& first_bit) {
  if (Napi::Value(env, bitmap).IsUndefined()) return true;
  const std::span<uint8_t> bytes = BytesOf(env, bitmap);
  const uint64_t bits = uint64_t{bytes.size()} * 8;
  validity = bytes.data();
  first_bit = ReadSize(env, first_bit_value).value_or(SIZE_MAX);
  return first_bit <= bits && bits - first_bit >= rows;
}

std::optional<Column> WithValidity(napi_env env, std::optional<Column> column, napi_value bitmap,
                                   napi_value first_bit_value) {
  const bool fits = column && ReadValidity(env, bitmap, first_bit_value, column->length,
                                           column->validity, column->first_bit);
  return fits ? column : std::nullopt;
}

std::optional<TextBuffers> ReadText(napi_env env, napi_value layout_id, napi_value index,
                                    napi_value buffer_array, napi_value out) {
  const size_t id = ReadSize(env, layout_id).value_or(kTextLayoutCount);
  uint32_t count = 0;
  if (id >= kTextLayoutCount || napi_get_array_length(env, buffer_array, &count) != napi_ok) {
    return std::nullopt;
  }
  TextBuffers text;
  text.layout = static_cast<TextLayout>(id);
  if (!FetchBuffers(env, buffer_array, BuffersToFetch(env, count, text.layout, index, out), text)) {
    return std::nullopt;
  }
  const ByteSpan entries = BytesOf(env, index);
  text.index = entries.data();
  text.codes = BytesOf(env, out);
  const bool has_bytes = text.layout == TextLayout::kViews || !text.spans.empty();
  if (!has_bytes || text.codes.empty() ||
      entries.size() / EntryBytesOf(text.layout) < EntriesFor(text.layout, text.codes.size())) {
    return std::nullopt;
  }
  return text;
}

}  // namespace exact_sign
