import { readFileSync } from 'node:fs';
import { getIntrospectionQuery } from 'graphql';
import { describe, expect, test } from 'vitest';
import { HOST_LIMITS, limitVariable } from '../../src/support/host-limits.js';
import { packagePath } from '../../src/support/package-path.js';
import { command, hardFunction, useAtlas } from '../support/atlas.js';

const repeated = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(' ');
const nested = (depth) =>
  `{ benchmark(name: "np4") { ${'functions { benchmark { '.repeat(depth)} name ${'} } '.repeat(depth)} } }`;
const QUERIES = {
  queryTokens: `{ ${repeated(6000, (at) => `a${at}: __typename`)} }`,
  queryDepth: `{ lattice(id: 1) { ${'derivedFrom { '.repeat(25)} id ${'} '.repeat(25)} } }`,
  queryAliases: `{ ${repeated(300, (at) => `a${at}: __typename`)} }`,
  queryRepeats: `{ ${repeated(9000, () => '__typename')} }`,
  queryCost: `{ ...f0 } ${repeated(40, (at) => `fragment f${at} on Query { ...f${at + 1} ...f${at + 1} }`)} fragment f40 on Query { __typename }`,
  answerItems: nested(3),
};

describe('at the default limits', () => {
  const atlas = useAtlas();

  test.each(Object.entries(QUERIES))(
    '%s is refused by name, over HTTP and WebSocket',
    async (limitName, query) => {
      const refusal = { code: 'LIMIT_EXCEEDED', limitName, limit: HOST_LIMITS[limitName][0] };
      expect(await atlas.refusal(query)).toMatchObject(refusal);
      const socket = atlas.socket();
      const errors = await socket
        .iterate({ query })
        .next()
        .then(
          ({ value }) => value.errors,
          (thrown) => thrown,
        );
      await socket.dispose();
      expect(errors[0].extensions).toMatchObject(refusal);
    },
  );

  test('the cost reads `first` from variables', async () => {
    const query =
      'query ($n: Int!) { functions(first: $n) { nodes { lattices(first: $n) { nodes { id rows } } } } }';
    await atlas.ask(query, { n: 5 });
    expect(await atlas.refusal(query, { n: 1000 })).toMatchObject({ limitName: 'queryCost' });
  });

  test('introspection is within them', async () => {
    expect(
      (await atlas.get(getIntrospectionQuery({ inputValueDeprecation: true }), {}, null)).types.length,
    ).toBeGreaterThan(50);
  });

  test('a large body, a long job and too many threads are refused', async () => {
    expect(await atlas.refusal('{ __typename }', { padding: 'x'.repeat(2 ** 24) })).toMatchObject({
      message: expect.stringContaining('16777216 bytes'),
    });
    await expect(atlas.synthesize({ function: hardFunction(1), seconds: 90_000 })).rejects.toMatchObject({
      limitName: 'jobSeconds',
    });
    await expect(atlas.synthesize({ function: hardFunction(1), threads: 17 })).rejects.toMatchObject({
      limitName: 'jobThreads',
    });
    expect(atlas.process.output).not.toMatch(/\n\s+at /);
  });
});

describe('at low limits', () => {
  const env = {
    ATLAS_PROXIES: '1',
    ATLAS_MAX_REQUESTS_PER_MINUTE: '20',
    ATLAS_MAX_QUEUED_JOBS: '2',
    ATLAS_MAX_SOCKET_OPERATIONS: '2',
    ATLAS_MAX_ANONYMOUS_RESULTS: '5',
    ATLAS_MAX_ANONYMOUS_RESULTS_PER_HOUR: '8',
  };
  const atlas = useAtlas({ args: ['--workers', '0'], env });
  const from = (address, query) =>
    atlas.post({ query }, null, { 'x-forwarded-for': `${Math.random()}, ${address}` });

  test('each address has its own request rate', async () => {
    const answers = [];
    for (let count = 0; count < 21; count++) answers.push(await from('first', '{ __typename }'));
    expect(answers.map(({ status }) => status)).toEqual([...Array(20).fill(200), 429]);
    expect(Number(answers[20].headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await from('second', '{ __typename }')).status).toBe(200);
  });

  test('a reader without a token can store only so much, and can still read', async () => {
    const query = (first) =>
      `{ ${repeated(10, (at) => `f${at}: function(ref: { truthTable: "${hardFunction(first + at, 5).truthTable}" }) { id }`)} }`;
    const count = async () => Number((await atlas.sql('SELECT count(*) FROM "Function"'))[0].count);
    const before = await count();
    const limitsMet = async (first) =>
      (await (await from('third', query(first))).json()).errors.map(({ extensions }) => extensions.limitName);
    expect(await limitsMet(0)).toEqual(Array(5).fill('anonymousResults'));
    expect(await limitsMet(10)).toContain('anonymousResultsPerHour');
    expect((await count()) - before).toBeLessThanOrEqual(9);
    expect(await (await from('third', '{ function(ref: { label: "c17:0" }) { label } }')).json()).toEqual({
      data: { function: { label: 'c17:0' } },
    });
    await atlas.ask(query(20));
  });

  test('a token has a share of the queue, and a socket a number of operations', async () => {
    const token = await atlas.tokenFor('Eager');
    const queue = (seed) => atlas.synthesize({ function: { label: 'c17:0' }, seed }, token);
    const [id] = [await queue(1), await queue(2), await queue(2)];
    await expect(queue(3)).rejects.toMatchObject({ limitName: 'queuedJobs' });
    const socket = atlas.socket(token);
    const subscribe = () =>
      socket.iterate({ query: `subscription { jobProgress(id: "${id}") { state } }` }).next();
    await Promise.all([subscribe(), subscribe()]);
    await expect(subscribe()).rejects.toMatchObject([{ extensions: { limitName: 'socketOperations' } }]);
    await socket.dispose();
  });
});

describe('with one second of work for a reader', () => {
  const atlas = useAtlas({ args: ['--workers', '0'], env: { ATLAS_MAX_ANONYMOUS_SECONDS: '1' } });

  test('loading a seeded circuit is not charged to whoever asks for it', async () => {
    expect(await atlas.sql(`SELECT FROM "Benchmark" WHERE name = 'dec'`)).toEqual([]);
    const query = '{ function(ref: { label: "dec:255" }) { label } }';
    expect(await atlas.get(query, {}, null)).toEqual({ label: 'dec:255' });
  });
});

test('a wrong setting stops the start', async () => {
  expect(await command(['serve'], { ATLAS_MAX_QUERY_DEPTH: 'deep' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ATLAS_MAX_QUERY_DEPTH must be a whole number'),
  });
});

test('the docs state every limit with its value', () => {
  const page = readFileSync(packagePath('docs/limits.md'), 'utf8');
  for (const [name, [value]] of Object.entries(HOST_LIMITS))
    expect(page).toContain(`| \`${limitVariable(name)}\` | ${value.toLocaleString('en')} |`);
});
