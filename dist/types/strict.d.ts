import type { AbortSignalLike, signSymbol } from './common';
import type { NoUnknownKeys, Option, SignOptions, SignPredicateOptions, SignResult, UnknownOption } from './values';
/** No value has this type. It puts the reason into the compiler's message. */
export interface Refused<Why> {
    readonly isRefused: Why;
}
/** What is taken under any options. A type parameter gets in by this way alone. */
type Quantity = number | bigint | (object & Lacks<'then'> & Lacks<'getTime'> & Lacks<'charCodeAt'> & MayBeRead);
/** Whatever lacks one of these members. */
type Lacks<Key extends PropertyKey> = Key extends unknown ? Partial<Record<Key, never>> : never;
/** No array, Map, Set or function, unless it has a method that is asked before that matters. */
type MayBeRead = (Lacks<'concat' | 'reduceRight'> & Lacks<'has' | 'entries'> & Lacks<'bind' | 'apply'>) | {
    readonly [signSymbol]: unknown;
} | {
    readonly isZero: unknown;
};
type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;
type CollectionKey = keyof unknown[] | keyof Map<unknown, unknown> | keyof Set<unknown> | `${number}`;
/** A subclass with members of its own may have a sign, and so may another member of a union. */
type Whole<X> = [X] extends [CallableFunction | NewableFunction] ? Refused<'It is a function. Call it first'> : [X, keyof X] extends [Collection, CollectionKey] ? Refused<'It is a collection. For the sign of each element, use signCodes'> : Checked<X>;
type Checked<X> = X extends string ? Refused<'A string needs the option strings'> : X extends null | undefined ? Refused<'It may be null or undefined. Check that first'> : X extends boolean ? Refused<'A boolean is not an amount'> : X extends {
    then: (...args: never[]) => unknown;
} ? Refused<'It is a promise. Await it first'> : X extends Date ? Refused<'A Date is a point in time. Subtract another from it first'> : X;
/** Whether the option `Name` may have another value than `Off`. */
type MayHave<O, Name, Off = never> = [Option<O, Name>] extends [Off | undefined] ? false : true;
/** `Names` are those of the options, which the compiler knows before it has typed a `preprocess`. */
type TakesAnything<O, Names> = MayHave<O, 'ifExc'> | MayHave<O, 'codeshift'> | MayHave<O, 'invalid', 'throw'> | ('preprocess' extends Names ? true : false);
/** `unknown` and `any` pass, and are checked when the program runs. */
type Value<X, O, Names = keyof O> = true extends TakesAnything<O, Names> ? X : Quantity | (MayHave<O, 'strings', false> extends true ? string : never) | (unknown extends X ? X : Whole<X>);
type OrThrow<NaNPolicy> = NaNPolicy extends undefined ? 'throw' : NaNPolicy;
type Result<O> = SignResult<O, Option<O, 'codeshift'>, OrThrow<Option<O, 'nan'>>>;
/** What the methods of a Node stream pass to a callback after the value. */
interface FromStream {
    readonly signal?: AbortSignalLike | undefined;
}
/** An array's `map` passes the array too, which tells its index from a shift. */
type IndexIn<List> = [List] extends [undefined] ? Refused<'Pass a shift as { codeshift }. Give Array.from createSign() in place of sign'> : number;
type OptionsNamed<Names extends PropertyKey> = {
    [Name in Names]?: Name extends keyof (SignOptions & FromStream & number) ? unknown : UnknownOption<Name>;
};
/** The call form of `sign`. As the callback of an array's `map` it ignores the index. */
export type StrictSign = <X, Names extends PropertyKey = never, const O extends SignOptions<X> | FromStream | number | undefined = [Names] extends [never] ? undefined : SignOptions<X>, List extends ArrayLike<unknown> | undefined = undefined>(x: Value<X, O, Names>, options?: O & OptionsNamed<Names> & (O extends number ? IndexIn<List> : unknown), array?: List) => Result<O>;
/** The call forms of `createSign`. */
export interface StrictCreateSign {
    /** A one-argument `sign` with `options` built in. */
    <const O extends SignOptions<X> & object, X = unknown>(options: O & NoUnknownKeys<O> & SignOptions<X>): <Given extends X>(x: Value<Given, O>) => Result<O>;
    /** A one-argument `sign`. */
    (options?: undefined): <X>(x: Value<X, undefined>) => -1 | 0 | 1;
}
/** The call form of `isPositive` and its like. As a callback it ignores what follows the value. */
export type StrictPredicate = <X, const O extends SignPredicateOptions | FromStream | number | undefined = undefined>(x: Value<X, O>, options?: O & (O extends object ? NoUnknownKeys<O, SignPredicateOptions & FromStream> : unknown)) => boolean;
export {};
