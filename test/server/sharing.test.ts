import { expect, test } from 'vitest';
import { addressOf } from '../../src/server/address.js';
import { FairQueue } from '../../src/support/fair-queue.js';

test('parties take turns, each within its share', async () => {
  const queue = new FairQueue(2, 1);
  const [started, running] = [[], new Set()];
  const work = (party) =>
    queue.run(party, async () => {
      expect([running.has(party), running.size < 2]).toEqual([false, true]);
      running.add(party);
      started.push(party);
      await new Promise(setImmediate);
      running.delete(party);
    });
  await Promise.all([...'aaaabbbbc'].map(work));
  expect(started.slice(0, 3)).toEqual(['a', 'b', 'c']);
  expect(started).toHaveLength(9);
});

test.each([
  ['192.0.2.7', '192.0.2.7'],
  ['192.0.2.7:5123', '192.0.2.7'],
  ['::ffff:192.0.2.7', '192.0.2.7'],
  ['2001:DB8::1', '2001:db8:0:0::/64'],
  ['[2001:db8:0:0:ffff::2]:443', '2001:db8:0:0::/64'],
  ['2001:db8:0:1::1', '2001:db8:0:1::/64'],
  ['', '127.0.0.1'],
])('the forwarded address "%s" counts as %s', (forwarded, owner) => {
  const request = {
    headers: { 'x-forwarded-for': `198.51.100.1, ${forwarded}` },
    socket: { remoteAddress: '127.0.0.1' },
  };
  expect(addressOf(request, 1)).toBe(owner);
});
