import type { SignCodesOptions, SignCounts, SignCountsAsyncOptions, SignCountsOptions, SignGroups } from './types';
type FieldOf<Row> = unknown extends Row ? string : Row extends object ? keyof Row & string : never;
/** A name that is written out must be a field of the row. One that is computed cannot be checked. */
export type Known<Field extends string, Row> = string extends Field ? Field : Field extends FieldOf<Row> ? Field : FieldOf<Row>;
/** The rows of an Arrow Table or RecordBatch, and `Otherwise` for anything else. */
type RowOf<T, Otherwise> = T extends {
    numRows: number;
    get(index: number): infer Row;
} ? NonNullable<Row> : Otherwise;
type ItemIn<Source> = Source extends AsyncIterable<infer Item> ? Item : Source extends Iterable<infer Item> ? Item : never;
type RowIn<Source> = RowOf<Source, RowOf<ItemIn<Source>, ItemIn<Source>>>;
type RowInBatches<Source> = RowOf<Source, RowInBatch<Awaited<ItemIn<Source>>>>;
type RowInBatch<Batch> = unknown extends Batch ? unknown : RowIn<Batch>;
export type RowUnder<Batches, Source> = [Batches] extends [true] ? RowInBatches<Source> : RowIn<Source>;
/** What each function takes and gives, for rows of type `Row`. */
export interface Forms<Row = unknown, Field extends string = string, Batches extends boolean = boolean> {
    codes: {
        options: SignCodesOptions<Row, Field, Batches>;
        result: Int8Array;
    };
    counts: {
        options: SignCountsOptions<Row, Field, Batches>;
        result: SignCounts;
    };
    groups: {
        options: SignCountsOptions<Row, Field, Batches>;
        result: SignGroups<Row>;
    };
    async: {
        options: SignCountsAsyncOptions<Row, Field, Batches>;
        result: Promise<SignCounts>;
    };
}
export type SourceOf<Name, Item> = Iterable<Item> | (Name extends 'async' ? AsyncIterable<Item> : never);
/**
 * A conditional type gives no answer for a caller's type parameter. So a question about one is put
 * as `Probe extends Wanted | Unmatched`: what does not match leaves `Probe` with its whole
 * constraint, and then `Unmatched extends Probe`.
 */
export interface Unmatched {
    readonly isUnmatched: true;
}
export type Anything = {} | null | undefined;
/** Has `Probe` inferred from the items of a source, and takes any source. */
export interface Probing<Probe> {
    [Symbol.iterator]?(): Iterator<Probe | Anything>;
    [Symbol.asyncIterator]?(): AsyncIterator<Probe | Anything>;
}
/** An Arrow table's iterator does not tell the type of its rows. */
export type NoTable = object & {
    numRows?: never;
};
export type NoRow = {
    numRows: number;
} | Unmatched;
/** Rules out a source of Arrow's record batches, whose items are no rows. */
export type IfRows<Item> = Unmatched extends Item ? unknown : never;
/** The call forms of `signCodes`, `signCounts`, `signCountsAsync` and `groupBySign`. */
export interface ColumnFunction<Name extends keyof Forms> {
    /** For rows, whose type may be a type parameter. */
    <Row, Item extends NoRow = Unmatched>(values: SourceOf<Name, Row> & NoTable & Probing<Item> & IfRows<Item>, options?: Forms<Row, keyof Row & string, false>[Name]['options']): Forms<Row>[Name]['result'];
    /** For any source. */
    <Values extends SourceOf<Name, unknown> & object, const Field extends string, Batches extends boolean = false>(values: Values, options?: Forms<RowUnder<Batches, Values>, Known<Field, RowUnder<Batches, Values>>, Batches>[Name]['options']): Forms<RowUnder<Batches, Values>>[Name]['result'];
}
export {};
