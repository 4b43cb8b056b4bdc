// Reads values and null bits from raw bytes, which need no alignment.

#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace exact_sign {

// The element at `index` of an array of T.
template <typename T>
[[gnu::always_inline]] inline T Load(const uint8_t* from, size_t index = 0) {
  T value{};
  std::memcpy(&value, from + (index * sizeof value), sizeof value);
  return value;
}

// The fence keeps the compiler from loading it again after it has been checked, when another thread
// may have changed it.
template <typename T>
T ReadOnce(const uint8_t* from) {
  const T value = Load<T>(from);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  return value;
}

// GCC has std::bit_cast only from version 11.
template <typename To, typename From>
[[gnu::always_inline]] inline To BitCast(From from) {
  return Load<To>(reinterpret_cast<const uint8_t*>(&from));
}

// For anything that has Arrow's bitmap in `validity` and `first_bit`.
template <typename Rows>
bool IsNull(const Rows& rows, size_t row) {
  const size_t bit = rows.first_bit + row;
  return rows.validity != nullptr && ((rows.validity[bit / 8] >> (bit % 8)) & 1) == 0;
}

}  // namespace exact_sign
