// The vector kernels, written once for every element type and instruction set.
//
// Each instruction set's file includes this inside its own namespace, after vector_support.h and
// after defining:
//   kVectorBytes      the width of a vector
//   Register          the native vector type
//   Pack(a, b)        the 16-bit lanes of `a` and `b`, saturated to 8 bits, within each 128 bits
//   InOrder(packed)   the same with all of `a` before all of `b`
//   HighHalves(a, b)  the top 32 bits of each 64-bit lane of `a` and `b`, in the order of Pack
//   Stream(to, r)     an aligned store that bypasses the cache, where the CPU has one
//   EndStream()       makes those stores visible to other threads

#include "kernels/vector_lanes.h"

template <typename T>
class Kernels {
 public:
  static void Signs(const Column& column, uint8_t* out, SignOptions options) {
    const bool signed_zero = options.signed_zero;
    const uint8_t* const values = column.values;
    const size_t size = column.length * sizeof(T);
    size_t at = LeadIn(out, column.length) * sizeof(T);
    SignsOfPart(values, out, at, signed_zero);
    if (options.stream && reinterpret_cast<uintptr_t>(out + at) % kVectorBytes == 0) {
      for (; at + kVectorBytes <= size; at += kVectorBytes) {
        const Bytes signs = SignsOfVector(values + at, signed_zero);
        Stream(reinterpret_cast<Register*>(out + at), reinterpret_cast<Register>(signs));
      }
      EndStream();
    }
#pragma GCC unroll 4
    for (; at + kVectorBytes <= size; at += kVectorBytes) {
      const Bytes signs = SignsOfVector(values + at, signed_zero);
      std::memcpy(out + at, &signs, sizeof signs);
    }
    SignsOfPart(values + at, out + at, size - at, signed_zero);
  }

  static void Codes(const Column& shared, uint8_t* out, int shift) {
    const Column column = shared;  // The compiler knows that `out` cannot alias a copy.
    const auto shifts = Splat(static_cast<uint8_t>(shift));
    size_t at = LeadIn(column.values, column.length);
    CodesOfPart(column.Slice(0, at), out, shifts);
    for (; at + kBlock <= column.length; at += kBlock) {
      const auto codes = As<uint8_t>(WholeBlock(column, at)) + shifts;
      std::memcpy(out + at, &codes, sizeof codes);
    }
    CodesOfPart(column.Slice(at, column.length - at), out + at, shifts);
  }

  static void Amounts(const Column& block, const AmountLimits& limits, uint8_t* out, Sums& sums) {
    ReadAmounts<T>(block, limits, out, sums);
  }

  static Tally Counts(const Column& column) {
    Tally tally{};
    size_t at = LeadIn(column.values, column.length);
    LaneCounts ends;
    const bool has_lead_in = at > 0;
    if (has_lead_in) ends.Add(PartBlock(column.Slice(0, at)));
    while (at + kBlock <= column.length) {
      // Lanes count in bytes, so they are emptied before one can overflow.
      const size_t end = std::min(column.length, at + (UINT8_MAX * kBlock));
      LaneCounts counts;
      for (; at + kBlock <= end; at += kBlock) {
        if (column.validity != nullptr || kIsCode) {
          counts.Add(WholeBlock(column, at));
        } else {
          counts.AddValid(CodesOfBlock<T, Order::kAny>(column.values + (at * sizeof(T))));
        }
      }
      counts.AddTo(tally);
    }
    if (at < column.length) ends.Add(PartBlock(column.Slice(at, column.length - at)));
    if (has_lead_in || at < column.length) ends.AddTo(tally);
    // Zero is whatever is left, which also leaves out the padding of the two ends.
    uint64_t others = 0;
    for (const uint64_t count : tally) others += count;
    tally[0 - kNoSignCode] = column.length - others;
    return tally;
  }

 private:
  static constexpr size_t kBlock = kVectorBytes;
  // In a shorter column, two partial blocks cost more than aligning saves.
  static constexpr size_t kShortestAligned = 2048;
  static constexpr bool kIsCode = std::is_same_v<T, Code>;

