// The call forms of the functions that take rows.

import type {
  SignCodesOptions,
  SignCounts,
  SignCountsAsyncOptions,
  SignCountsOptions,
  SignGroups,
  SignSums,
  SignSumsAsyncOptions,
  SignSumsOptions,
} from './columns';

type FieldOf<Row> = unknown extends Row ? string : Row extends object ? keyof Row & string : never;

/** A name that is written out must be a field of the row. One that is computed cannot be checked. */
type Known<Field extends string, Row> = string extends Field
  ? Field
  : Field extends FieldOf<Row>
    ? Field
    : FieldOf<Row>;

/** `Known` has no answer for a row of a caller's type parameter, which `keyof` has. */
type NameIn<Row, Field extends string> = Known<Field, Row> | (keyof Row & string);

/** The rows of an Arrow Table or RecordBatch, and `Otherwise` for anything else. */
type RowOf<T, Otherwise> = T extends { numRows: number; get(index: number): infer Row }
  ? NonNullable<Row>
  : Otherwise;

type ItemIn<Source> =
  Source extends AsyncIterable<infer Item>
    ? Item
    : Source extends Iterable<infer Item>
      ? Item
      : Source;

type RowIn<Source> = RowOf<Source, RowOf<ItemIn<Source>, ItemIn<Source>>>;
type RowInBatches<Source> = RowOf<Source, RowInBatch<Awaited<ItemIn<Source>>>>;
type RowInBatch<Batch> = unknown extends Batch ? unknown : RowIn<Batch>;

interface Table<Row> {
  numRows: number;
  get(index: number): Row | null;
}

/** A source of `Row`, or of Arrow's batches of it. */
type Rows<Row> = Iterable<Row | Table<Row>> | AsyncIterable<Row | Table<Row>>;

/**
 * `RowIn` has no answer where the row is a caller's type parameter, so `Inferred` is used wherever
 * it fits the whole source.
 */
type RowInSource<Batches, Source, Inferred> = [Batches] extends [true]
  ? RowInBatches<Source>
  : [Source] extends [Rows<Inferred>]
    ? RowOf<Source, Inferred>
    : RowIn<Source>;

/**
 * The type of a row. A type argument that is not iterable names the row itself. With the mark on it,
 * the compiler can say that of a caller's type parameter too.
 */
type RowUnder<Batches, Values, Inferred, Marked = Values & { isMarked: true }> = Marked extends
  Iterable<unknown> | AsyncIterable<unknown>
  ? RowInSource<Batches, Values, Inferred>
  : Values;

/** What each function takes and gives, for rows of type `Row`. */
interface Forms<Row, Field extends string = string, Batches extends boolean = boolean> {
  codes: { options: SignCodesOptions<Row, Field, Batches>; result: Int8Array };
  counts: { options: SignCountsOptions<Row, Field, Batches>; result: SignCounts };
  groups: { options: SignCountsOptions<Row, Field, Batches>; result: SignGroups<Row> };
  async: { options: SignCountsAsyncOptions<Row, Field, Batches>; result: Promise<SignCounts> };
  sums: { options: SignSumsOptions<Row, Field, Batches>; result: SignSums };
  asyncSums: { options: SignSumsAsyncOptions<Row, Field, Batches>; result: Promise<SignSums> };
}

type SourceOf<Name> = object &
  (Iterable<unknown> | (Name extends 'async' | 'asyncSums' ? AsyncIterable<unknown> : never));

/** The compiler infers from both branches, and then checks only the second. */
type Given<Name, Values, Batches, Row> = [Batches] extends [never]
  ? Values & (Rows<Row> | object)
  : SourceOf<Name>;

type FormFor<
  Name extends keyof Forms<unknown>,
  Row,
  Field extends string,
  Batches extends boolean,
> = Forms<Row, NameIn<Row, Field>, Batches>[Name];

/** The call form of `signCounts` and its like. A type argument may name the source, or its row. */
export type ColumnFunction<Name extends keyof Forms<unknown>> = <
  Values,
  const Field extends string = string,
  Batches extends boolean = false,
  Row = RowIn<Values>,
>(
  values: Given<Name, Values, Batches, Row>,
  options?: FormFor<Name, RowUnder<Batches, Values, Row>, Field, Batches>['options'],
) => Forms<RowUnder<Batches, Values, Row>>[Name]['result'];

/** The same for the sums, which must have options. */
export type SumFunction<Name extends 'sums' | 'asyncSums'> = <
  Values,
  const Field extends string = string,
  Batches extends boolean = false,
  Row = RowIn<Values>,
>(
  values: Given<Name, Values, Batches, Row>,
  options: FormFor<Name, RowUnder<Batches, Values, Row>, Field, Batches>['options'],
) => Forms<unknown>[Name]['result'];
