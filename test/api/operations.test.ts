// The operations of the contract, as written there.
import { readFileSync } from 'node:fs';
import { graphql } from 'graphql';
import pg from 'pg';
import { describe, expect, test, vi } from 'vitest';
import { createContext } from '../../resolvers/context.js';
import { buildAtlasSchema } from '../../resolvers/schema.js';
import { openServices } from '../../src/atlas/services.js';
import { createLogger } from '../../src/support/logger.js';
import { ADMIN, useAtlas } from '../support/atlas.js';
import { lacksShared, sharedPath } from '../support/outside.js';

describe.skipIf(lacksShared)('operations.graphql', () => {
  const atlas = useAtlas();
  const source = () => readFileSync(sharedPath('design/operations.graphql'), 'utf8');
  const run = (name, variables, token = ADMIN) => atlas.get(source(), variables, token, name);
  const pla = (name) => readFileSync(sharedPath('benchmarks', `${name}.pla`), 'utf8');
  const ref = { expression: 'a&b&c | !a&!b&d | c&!d&e | b&!e&d | a&!c&!e | !a&!c&!d' };

  test('Import is harmless twice, and refuses another function under a taken label', async () => {
    const first = await run('Import', { name: 'ex5', text: pla('ex5') });
    expect(first.benchmark.functions).toHaveLength(63);
    expect(await run('Import', { name: 'ex5', text: pla('ex5') })).toEqual(first);
    await expect(run('Import', { name: 'ex5', text: pla('b12') })).rejects.toMatchObject({
      code: 'LABEL_TAKEN',
    });
    await expect(run('Import', { name: 'other', text: pla('b12') }, null)).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  });

  test('BestKnown gives a reader without a token a lattice and a bound for a whole new benchmark', async () => {
    const { functions } = await run('BestKnown', { benchmark: 'ex5' }, null);
    for (const { best, lowerBound, optimal } of functions) {
      expect(best.area).toBeGreaterThanOrEqual(lowerBound.area);
      expect(optimal).toBe(best.area === lowerBound.area);
    }
    expect(functions[43]).toMatchObject({ label: 'ex5:43', aliases: expect.arrayContaining(['ex5_17']) });
    expect(functions[43].claims.length).toBeGreaterThan(5);
  });

  test('BestKnown takes as many SQL statements for 63 functions as for 1', async () => {
    const services = await openServices(
      { databaseUrl: atlas.databaseUrl, dataDir: '' },
      createLogger('silent'),
    );
    const queries = vi.spyOn(pg.Client.prototype, 'query');
    const statements = async (benchmark) => {
      await run('BestKnown', { benchmark });
      queries.mockClear();
      const request = { source: source(), operationName: 'BestKnown', variableValues: { benchmark } };
      const { errors } = await graphql({
        ...request,
        schema: buildAtlasSchema(),
        contextValue: createContext(services, null),
      });
      expect(errors).toBeUndefined();
      // A connection that the pool opens meanwhile gets its settings.
      return queries.mock.calls.filter(([text]) => !/^\s*SET /.test(text)).length;
    };
    const [many, one] = [await statements('ex5'), await statements('chain-3-3-1')];
    await services.close();
    expect(many).toBe(one);
    expect(one).toBeGreaterThan(0);
  });

  test('Inspect, Submit, Synthesize and Await, and all is there after a restart', async () => {
    const seen = await run('Inspect', { ref }, null);
    expect(seen).toMatchObject({ inputs: ['a', 'b', 'c', 'd', 'e'], isop: { degree: 3 } });
    const rejected = await run('Submit', { ref, lattice: 'a\nb\nc', algorithm: 'guess' });
    expect(rejected.__typename).toBe('LatticeRejected');
    expect(rejected.counterexample).toHaveLength(5);
    const { id } = await run('Synthesize', { ref, seconds: 60 });
    const { state, lattice } = await run('Await', { id, waitSeconds: 60 });
    expect(state).toBe('DONE');
    expect(lattice.area).toBeLessThan(seen.best.area);
    const text = lattice.cells.map((row) => row.join(' ')).join('\n');
    expect(await run('Submit', { ref, lattice: text, algorithm: 'copy' })).toMatchObject({
      isRecord: false,
      lattice: { area: lattice.area },
    });

    const stored =
      'SELECT (SELECT count(*) FROM "Lattice") AS lattices, (SELECT sum(ticket) FROM "Run") AS starts';
    const before = [await run('Inspect', { ref }), await atlas.sql(stored)];
    expect(await atlas.stop()).toBe(0);
    await atlas.start();
    expect(await run('Synthesize', { ref, seconds: 60 })).toEqual({ id, state: 'DONE' });
    expect([await run('Inspect', { ref }), await atlas.sql(stored)]).toEqual(before);
  });
});
