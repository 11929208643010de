import { expect, test } from 'vitest';
import { hardFunction, useSharedAtlas } from '../support/atlas.js';

const atlas = useSharedAtlas();
const ref = hardFunction(1, 5);
const about = (fields) =>
  atlas.get(`query ($ref: FunctionRef!) { function(ref: $ref) { ${fields} } }`, { ref });

test('a layout is made on demand, remembered, improved by a job, and checked when submitted', async () => {
  const fields =
    'construction { id layout { id layerCount volume rows cols json svg(layer: 1) nets { literal lead { row } } } }';
  const { construction } = await about(fields);
  const { layout } = construction;
  expect(layout.volume).toBe(layout.rows * layout.cols * (layout.layerCount + 1));
  expect(layout.svg).toContain('<svg');
  expect((await about(fields)).construction.layout.id).toBe(layout.id);

  const { id } = await atlas.get(
    `mutation { route(input: { lattice: ${construction.id}, seconds: 1 }) { id } }`,
  );
  const { routing } = await atlas.job(id, 'routing { outcome layout { layerCount } }');
  expect(routing.outcome).toBe('FOUND');
  expect((await about('bestLayout { layerCount }')).bestLayout.layerCount).toBeLessThanOrEqual(
    routing.layout.layerCount,
  );

  const submit = (text) =>
    atlas.get(
      'mutation ($input: SubmitLayoutInput!) { submitLayout(input: $input) { __typename ... on LayoutRejected { net site { layer } } } }',
      { input: { function: ref, layout: text, algorithm: 'mine' } },
    );
  expect(await submit(layout.json)).toEqual({ __typename: 'LayoutAccepted' });
  const { cells, layers } = JSON.parse(layout.json);
  expect(await submit(JSON.stringify({ cells, layers: layers.slice(0, 1) }))).toEqual({
    __typename: 'LayoutRejected',
    net: expect.any(String),
    site: { layer: expect.any(Number) },
  });
});

test("a hyperterm stands beside the paper's counts, and each mode is a function with a lattice", async () => {
  const query =
    '{ hypertermProblem(problem: { units: 4 }) { claims { gates } integration { counts { gates } hyperterm { id export(format: TEXT) modes { label function { best { area } } } } } } }';
  const { claims, integration } = await atlas.get(query, {}, null);
  expect([claims[0].gates, integration.counts.gates]).toEqual([14, 7]);
  expect(integration.hyperterm.modes[3]).toEqual({ label: '4-out-of-4', function: { best: { area: 4 } } });
  expect((await atlas.get(query)).integration.hyperterm.id).toBe(integration.hyperterm.id);

  const submit = (hyperterm) =>
    atlas.get('mutation ($input: SubmitHypertermInput!) { submitHyperterm(input: $input) { __typename } }', {
      input: { problem: { units: 4 }, hyperterm, algorithm: 'mine' },
    });
  expect(await submit(integration.hyperterm.export)).toEqual({ __typename: 'HypertermAccepted' });
  expect(
    await submit(integration.hyperterm.export.replace(/mode 1:.*/, (line) => line.replaceAll('=or', '=and'))),
  ).toEqual({ __typename: 'HypertermRejected' });
});

test('a tree too large to build gets its counts and a message', async () => {
  const { integration } = await atlas.get(
    '{ hypertermProblem(problem: { units: 20 }) { integration(algorithm: "recursive-allocation") { counts { gates } hyperterm { id } message } } }',
  );
  expect(integration).toMatchObject({
    hyperterm: null,
    message: expect.stringContaining('at most 15 units'),
  });
  expect(integration.counts.gates).toBeGreaterThan(1e6);
});

test('any terms are integrated by a job', async () => {
  const { id } = await atlas.get(
    'mutation { integrate(problem: { terms: ["a & b | c", "(a | b) & c"] }) { id } }',
  );
  expect(await atlas.job(id, 'optimal integration { counts { gates } }')).toEqual({
    optimal: true,
    integration: { counts: { gates: 2 } },
  });
});
