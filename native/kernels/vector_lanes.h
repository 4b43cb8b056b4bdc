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
  } else {
    return reinterpret_cast<Register>(Load<int8_t>(from));
  }
}

// Lane `i` of the result is lane `kPick(i)` of `a` followed by `b`.
template <typename T, auto kPick, size_t... kLanes>
[[gnu::always_inline]] inline Vector<T> Shuffle(Vector<T> a, Vector<T> b,
                                                std::index_sequence<kLanes...> /*lanes*/) {
#ifdef __clang__
  return __builtin_shufflevector(a, b, kPick(kLanes)...);
#else
  return __builtin_shuffle(a, b, Vector<T>{kPick(kLanes)...});
#endif
}

template <typename T>
using LanesOf = std::make_index_sequence<kVectorBytes / sizeof(T)>;

// The low or the high words of two vectors of doubles, in the order that Pack has.
template <size_t kWord>
constexpr size_t WordAt(size_t lane) {
  return (lane / 4 * 4) + (lane % 2 * 2) + kWord + (lane / 2 % 2 * (kVectorBytes / 4));
}

// Packing kVectors leaves a run from each of them in each 128 bits. This finds the runs in order.
template <size_t kVectors>
constexpr size_t RunAt(size_t place) {
  constexpr size_t kParts = kVectorBytes / 16;
  return (place % kParts * kVectors) + (place / kParts);
}

// Floats as two integers each, both of which Pack can narrow.
struct FloatMarks {
  // Negative where the sign bit is set.
  Register signs;
  // Zero for a zero, negative for NaN, and otherwise positive.
  Register magnitudes;
};

template <typename Int>
[[gnu::always_inline]] inline FloatMarks MarksOf(Vector<Int> bits, Vector<Int> more_bits,
                                                 Int infinity) {
  const Vector<Int> magnitudes = (bits & std::numeric_limits<Int>::max()) | more_bits;
  return {reinterpret_cast<Register>(bits),
          reinterpret_cast<Register>(magnitudes | (magnitudes > infinity))};
}

// Small, and zero only for zero. Clang would make two instructions of a minimum with 1, and SSE2
// has no minimum at all.
[[gnu::always_inline]] inline Vector<uint32_t> AnyLowBit(Vector<uint32_t> words) {
  if constexpr (kVectorBytes == 16) return As<uint32_t>(words != 0) & 1;
  const auto most = Splat<uint32_t>(2);
  return words < most ? words : most;
}

template <Float T, size_t kVectors>
[[gnu::always_inline]] inline FloatMarks SqueezeFloats(const uint8_t* from) {
  using Int = typename FloatBits<T>::Int;
  if constexpr (kVectors == 1) {
    return MarksOf<Int>(Load<Int>(from), Vector<Int>{}, FloatBits<T>::kInfinity);
  } else if constexpr (kVectors == 2 && sizeof(T) == 8) {
    // All that matters of a low word is whether it is zero, so the rest takes half the lanes.
    const auto a = Load<uint32_t>(from);
    const auto b = Load<uint32_t>(from + kVectorBytes);
    const auto low = Shuffle<uint32_t, WordAt<0>>(a, b, LanesOf<uint32_t>());
    const auto high = Shuffle<uint32_t, WordAt<1>>(a, b, LanesOf<uint32_t>());
    return MarksOf<int32_t>(As<int32_t>(high), As<int32_t>(AnyLowBit(low)),
                            FloatBits<T>::kInfinity >> 32);
  } else {
    const FloatMarks a = SqueezeFloats<T, kVectors / 2>(from);
    const FloatMarks b = SqueezeFloats<T, kVectors / 2>(from + (kVectors / 2 * kVectorBytes));
    return {Pack(a.signs, b.signs), Pack(a.magnitudes, b.magnitudes)};
  }
}

template <Float T, Order kOrder>
[[gnu::always_inline]] inline Bytes CodesOfFloats(const uint8_t* from) {
  const FloatMarks marks = SqueezeFloats<T, sizeof(T)>(from);
  const Bytes magnitudes = As<int8_t>(marks.magnitudes);
  const Bytes units = (As<int8_t>(marks.signs) < 0) | 1;
  const Bytes codes = (units & (magnitudes > 0)) | (kNaNCode & (magnitudes < 0));
  if constexpr (kOrder == Order::kAny) return codes;
  // A run has the codes of 16 bytes of input.
  using Run = std::tuple_element_t<sizeof(T) / 4, std::tuple<uint64_t, uint32_t, uint16_t>>;
  return As<int8_t>(Shuffle<Run, RunAt<sizeof(T)>>(As<Run>(codes), As<Run>(codes), LanesOf<Run>()));
}

// The codes of a block: as many elements as a vector has bytes.
template <typename T, Order kOrder = Order::kKept>
[[gnu::always_inline]] inline Bytes CodesOfBlock(const uint8_t* from) {
  if constexpr (Float<T>) {
    return CodesOfFloats<T, kOrder>(from);
  } else {
    const Bytes marks = As<int8_t>(Squeeze<T, sizeof(T), kOrder>(from));
    if constexpr (std::is_same_v<T, Code>) return marks;
    if constexpr (std::is_unsigned_v<T>)
      return As<int8_t>(SignOfIntegers<uint8_t>(As<uint8_t>(marks)));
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
