import type { Anything, Forms, IfRows, Known, NoRow, NoTable, Probing, RowUnder, SourceOf, Unmatched } from './column-types';
import type { Refused } from './strict-types';
/** `Names` are those of the options, which the compiler knows before it has typed a `by`. */
type Unreadable<Names> = Date | null | undefined | ('strings' extends Names ? never : string);
type UnreadableRow<Names, Field extends string> = 'by' extends Names ? string extends Field ? never : Partial<Record<Field, Unreadable<Names>>> : Unreadable<Names>;
type UnreadableItem<Names, Field extends string, Batches> = Unmatched | ([Batches] extends [true] ? Iterable<UnreadableRow<Names, Field>> : UnreadableRow<Names, Field>);
type UnreadableResult<Names> = Unmatched | Unreadable<Names> | PromiseLike<unknown>;
/** `any` passes, and so does a column of nothing but nulls. */
type Complaint<Cell, Names> = unknown extends Cell ? unknown : [NonNullable<Cell>] extends [never] ? unknown : [NonNullable<Cell>] extends [Date] ? Refused<'A Date is a point in time. Subtract another from it first'> : [Cell] extends [Unreadable<Names>] ? Refused<'A string needs the option strings'> : unknown;
type RowOfItem<Item, Batches> = [Batches, Item] extends [true, Iterable<infer Row>] ? Row : Item;
type FieldIn<Row, Field> = [Field] extends [keyof Row] ? Row[Field] : unknown;
/** Of a union of sources, `Item` may be that of only one. */
type ComplaintAboutItem<Values, Item, Names, Field, Batches> = Unmatched extends Item ? unknown : [Values] extends [SourceOf<'async', Item | null | undefined>] ? Complaint<'by' extends Names ? FieldIn<RowOfItem<Item, Batches>, Field> : RowOfItem<Item, Batches>, Names> : unknown;
/** `Got` is what a function in `by` returns. */
type Verdict<Values, Item, Got, Policy, Names, Field, Batches> = Unmatched extends Got ? IfItThrows<Policy, Names, ComplaintAboutItem<Values, Item, Names, Field, Batches>> : [Got] extends [Unreadable<never>] ? IfItThrows<Policy, Names, Complaint<Got, Names>> : Refused<'The function by returns a promise, which is not awaited'>;
type IfItThrows<Policy, Names, Then> = 'invalid' extends Names ? Unmatched extends Policy ? unknown : Then : Then;
/** Has the type parameters inferred from the options, and takes any. */
type Inferring<Row, Names extends PropertyKey, Field, Got, Policy> = Partial<Record<Names, unknown>> & {
    readonly by?: Field | string | number | ((row: Row) => Got | Anything | void) | undefined;
    readonly invalid?: Policy | Anything;
};
type NamesOf<Name extends keyof Forms> = keyof Forms[Name]['options'];
/** The call forms of `signCodes`, `signCounts`, `signCountsAsync` and `groupBySign`. */
export interface StrictColumnFunction<Name extends keyof Forms> {
    /** For rows, whose type may be a type parameter. */
    <Row, Batch extends NoRow = Unmatched, const Field extends string = string, Names extends NamesOf<Name> = never, Item extends UnreadableItem<Names, Field, false> = Unmatched, Got extends UnreadableResult<Names> = Unmatched, Policy extends 'throw' | Unmatched = Unmatched>(values: SourceOf<Name, Row> & NoTable & Probing<Batch> & IfRows<Batch> & Probing<Item> & Verdict<Iterable<Row>, Item, Got, Policy, Names, Field, false>, options?: Forms<Row, keyof Row & string, false>[Name]['options'] & Inferring<Row, Names, Field, Got, Policy>): Forms<Row>[Name]['result'];
    /** For any source. */
    <Values extends SourceOf<Name, unknown> & object, const Field extends string, Batches extends boolean = false, Names extends NamesOf<Name> = never, Item extends UnreadableItem<Names, Field, Batches> = Unmatched, Got extends UnreadableResult<Names> = Unmatched, Policy extends 'throw' | Unmatched = Unmatched>(values: Values & Probing<Item> & Verdict<Values, Item, Got, Policy, Names, Field, Batches>, options?: Forms<RowUnder<Batches, Values>, Known<Field, RowUnder<Batches, Values>>, Batches>[Name]['options'] & Inferring<RowUnder<Batches, Values>, Names, never, Got, Policy>): Forms<RowUnder<Batches, Values>>[Name]['result'];
}
export {};
