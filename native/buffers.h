// Reads the buffers that JS passes. TypeScript has checked them and words the errors, but each
// length is checked again here, so that memory safety rests on nothing that JS said.
//
// JavaScript could free a buffer. So none may run between taking a pointer and the last use of it.

#pragma once

#include <napi.h>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "kernels/kernels.h"

namespace exact_sign {

// Empty for anything but a typed array.
std::span<uint8_t> BytesOf(napi_env env, napi_value array);

std::optional<Column> ReadColumn(napi_env env, napi_value element_id, napi_value values,
                                 napi_value length_value);

// Sets the `validity` and `first_bit` of a column that has so many rows. False if they do not fit.
bool ReadValidity(napi_env env, napi_value bitmap, napi_value first_bit_value, size_t rows,
                  const uint8_t*& validity, size_t& first_bit);

std::optional<Column> WithValidity(napi_env env, std::optional<Column> column, napi_value bitmap,
                                   napi_value first_bit_value);

struct TextBuffers {
  TextLayout layout = TextLayout::kOffsets32;
  const uint8_t* index = nullptr;
  // One for each row.
  std::span<uint8_t> codes;
  // The number of the first of `spans`. A span is empty where no row needs that buffer.
  uint32_t first = 0;
  std::vector<ByteSpan> spans;

  TextColumn column() const { return {layout, index, codes.size(), spans, first}; }
};

// Fetching from `buffer_array` could run JavaScript, so call this before taking any other pointer.
std::optional<TextBuffers> ReadText(napi_env env, napi_value layout_id, napi_value index,
                                    napi_value buffer_array, napi_value out);

}  // namespace exact_sign
