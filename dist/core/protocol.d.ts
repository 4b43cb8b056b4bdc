/** Raise it with any change to what the two sides exchange. */
export declare const INTERFACE_VERSION = 7;
/** The highest `precision`. */
export declare const MOST_DIGITS = 100;
/** The text kernels leave a row of more bytes than this to the grammar. */
export declare const LONGEST_ROW = 64;
/** The table of shapes has 2 ** SLOT_BITS slots, and a search looks at PROBES of them. */
export declare const SLOT_BITS = 14;
export declare const PROBES = 8;
export declare const HASH_FACTOR = 11400714819323198485n;
/** An Arrow view holds up to this many bytes itself. */
export declare const LONGEST_INLINE_VIEW = 12;
/** The five outcomes. */
export declare const enum Code {
    Invalid = -2,
    Negative = -1,
    Zero = 0,
    Positive = 1,
    NaN = 2
}
/** Why a value has no sign. The first five carry what user code threw. */
export declare const enum Reason {
    Threw = 0,
    GetterThrew = 1,
    StackOverflow = 2,
    ByThrew = 3,
    PreprocessThrew = 4,
    WrongType = 5,
    StringsOff = 6,
    NotBoolean = 7,
    NotAnOrder = 8,
    Contradiction = 9,
    Undecided = 10,
    NoRoute = 11,
    /** A rule or a text reader has worded the reason itself. */
    Described = 12,
    /** The same, for a value that may have a sign. Its message goes on to say what to pass. */
    Unsure = 13
}
/** The job that a method does, whatever a library calls it. */
export declare const enum Role {
    OwnSign = 0,
    IsNaN = 1,
    IsZero = 2,
    IsNegative = 3,
    IsPositive = 4,
    Greater = 5,
    Less = 6,
    Equal = 7,
    Compare = 8,
    Negate = 9,
    ToPrimitive = 10,
    ValueOf = 11
}
/** What else the C++ analyzer must know of a plan. See inference/guessing-plan.ts. */
export declare const enum PlanTrait {
    IsBelieved = 0,
    MayEliminate = 1
}
/** The rules that exist only in TypeScript, and that the C++ analyzer may consult. */
export declare const enum HostCall {
    ByKnownType = 0,
    ByInference = 1,
    ByRoundedAmount = 2,
    CrossCheck = 3,
    SignOfReturned = 4
}
/** What a column holds. Float16 is passed in a Uint16Array, which every runtime understands. */
export declare const enum Element {
    Int8 = 0,
    Uint8 = 1,
    Int16 = 2,
    Uint16 = 3,
    Int32 = 4,
    Uint32 = 5,
    Int64 = 6,
    Uint64 = 7,
    Float16 = 8,
    Float32 = 9,
    Float64 = 10,
    Decimal128 = 11,
    Decimal256 = 12,
    /** An int8 that is a Code already, or a Pending. */
    Code = 13
}
/** Stands among the codes while a column is being read. */
export declare const enum Pending {
    /** A kernel has left the row to TypeScript. */
    Unread = 3,
    /** The row is invalid, and not because it is null. */
    Bad = 4
}
/** How a text column says where each row's bytes are. */
export declare const enum TextLayout {
    Offsets32 = 0,
    Offsets64 = 1,
    Views = 2
}
/** Where each part of a text's shape is, in the bytes that the text kernel reads. */
export declare const enum ShapeLayout {
    Low = 0,
    Span = 64,
    Counts = 128,
    Length = 192,
    /** `ifLowest` and `otherwise`, and both again with Pending.Bad in place of Invalid. */
    Codes = 193,
    Size = 208
}
