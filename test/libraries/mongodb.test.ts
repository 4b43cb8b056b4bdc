// The totals are the server's own, and however a count ends, it leaves no cursor open there.

import { Decimal128, Double, Int32, Long, MongoClient } from 'mongodb';
import { afterAll, describe, expect, test } from 'vitest';
import { entries, strict } from '../support/entries';
import { startMongoDb } from '../support/mongodb';

const client = await MongoClient.connect(await startMongoDb());
afterAll(() => client.close());
const database = client.db('test');
const ledger = await database.createCollection('ledger', { capped: true, size: 1e6 });
const amounts = [new Decimal128('-1E-400'), Long.ZERO, new Int32(5), new Double(-0.5), null];
await ledger.insertMany(
  Array.from({ length: 100 }, (_, i) => ({ amount: amounts[i % 5], note: 'x' })),
);

test("the totals are MongoDB's own", async () => {
  const payments = database.collection('payments');
  await payments.insertMany(Array.from({ length: 3000 }, (_, i) => ({ i })));
  const cents = { $subtract: [{ $mod: [{ $multiply: ['$i', 7919] }, 2001] }, 900] };
  const size = { $pow: [new Decimal128('10'), { $subtract: [{ $mod: ['$i', 25] }, 2] }] };
  const amount = { $cond: [{ $mod: ['$i', 11] }, { $multiply: [cents, size] }, null] };
  await payments.updateMany({}, [{ $set: { amount } }]);
  const [{ sum }] = await payments
    .aggregate([
      { $group: { _id: null, sum: { $sum: '$amount' } } },
      { $project: { sum: { $round: ['$sum', 2] } } },
    ])
    .toArray();
  const expected = { net: String(sum), counts: { missing: 273, invalid: 0 } };
  const [rows, options] = [await payments.find().toArray(), { by: 'amount', scale: 2 }];
  for (const api of [strict, ...entries.map(([, api]) => api)]) {
    expect(api.sumBySign(rows, options)).toMatchObject(expected);
    expect(await api.sumBySignAsync(payments.find(), options)).toMatchObject(expected);
  }
});

const countOpen = async () => (await database.admin().serverStatus()).metrics.cursor.open.total;
const find = (options) => ledger.find({}, { batchSize: 10, promoteValues: false, ...options });

describe.each([...entries, ['exact-sign/strict', strict]])('%s', (_name, { signCountsAsync }) => {
  async function expectClosedAfter(cursor, options, error) {
    await cursor.hasNext();
    expect(await countOpen()).toBe(1);
    const counting = signCountsAsync(cursor, { by: 'amount', invalid: 'throw', ...options() });
    await expect(counting).rejects.toMatchObject(error);
    await expect.poll(countOpen, { timeout: 10_000 }).toBe(0);
  }

  test('a whole cursor', async () => {
    const counts = await signCountsAsync(find(), { by: 'amount', invalid: 'throw' });
    expect(counts).toEqual({ negative: 40, zero: 20, positive: 20, nan: 0, invalid: 20 });
  });

  test('a bad row', () => expectClosedAfter(find(), () => ({ by: 'note' }), { index: 0 }));

  test('a signal that is already aborted', () =>
    expectClosedAfter(find(), () => ({ signal: AbortSignal.abort() }), { name: 'AbortError' }));

  test('an abort while a tailable cursor waits for more', () =>
    expectClosedAfter(
      find({ tailable: true, awaitData: true, maxAwaitTimeMS: 50 }),
      () => ({ signal: AbortSignal.timeout(300) }),
      { name: 'TimeoutError' },
    ));
});
