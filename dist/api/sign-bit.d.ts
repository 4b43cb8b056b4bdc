/** Whether `x` is negative or -0. False for NaN. */
export declare function signbit(x: number): boolean;
/** The absolute value of `magnitude` with the sign bit of `from`. */
export declare function copysign(magnitude: number, from: number): number;
/** A sort comparator that gives -1, 0 or 1, and puts -0 before 0 and NaN last. */
export declare function totalOrder(a: number, b: number): -1 | 0 | 1;
/** The argument nearer to zero. A tie goes to the lesser, and one NaN gives the other argument. */
export declare function minimumMagnitude(a: number, b: number): number;
/** The argument farther from zero. A tie goes to the greater, and one NaN gives the other argument. */
export declare function maximumMagnitude(a: number, b: number): number;
