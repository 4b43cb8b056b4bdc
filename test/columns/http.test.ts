// A request as the source, on a real server: the handler must still be able to answer.

import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { entries, strict } from '../support/entries';

/** Sends the start of a body, and gives the answer of a handler that counts it. */
async function answerTo(body, count) {
  const server = createServer((incoming, response) =>
    count(incoming.setEncoding('utf8')).catch((error) =>
      response.writeHead(400).end(error.code ?? error),
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const outgoing = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  onTestFinished(() => void (outgoing.destroy(), server.close().closeAllConnections()));
  outgoing.write(body);
  const [response] = await once(outgoing, 'response');
  return `${response.statusCode} ${await text(response)}`;
}

describe.each([...entries, ['exact-sign/strict', strict]])('%s', (_name, { signCountsAsync }) => {
  const counting = (options) => (incoming) =>
    signCountsAsync(incoming, { strings: true, invalid: 'throw', ...options });

  test('after a bad row', async () => {
    expect(await answerTo('n/a', counting())).toBe('400 ERR_SIGN_INVALID');
  });

  test('after a bad option', async () => {
    expect(await answerTo('5', counting({ by: null }))).toBe('400 ERR_SIGN_USAGE');
  });

  test('after an abort before the first read, or between two', async () => {
    expect(await answerTo('5', counting({ signal: AbortSignal.abort('early') }))).toBe('400 early');
    const controller = new AbortController();
    const by = (row) => (controller.abort('late'), row);
    expect(await answerTo('5', counting({ by, signal: controller.signal }))).toBe('400 late');
  });
});
