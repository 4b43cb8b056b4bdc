// What the kernels do to one vector, or one block. Only vector_kernels.h includes this.
//
// Pack halves an integer of any width, and keeps both its sign and whether it is zero: the top
// piece carries the sign, and no piece that is not zero becomes zero. So that one instruction
// brings everything from int16 to Decimal256 down to a byte.

template <typename T>
struct VectorOf {
  using Type [[gnu::vector_size(kVectorBytes)]] = T;
  using InMemory [[gnu::vector_size(kVectorBytes), gnu::aligned(1), gnu::may_alias]] = T;
};

template <typename T>
using Vector = typename VectorOf<T>::Type;

// A comparison gives -1 in each lane where it holds, and 0 elsewhere.
using Bytes = Vector<int8_t>;

// Volatile, or a compiler may read twice. If another thread writes between the two, they could add
// up to a sign that the element never had.
template <typename T>
[[gnu::always_inline]] inline Vector<T> Load(const uint8_t* from) {
  return *reinterpret_cast<const volatile typename VectorOf<T>::InMemory*>(from);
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

// Packing kVectors leaves a run from each of them in each 128 bits. This finds the runs in order.
template <size_t kVectors>
constexpr size_t RunAt(size_t place) {
  constexpr size_t kParts = kVectorBytes / 16;
  return (place % kParts * kVectors) + (place / kParts);
}

template <size_t kVectors, typename Run, size_t... kPlaces>
[[gnu::always_inline]] inline Vector<Run> RunsInOrder(Vector<Run> runs,
                                                      std::index_sequence<kPlaces...> /*places*/) {
#ifdef __clang__
  return __builtin_shufflevector(runs, runs, RunAt<kVectors>(kPlaces)...);
#else
  return __builtin_shuffle(runs, Vector<Run>{RunAt<kVectors>(kPlaces)...});
#endif
}

// Floats as two integers each, which Pack can narrow. The first is above zero for a positive float,
// and the second for a negative one. Only for NaN do they have the same sign bit.
struct FloatMarks {
  Register own;
  Register opposite;
};

// One addition flips the sign, and carries any bit of the fraction into the exponent. Only for NaN
// does the carry go on, and flip the sign back. What is left in the fraction must then be cleared.
template <Float T>
[[gnu::always_inline]] inline FloatMarks LoadMarks(const uint8_t* from) {
  using Bits = std::make_unsigned_t<typename FloatBits<T>::Int>;
  const auto bits = Load<Bits>(from);
  const auto opposite = bits + static_cast<Bits>(~FloatBits<T>::kInfinity);
  return {reinterpret_cast<Register>(bits), reinterpret_cast<Register>(opposite)};
}

// After the carry, the low half of `opposite` is only fraction, so it is dropped.
[[gnu::always_inline]] inline FloatMarks LoadHalvedDoubles(const uint8_t* from) {
  const FloatMarks a = LoadMarks<double>(from);
  const FloatMarks b = LoadMarks<double>(from + kVectorBytes);
  return {Pack(a.own, b.own), HighHalves(a.opposite, b.opposite)};
}

template <typename Int>
[[gnu::always_inline]] inline FloatMarks MaskOpposite(FloatMarks marks, Int kept_bits) {
  return {marks.own, reinterpret_cast<Register>(As<Int>(marks.opposite) & kept_bits)};
}

[[gnu::always_inline]] inline FloatMarks PackMarks(FloatMarks a, FloatMarks b) {
  return {Pack(a.own, b.own), Pack(a.opposite, b.opposite)};
}

template <Float T, size_t kVectors>
[[gnu::always_inline]] inline FloatMarks SqueezeFloats(const uint8_t* from) {
  using Int = typename FloatBits<T>::Int;
  if constexpr (kVectors == 1) {
    return MaskOpposite<Int>(LoadMarks<T>(from), FloatLanes<T>::kSignBit | FloatBits<T>::kInfinity);
  } else if constexpr (kVectors == 4 && sizeof(T) == 8) {
    // The top 16 bits have four of the fraction. Pack keeps those apart, so one mask does for all.
    const FloatMarks a = LoadHalvedDoubles(from);
    const FloatMarks b = LoadHalvedDoubles(from + (2 * kVectorBytes));
    return MaskOpposite<uint16_t>(PackMarks(a, b), 0xf000);
  } else {
    const FloatMarks a = SqueezeFloats<T, kVectors / 2>(from);
    return PackMarks(a, SqueezeFloats<T, kVectors / 2>(from + (kVectors / 2 * kVectorBytes)));
  }
}

template <Float T, Order kOrder>
[[gnu::always_inline]] inline Bytes CodesOfFloats(const uint8_t* from) {
  const FloatMarks marks = SqueezeFloats<T, sizeof(T)>(from);
  const Bytes own = As<int8_t>(marks.own);
  const Bytes opposite = As<int8_t>(marks.opposite);
  const Bytes signs = As<int8_t>((opposite > 0) - (own > 0));
  const Bytes codes = (own ^ opposite) < 0 ? signs : Splat<int8_t>(kNaNCode);
  if constexpr (kOrder == Order::kAny) return codes;
  // A run has the codes of 16 bytes of input.
  using Run = std::tuple_element_t<sizeof(T) / 4, std::tuple<uint64_t, uint32_t, uint16_t>>;
  const auto places = std::make_index_sequence<kVectorBytes / sizeof(Run)>();
  return As<int8_t>(RunsInOrder<sizeof(T), Run>(As<Run>(codes), places));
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

// Puts kNoSignCode in each byte whose bit is clear.
[[gnu::always_inline]] inline Bytes MarkNulls(Bytes codes, uint64_t valid_bits) {
  Vector<uint64_t> shifts{};
  for (size_t lane = 0; lane < kVectorBytes / 8; ++lane) shifts[lane] = lane * 8;
  // Each 64-bit lane gets eight copies of its byte of the bitmap, and each copy keeps one bit.
  Vector<uint64_t> copies = (Splat(valid_bits) >> shifts) & 0xff;
  copies |= copies << 8;
  copies |= copies << 16;
  copies |= copies << 32;
  const Bytes own_bit = As<int8_t>(copies & 0x8040'2010'0804'0201);
  return own_bit == 0 ? Splat<int8_t>(kNoSignCode) : codes;
}
