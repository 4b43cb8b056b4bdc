// What the kernels do to one vector, or one block. Only vector_kernels.h includes this.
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
    if constexpr (std::is_signed_v<T>) {
      return capped > -one ? capped : -one;
    } else {
      return capped;
    }
  }
}

template <Float T>
struct FloatLanes {
  using Int = typename FloatBits<T>::Int;
  using Ints = Vector<Int>;
  static constexpr Int kSignBit = std::numeric_limits<Int>::min();

  [[gnu::always_inline]] static Ints Magnitude(Ints bits) {
    return bits & std::numeric_limits<Int>::max();
  }

  [[gnu::always_inline]] static auto IsZero(Ints bits) {
    if constexpr (sizeof(T) == 8 && kVectorBytes == 16) {
      // SSE2 compares 64 bits only as floats, so zero is moved to one, which no mode flushes.
      return As<T>(Magnitude(bits) ^ FloatBits<T>::kOne) == 1;
    } else {
      return Magnitude(bits) == 0;
    }
  }

  // This float comparison holds under any mode of the CPU. Float16 has none.
  [[gnu::always_inline]] static auto IsNaN(Ints bits) {
    if constexpr (std::is_same_v<T, Half>) {
      return Magnitude(bits) > FloatBits<T>::kInfinity;
    } else {
      return As<T>(bits) != As<T>(bits);
    }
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
    // Of all negative floats, only -0 has a negated magnitude that is not negative.
    using Unsigned = std::make_unsigned_t<Int>;
    const Ints negated = As<Int>(static_cast<Unsigned>(kSignBit) - As<Unsigned>(bits));
    const Ints without_minus_zero = bits & (negated | std::numeric_limits<Int>::max());
    // AVX-512 moves under a mask. The others compare into a vector, which is the mark itself.
    if constexpr (kVectorBytes == 64) return IsNaN(bits) ? Splat<Int>(-1) : without_minus_zero;
    return without_minus_zero | IsNaN(bits);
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
  if constexpr (std::is_same_v<T, Code>) {
    return marks;
  } else if constexpr (std::is_unsigned_v<T>) {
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
