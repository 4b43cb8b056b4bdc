// The vector kernels, written once for every element type and instruction set.
//
// Each instruction set's file includes this inside its own namespace, after vector_support.h and
// after defining:
//   kVectorBytes    the width of a vector
//   Register        the native vector type
//   Pack(a, b)      the 16-bit lanes of `a` and `b`, saturated to 8 bits, within each 128 bits
//   InOrder(packed) the same with all of `a` before all of `b`
//
// Pack halves an integer of any width, and keeps both its sign and whether it is zero: the top
// piece carries the sign, and no piece that is not zero becomes zero. So that one instruction
// brings everything from int16 to Decimal256 down to a byte.

template <typename T>
struct VectorOf {
  using Type [[gnu::vector_size(kVectorBytes)]] = T;
};

template <typename T>
using Vector = typename VectorOf<T>::Type;

// A comparison gives -1 in each lane where it holds, and 0 elsewhere.
using Bytes = Vector<int8_t>;

template <typename T>
[[gnu::always_inline]] inline Vector<T> Load(const uint8_t* from) {
  Vector<T> lanes{};
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

template <typename To, typename From>
[[gnu::always_inline]] inline Vector<To> As(From lanes) {
  return reinterpret_cast<Vector<To>>(lanes);
}

template <typename T>
[[gnu::always_inline]] inline Vector<T> Splat(T value) {
  return Vector<T>{} + value;
}

template <typename T>
[[gnu::always_inline]] inline Vector<T> SignOfIntegers(Vector<T> x) {
  if constexpr (sizeof(T) == 8 && kVectorBytes == 16) {
    // SSE2 cannot compare 64-bit lanes.
    const auto bits = As<uint64_t>(x);
    const auto nonzero = (bits | -bits) >> 63;
    return As<T>(std::is_signed_v<T> ? nonzero | -(bits >> 63) : nonzero);
  } else {
    const Vector<T> one = Splat<T>(1);
    const Vector<T> capped = x < one ? x : one;
    if constexpr (std::is_signed_v<T>)
      return capped > -one ? capped : -one;
    else
      return capped;
  }
}

template <Float T>
struct FloatLanes {
  using Int = typename FloatBits<T>::Int;
  using Ints = Vector<Int>;
  static constexpr Int kSignBit = std::numeric_limits<Int>::min();

  // Float16 has no arithmetic on most of these CPUs, so its bits are compared as integers.
  [[gnu::always_inline]] static Ints Magnitude(Ints bits) {
    return bits & std::numeric_limits<Int>::max();
  }

  [[gnu::always_inline]] static auto IsZero(Ints bits) {
    if constexpr (std::is_same_v<T, Half>)
      return Magnitude(bits) == 0;
    else
      return As<T>(bits) == 0;
  }

  [[gnu::always_inline]] static auto IsNaN(Ints bits) {
    if constexpr (std::is_same_v<T, Half>)
      return Magnitude(bits) > FloatBits<T>::kInfinity;
    else
      return As<T>(bits) != As<T>(bits);
  }

  // `zero_mask` is the sign bit where -0 is to be kept, and otherwise 0.
  [[gnu::always_inline]] static Ints Signs(Ints bits, Ints zero_mask) {
    const Ints unit = (bits & kSignBit) | FloatBits<T>::kOne;
    const Ints unless_zero = IsNaN(bits) ? Splat(FloatBits<T>::kNaN) : unit;
    return IsZero(bits) ? bits & zero_mask : unless_zero;
  }

  // The bits as an integer of the same sign, with -0 as 0 and NaN as -1. That narrows to -1, and no
  // negative float does.
  [[gnu::always_inline]] static Ints Marks(Ints bits) {
    if constexpr (std::is_same_v<T, Half>) {
      return (IsZero(bits) ? Ints{} : bits) | IsNaN(bits);
    } else {
      const Ints without_minus_zero = As<Int>(As<T>(bits) + T{0});
      // AVX-512 adds under a mask. The others compare into a vector, which is the mark itself.
      if constexpr (kVectorBytes == 64) return IsNaN(bits) ? Splat<Int>(-1) : without_minus_zero;
      return without_minus_zero | IsNaN(bits);
    }
  }
};

enum class Order : uint8_t { kKept, kAny };

// Narrows kVectors vectors of T into one.
template <typename T, size_t kVectors, Order kOrder>
[[gnu::always_inline]] inline Register Squeeze(const uint8_t* from) {
  if constexpr (kVectors > 1) {
    constexpr size_t kHalf = kVectors / 2;
    const Register packed = Pack(Squeeze<T, kHalf, kOrder>(from),
                                 Squeeze<T, kHalf, kOrder>(from + (kHalf * kVectorBytes)));
    // An element of over 128 bits must be brought together again in any case.
    return kOrder == Order::kKept || sizeof(T) > 16 ? InOrder(packed) : packed;
  } else if constexpr (Float<T>) {
    using Lanes = FloatLanes<T>;
    return reinterpret_cast<Register>(Lanes::Marks(Load<typename Lanes::Int>(from)));
  } else {
    return reinterpret_cast<Register>(Load<int8_t>(from));
  }
}

// The codes of a block: as many elements as a vector has bytes.
template <typename T, Order kOrder = Order::kKept>
[[gnu::always_inline]] inline Bytes CodesOfBlock(const uint8_t* from) {
  const Bytes marks = As<int8_t>(Squeeze<T, sizeof(T), kOrder>(from));
  if constexpr (std::is_unsigned_v<T>) {
    return As<int8_t>(SignOfIntegers<uint8_t>(As<uint8_t>(marks)));
  } else if constexpr (Float<T>) {
    return marks == -1 ? Splat<int8_t>(kNaNCode) : SignOfIntegers<int8_t>(marks);
  } else {
    return SignOfIntegers<int8_t>(marks);
  }
}

// Puts kInvalidCode in each byte whose bit is clear.
[[gnu::always_inline]] inline Bytes MarkNulls(Bytes codes, uint64_t valid_bits) {
  Vector<uint64_t> shifts{};
  for (size_t lane = 0; lane < kVectorBytes / 8; ++lane) shifts[lane] = lane * 8;
  // Each 64-bit lane gets eight copies of its byte of the bitmap, and each copy keeps one bit.
  Vector<uint64_t> copies = (Splat(valid_bits) >> shifts) & 0xff;
  copies |= copies << 8;
  copies |= copies << 16;
  copies |= copies << 32;
  const Bytes own_bit = As<int8_t>(copies & 0x8040'2010'0804'0201);
  return own_bit == 0 ? Splat<int8_t>(kInvalidCode) : codes;
}

template <typename T>
class Kernels {
 public:
  static void Signs(const Column& column, uint8_t* out, bool signed_zero) {
    const uint8_t* const values = column.values;
    const size_t size = column.length * sizeof(T);
    size_t at = LeadIn(out, column.length) * sizeof(T);
    SignsOfPart(values, out, at, signed_zero);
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

  static Tally Counts(const Column& column) {
    Tally tally{};
    size_t at = LeadIn(column.values, column.length);
    LaneCounts ends;
    if (at > 0) ends.Add(PartBlock(column.Slice(0, at)));
    while (at + kBlock <= column.length) {
      // Lanes count in bytes, so they are emptied before one can overflow.
      const size_t end = std::min(column.length, at + (UINT8_MAX * kBlock));
      LaneCounts counts;
      for (; at + kBlock <= end; at += kBlock) {
        if (column.validity != nullptr) {
          counts.Add(WholeBlock(column, at));
        } else {
          counts.AddValid(CodesOfBlock<T, Order::kAny>(column.values + (at * sizeof(T))));
        }
      }
      counts.AddTo(tally);
    }
    if (at < column.length) ends.Add(PartBlock(column.Slice(at, column.length - at)));
    ends.AddTo(tally);
    // Zero is whatever is left, which also leaves out the padding of the two ends.
    uint64_t others = 0;
    for (const uint64_t count : tally) others += count;
    tally[0 - kInvalidCode] = column.length - others;
    return tally;
  }

 private:
  static constexpr size_t kBlock = kVectorBytes;

  // How many elements to take first, so that the rest start on a vector boundary. A load or store
  // that crosses a cache line costs two.
  static size_t LeadIn(const uint8_t* start, size_t length) {
    return std::min(length, -reinterpret_cast<uintptr_t>(start) % kVectorBytes / sizeof(T));
  }

  class LaneCounts {
   public:
    [[gnu::always_inline]] void Add(Bytes codes) {
      invalid_ = codes == kInvalidCode ? invalid_ + 1 : invalid_;
      AddValid(codes);
    }

    [[gnu::always_inline]] void AddValid(Bytes codes) {
      negative_ = codes == -1 ? negative_ + 1 : negative_;
      positive_ = codes == 1 ? positive_ + 1 : positive_;
      if constexpr (Float<T>) nan_ = codes == kNaNCode ? nan_ + 1 : nan_;
    }

    [[gnu::always_inline]] void AddTo(Tally& tally) const {
      tally[0] += Sum(invalid_);
      tally[-1 - kInvalidCode] += Sum(negative_);
      tally[1 - kInvalidCode] += Sum(positive_);
      tally[kNaNCode - kInvalidCode] += Sum(nan_);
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
