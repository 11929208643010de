// What one reader can and cannot do to the others. `bench/stall.ts` has the times.
import { once } from 'node:events';
import { request } from 'node:http';
import { getIntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { hardFunction, useAtlas } from '../support/atlas.js';
import { pairs } from '../support/wide-functions.js';

const atlas = useAtlas({
  env: {
    ATLAS_PROXIES: '1',
    ATLAS_MAX_ANSWER_BYTES: '4000000',
    ATLAS_MAX_HELD_BYTES: '8000000',
    ATLAS_MAX_ANONYMOUS_SECONDS_PER_HOUR: '60',
  },
});
const repeated = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(' ');
const from = async (address, query, variables) =>
  (await atlas.post({ query, variables }, null, { 'x-forwarded-for': address })).json();
const limitsOf = ({ errors = [] }) => errors.map(({ extensions }) => extensions.limitName);

test('a long cover is not stored, and is still given', async () => {
  const expression = repeated(14, (at) => `p${at}`).replaceAll(' ', ' ^ ');
  const { isop } = await atlas.get(
    `{ function(ref: { expression: "${expression}" }) { isop { products degree cubes text } } }`,
  );
  expect(isop).toMatchObject({ products: 2 ** 13, degree: 14, cubes: { length: 2 ** 13 } });
  expect(isop.cubes.filter((cube) => cube.filter((literal) => literal[0] !== '!').length % 2 === 0)).toEqual(
    [],
  );
  expect(isop.text).toBe(isop.cubes.map((cube) => cube.join(' ')).join(' + '));
  expect(await atlas.sql('SELECT cubes FROM "Isop" WHERE products = 8192')).toEqual([{ cubes: null }]);
});

test('an answer is limited by its bytes, whatever makes them', async () => {
  const row = (cell) => repeated(20_000, () => cell);
  const { lattice } = await atlas.submit({
    function: { expression: 'a & b' },
    lattice: `${row('a')}\n${row('b')}`,
    reference: 'r'.repeat(2000),
  });
  const about = (fields) => `{ lattice(id: ${lattice.id}) { ${fields} } }`;
  const long = 'a'.repeat(20_000);
  expect((await from('fair', about('cells'))).data.lattice.cells[1]).toHaveLength(20_000);
  for (const query of [
    about(repeated(250, (at) => `a${at}: cells`)),
    about(repeated(250, (at) => `a${at}: export(format: TEXT)`)),
    `{ benchmark(name: "np4") { functions { ${long}: __typename } } }`,
    `{ benchmark(name: "np4") { functions { ${repeated(10, (at) => `a${at}: best(maxDelay: 0) { id }`)} } } }`,
    getIntrospectionQuery().replace('...FullType', `...FullType again: fields { ${long}: name }`),
  ]) {
    const answer = await from('greedy', query);
    expect([answer.data, limitsOf(answer)]).toEqual([null, ['answerBytes']]);
  }
});

test('a request that would take long to read or validate is refused', async () => {
  const repeats = `{ ${repeated(250, () => `suite(name: "${'a'.repeat(5000)}") { name }`)} }`;
  expect(limitsOf(await from('slow', repeats))).toEqual(['queryRepeats']);
  const fragments = `{ ${repeated(600, (at) => `...f${at}`)} } ${repeated(600, (at) => `fragment f${at} on Query { a${at}: __typename }`)}`;
  expect(limitsOf(await from('slow', fragments))).toEqual(['queryRepeats']);
  expect(limitsOf(await from('slow', '{ __typename }', { many: Array(200_000).fill({}) }))).toEqual([
    'bodyValues',
  ]);
  expect(await from('slow', '{ __typename }', { one: ',["\\{'.repeat(200_000) })).toEqual({
    data: { __typename: 'Query' },
  });
  const apart = `{ ${repeated(200, (at) => `a${at}: function(ref: { label: "c17:0" }) { best(maxDelay: 9) { id } }`)} }`;
  expect(limitsOf(await from('slow', apart))).toEqual([]);
});

test('an address cannot fill the memory with requests that it never finishes', async () => {
  const [headers, part] = [
    { 'content-type': 'application/json', 'x-forwarded-for': 'hoarder' },
    Buffer.alloc(5e6, ' '),
  ];
  const posts = [0, 1].map(() =>
    request(`${atlas.url}/graphql`, { method: 'POST', headers }).on('error', () => {}),
  );
  const refusal = Promise.any(
    posts.map(
      (post) =>
        new Promise((resolve) =>
          post.on('response', ({ statusCode }) => resolve(statusCode)).on('close', () => resolve(429)),
        ),
    ),
  );
  for (const post of posts) post.write(part);
  expect(await refusal).toBe(429);
  for (const post of posts) post.destroy();

  const sockets = [0, 1].map(
    () => new WebSocket(`${atlas.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', { headers }),
  );
  await Promise.all(
    sockets.map((socket) =>
      once(
        socket.on('error', () => {}),
        'open',
      ),
    ),
  );
  for (const socket of sockets) socket.send(part, { fin: false });
  // The library closes a socket that says nothing with 4408.
  expect(
    await Promise.any(sockets.map((socket) => new Promise((resolve) => socket.on('close', resolve)))),
  ).toBe(1006);
  for (const socket of sockets) socket.terminate();
});

test('a flood of work is refused at once, and jobs, contributors and other readers go ahead of what is left', async () => {
  const token = await atlas.tokenFor('Patient');
  const leaving = new AbortController();
  let [refused, answered] = [0, 0];
  // Each takes seconds, and one request alone could keep a thread for the address's whole hour.
  const query = (seed) => `{ function(ref: { truthTable: "${hardFunction(seed, 9).truthTable}" }) {
    ${repeated(9, (at) => `a${at}: decomposition(technique: SHANNON, variable: "x${at}") { lattice { id } }`)} } }`;
  const flood = Array.from({ length: 40 }, (_, at) =>
    fetch(`${atlas.url}/graphql`, {
      method: 'POST',
      // One client, whichever address of its /64 and port it uses.
      headers: {
        'content-type': 'application/json',
        'x-forwarded-for': `[2001:db8:0:1::${at + 1}]:${5000 + at}`,
      },
      body: JSON.stringify({ query: query(at) }),
      signal: leaving.signal,
    })
      .then((response) => response.json())
      .then(({ errors }) =>
        errors?.[0].extensions.limitName === 'anonymousRequestsAtWork' ? refused++ : answered++,
      )
      .catch(() => {}),
  );
  await expect.poll(() => refused, { timeout: 30_000 }).toBe(32);

  const job = await atlas.synthesize({ function: hardFunction(50, 6), seconds: 0.2, threads: 1 }, token);
  expect(
    (
      await atlas.submit(
        { function: { label: 'parity-2:0' }, lattice: 'x0 !x0\n!x1 x1', inputs: ['x0', 'x1'] },
        token,
      )
    ).lattice.area,
  ).toBe(4);
  expect(
    (await from('2001:db8:0:2::1', '{ function(ref: { expression: "a b + c" }) { best { area } } }')).errors,
  ).toBeUndefined();
  expect(await atlas.job(job, 'state')).toEqual({ state: 'DONE' });
  expect(answered).toBe(0);
  leaving.abort();
  await Promise.all(flood);
});

test('an ISOP that is too long to find takes nothing else from the answer', async () => {
  const ask = async (fields) =>
    (
      await atlas.post({
        query: `{ function(ref: { expression: "${pairs(22)}" }) { best { area } isop { products } dualIsop { ${fields} } } }`,
      })
    ).json();
  expect(await ask('products')).toMatchObject({
    data: { function: { best: { area: 86 }, isop: { products: 22 } } },
    errors: [{ path: ['function', 'dualIsop'], extensions: { code: 'LIMIT_EXCEEDED' } }],
  });
  expect(await ask('complete')).toEqual({
    data: { function: expect.objectContaining({ dualIsop: { complete: false } }) },
  });
});
