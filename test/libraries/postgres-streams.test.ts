// However a count ends, it leaves the connection idle and ready for the next query.

import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import QueryStream from 'pg-query-stream';
import postgres from 'postgres';
import { afterAll, describe, expect, test } from 'vitest';
import { entries } from '../support/entries';
import { importRecipe, withLibraries } from '../support/manual';
import { startPostgres } from '../support/postgres';

const settings = await startPostgres();
const observer = postgres({ ...settings, max: 1 });
const sql = postgres({ ...settings, max: 1 });
const client = new pg.Client(settings);
await client.connect();
afterAll(() => Promise.all([observer.end(), sql.end({ timeout: 1 }), client.end()]));

const { pagesOf } = await importRecipe(withLibraries('cursor-examples'), 'new Cursor', 'pagesOf');
const pidOfClient = async () => (await client.query('SELECT pg_backend_pid() AS pid')).rows[0].pid;

const DRIVERS = {
  'postgres.js': {
    open: (query) => sql.unsafe(query).cursor(10),
    options: { batches: true },
    pid: async () => (await sql`SELECT pg_backend_pid() AS pid`)[0].pid,
  },
  'pg-query-stream': {
    open: (query) => client.query(new QueryStream(query, [], { batchSize: 10 })),
    options: {},
    pid: pidOfClient,
  },
  "the manual's recipe for pg-cursor": {
    open: (query) => pagesOf(client, query),
    options: { batches: true },
    pid: pidOfClient,
  },
};

/** Row `slowAt` takes so many seconds, and row `badAt` has no sign. */
const query = ({ slowAt = 0, seconds = 0, badAt = 0 }) => `
  SELECT i, CASE i WHEN ${badAt} THEN 'n/a' ELSE i::text END AS amount,
    CASE i WHEN ${slowAt} THEN pg_sleep(${seconds}) END
  FROM generate_series(1, 100) AS i`;

describe.each(entries)('%s', (_name, { signCountsAsync }) => {
  describe.each(Object.entries(DRIVERS))('%s', (_driver, { open, options, pid }) => {
    async function expectIdleAfter(rows, more, error) {
      const before = await pid();
      const given = { by: 'amount', strings: true, invalid: 'throw', ...options, ...more() };
      await expect(signCountsAsync(open(query(rows)), given)).rejects.toMatchObject(error);
      const state = async () =>
        (await observer`SELECT state FROM pg_stat_activity WHERE pid = ${before}`)[0].state;
      await expect.poll(state, { timeout: 10_000, interval: 5 }).toBe('idle');
      expect(await Promise.race([pid(), sleep(10_000, 'no answer', { ref: false })])).toBe(before);
    }

    // The longer read outlasts the time for which an abort waits.
    test.each(
      [1, 15, 100].flatMap((slowAt) => [0.06, 0.3].map((seconds) => ({ slowAt, seconds }))),
    )('an abort during a read: %o', (rows) =>
      expectIdleAfter(rows, () => ({ signal: AbortSignal.timeout(30) }), { name: 'TimeoutError' }),
    );

    test.each([1, 10, 11, 100])('an abort at row %i', (at) => {
      const controller = new AbortController();
      const by = ({ i }) => (i === at && controller.abort(), i);
      return expectIdleAfter({}, () => ({ by, signal: controller.signal }), { name: 'AbortError' });
    });

    test.each([undefined, queueMicrotask, process.nextTick])(
      'an abort at the start: %o',
      (later) => {
        const controller = new AbortController();
        const more = () => {
          if (later) later(() => controller.abort());
          else controller.abort();
          return { signal: controller.signal };
        };
        return expectIdleAfter({}, more, { name: 'AbortError' });
      },
    );

    test.each([1, 10, 11, 100])('a bad row at %i', (badAt) =>
      expectIdleAfter({ badAt }, () => ({}), { index: badAt - 1 }),
    );

    test('a function that has had enough bad rows', () => {
      const invalid = () => Promise.reject(new RangeError('Too many'));
      return expectIdleAfter({ badAt: 11 }, () => ({ invalid }), { message: 'Too many' });
    });

    test("a dirty ledger's counts and rejects are the server's own", async () => {
      const ledger = `
        SELECT i AS id, CASE WHEN i % 101 = 0 THEN (ARRAY['12,O0', '1e5', 'NaN', ' 5'])[i % 4 + 1]
          WHEN i % 97 = 0 THEN '' WHEN i % 89 > 0 THEN ((i * 7919 % 2001 - 1000) * 0.01)::text END AS amount
        FROM generate_series(0, 9999) AS i`;
      const isPlain = "amount ~ '^-?[0-9]+[.][0-9]+$'";
      const [{ bad, ...expected }] = await observer.unsafe(`
        SELECT count(*) FILTER (WHERE n < 0)::int AS negative, count(*) FILTER (WHERE n = 0)::int AS zero,
          count(*) FILTER (WHERE n > 0)::int AS positive, 0 AS nan, (count(*) - count(n))::int AS invalid,
          array_agg(id ORDER BY id) FILTER (WHERE n IS NULL AND amount <> '') AS bad
        FROM (SELECT *, CASE WHEN ${isPlain} THEN amount::numeric END AS n FROM (${ledger}) l) l`);
      const rejects = [];
      const invalid = ({ index, row }) => sleep(0, rejects.push([index, row.id]));
      const job = { by: 'amount', strings: 'decimal', missing: [''], invalid, ...options };
      expect(await signCountsAsync(open(ledger), job)).toEqual(expected);
      expect(rejects).toEqual(bad.map((id) => [id, id]));
      expect(bad).toHaveLength(100);
    });

    test('a query that fails', () =>
      expectIdleAfter({ slowAt: 50, seconds: '1 / (i - 50)' }, () => ({}), { code: '22012' }));

    test('a bad option', () =>
      expectIdleAfter({}, () => ({ by: null }), { code: 'ERR_SIGN_USAGE' }));
  });
});
