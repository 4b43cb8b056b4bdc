// The numbers that TypeScript and C++ exchange. scripts/protocol.ts writes native/protocol.h from
// this file, and a test fails while the two differ.

/** Raise it with any change to what the two sides exchange. */
export const INTERFACE_VERSION = 8;

/** The highest `precision`. */
export const MOST_DIGITS = 100;

/** The text kernels leave a row of more bytes than this to the grammar. */
export const LONGEST_ROW = 64;
/** The table of shapes has 2 ** SLOT_BITS slots, and a search looks at PROBES of them. */
export const SLOT_BITS = 14;
export const PROBES = 8;
export const HASH_FACTOR = 0x9e37_79b9_7f4a_7c15n;

/** An Arrow view holds up to this many bytes itself. */
export const LONGEST_INLINE_VIEW = 12;

/** The five outcomes. */
export const enum Code {
  /** The manual calls it invalid. In a column, both a missing row and a bad one end up with it. */
  NoSign = -2,
  Negative = -1,
  Zero = 0,
  Positive = 1,
  NaN = 2,
}

/** Why a value has no sign. The first five carry what user code threw. */
export const enum Reason {
  Threw,
  GetterThrew,
  StackOverflow,
  ByThrew,
  PreprocessThrew,
  WrongType,
  StringsOff,
  NotBoolean,
  NotAnOrder,
  Contradiction,
  Undecided,
  NoRoute,
  /** A rule or a grammar has worded the reason itself. */
  Described,
  /** Worded too, for a value that may have a sign. The message then says which field to pass. */
  Unsure,
}

/** The job that a method does, whatever a library calls it. */
export const enum Role {
  OwnSign,
  IsNaN,
  IsZero,
  IsNegative,
  IsPositive,
  Greater,
  Less,
  Equal,
  Compare,
  Negate,
  ToPrimitive,
  ValueOf,
}

/** What else the C++ analyzer must know of a plan. See inference/guessing-plan.ts. */
export const enum PlanTrait {
  IsBelieved,
  MayEliminate,
}

/** The rules that exist only in TypeScript, and that the C++ analyzer may consult. */
export const enum HostCall {
  ByKnownType,
  ByInference,
  ByRoundedAmount,
  CrossCheck,
  SignOfReturned,
}

/** What a column holds. Float16 is passed in a Uint16Array, which every runtime understands. */
export const enum Element {
  Int8,
  Uint8,
  Int16,
  Uint16,
  Int32,
  Uint32,
  Int64,
  Uint64,
  Float16,
  Float32,
  Float64,
  Decimal128,
  Decimal256,
  /** An int8 that is a Code already, or a Pending. */
  Code,
}

/** Marks that stand among the codes while a column is being read. No result has them. */
export const enum Pending {
  /** A kernel has left the row to TypeScript. */
  Unread = 3,
  /** The row is invalid, and not because it is null. */
  Bad = 4,
}

/** How a text column says where each row's bytes are. */
export const enum TextLayout {
  Offsets32,
  Offsets64,
  Views,
}

/** Where each part of a text's shape is, in the bytes that the text kernel reads. */
export const enum ShapeLayout {
  Low = 0,
  Span = 64,
  Counts = 128,
  Length = 192,
  /** Four codes: `ifLowest`, `otherwise`, and both again with Pending.Bad in place of NoSign. */
  Codes = 193,
  Size = 208,
}