  // How many elements to take first, so that the rest start on a vector boundary. A load or store
  // that crosses a cache line costs two.
  static size_t LeadIn(const uint8_t* start, size_t length) {
    if (length < kShortestAligned) return 0;
    return std::min(length, -reinterpret_cast<uintptr_t>(start) % kVectorBytes / sizeof(T));
  }

  class LaneCounts {
   public:
    [[gnu::always_inline]] void Add(Bytes codes) {
      invalid_ = codes == kNoSignCode ? invalid_ + 1 : invalid_;
      AddValid(codes);
    }

    [[gnu::always_inline]] void AddValid(Bytes codes) {
      negative_ = codes == -1 ? negative_ + 1 : negative_;
      positive_ = codes == 1 ? positive_ + 1 : positive_;
      if constexpr (Float<T> || kIsCode) nan_ = codes == kNaNCode ? nan_ + 1 : nan_;
    }

    [[gnu::always_inline]] void AddTo(Tally& tally) const {
      tally[0] += Sum(invalid_);
      tally[-1 - kNoSignCode] += Sum(negative_);
      tally[1 - kNoSignCode] += Sum(positive_);
      tally[kNaNCode - kNoSignCode] += Sum(nan_);
    }

   private:
    [[gnu::always_inline]] static uint64_t Sum(Vector<uint8_t> counts) {
      const auto pairs = As<uint64_t>((As<uint16_t>(counts) & 0xff) + (As<uint16_t>(counts) >> 8));
      uint64_t four_sums = 0;
      for (size_t lane = 0; lane < kVectorBytes / 8; ++lane) four_sums += pairs[lane];
      return (four_sums * 0x0001'0001'0001'0001) >> 48;
    }

    Vector<uint8_t> invalid_{};
    Vector<uint8_t> negative_{};
    Vector<uint8_t> positive_{};
    Vector<uint8_t> nan_{};
  };

  [[gnu::always_inline]] static Bytes SignsOfVector(const uint8_t* from, bool signed_zero) {
    if constexpr (Float<T>) {
      using Lanes = FloatLanes<T>;
      using Int = typename Lanes::Int;
      const auto zero_mask = Splat<Int>(signed_zero ? Lanes::kSignBit : 0);
      return As<int8_t>(Lanes::Signs(Load<Int>(from), zero_mask));
    } else {
      return As<int8_t>(SignOfIntegers<T>(Load<T>(from)));
    }
  }

  // Less than a vector goes through a copy, so that nothing outside the column is touched.
  static void SignsOfPart(const uint8_t* from, uint8_t* out, size_t size, bool signed_zero) {
    if (size == 0) return;
    std::array<uint8_t, kVectorBytes> padded{};
    std::memcpy(padded.data(), from, size);
    const Bytes signs = SignsOfVector(padded.data(), signed_zero);
    std::memcpy(out, &signs, size);
  }

  [[gnu::always_inline]] static Bytes WholeBlock(const Column& column, size_t at) {
    const Bytes codes = CodesOfBlock<T>(column.values + (at * sizeof(T)));
    if (column.validity == nullptr) return codes;
    return MarkNulls(codes, ReadBits(column.validity, column.first_bit + at, kBlock));
  }

  // Less than a block, padded with valid zeros.
  [[gnu::noinline]] static Bytes PartBlock(const Column& part) {
    std::array<uint8_t, kBlock * sizeof(T)> padded{};
    std::memcpy(padded.data(), part.values, part.length * sizeof(T));
    const Bytes codes = CodesOfBlock<T>(padded.data());
    if (part.validity == nullptr) return codes;
    const uint64_t padding = ~uint64_t{0} << part.length;
    return MarkNulls(codes, ReadBits(part.validity, part.first_bit, part.length) | padding);
  }

  static void CodesOfPart(const Column& part, uint8_t* out, Vector<uint8_t> shifts) {
    if (part.length == 0) return;
    const auto codes = As<uint8_t>(PartBlock(part)) + shifts;
    std::memcpy(out, &codes, part.length);
  }
};
