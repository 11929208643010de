import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-path.js';
import { emptyAtlas } from '../support/in-process.js';

const bytesOf = (name) => readFileSync(packagePath('test/formats/cases', name));
const FUNCTION = 'query ($ref: FunctionRef!) { function(ref: $ref) { fingerprint inputs } }';
const READING = `query ($ref: FunctionRef!) { reading(ref: $ref) {
  format summary output outputName outputCount inputs declaredInputs problem warnings } }`;

test('every format names the same function, as text or as bytes', async () => {
  const atlas = await emptyAtlas();
  const expected = await atlas.get(FUNCTION, { ref: { expression: 'a b + !c' } });
  for (const ref of [
    ...['f.v', 'f.bench', 'f.eqn', 'f.aag', 'esop.pla', 'rows.md'].map((name) => ({
      text: `${bytesOf(name)}`,
    })),
    { base64: bytesOf('f.aig').toString('base64') },
    { base64: Buffer.from('a b + c̄', 'utf16le').toString('base64') },
    { truthTable: `${bytesOf('rows-spreadsheet.csv')}` },
  ])
    expect(await atlas.get(FUNCTION, { ref })).toEqual(expected);
  await expect(atlas.get(FUNCTION, { ref: { base64: 'a b + !c' } })).rejects.toThrow(
    '`base64` is not Base64.',
  );
  const { benchmark } = await atlas.get(
    'mutation ($input: ImportBenchmarkInput!) { importBenchmark(input: $input) { benchmark { functions { fingerprint inputs } } } }',
    { input: { name: 'packed', base64: bytesOf('f.aig').toString('base64') } },
  );
  expect(benchmark.functions).toEqual([expected]);
});

test('says how a text is read, and what a lattice passes over', async () => {
  const atlas = await emptyAtlas();
  expect(await atlas.get(READING, { ref: { text: 'Carry logic\nt = a b\ny = t + a + c' } })).toEqual({
    format: 'expression',
    summary: 'Read as expressions: output 1 of 2 (y), on 2 of its 3 inputs (a, c).',
    output: 1,
    outputName: 'y',
    outputCount: 2,
    inputs: ['a', 'c'],
    declaredInputs: ['a', 'b', 'c'],
    problem: null,
    warnings: ['Line 1: "Carry logic" is taken as a title or a note, and passed over.'],
  });
  expect(await atlas.get(READING, { ref: { text: 'e8', fileName: 'f.hex' } })).toMatchObject({
    format: 'truth-table',
  });
  expect(await atlas.get(READING, { ref: { label: 'any:0' } })).toBeNull();
  const claim = 'function: { text: "a b + !c" }, lattice: "col1,col2\\na,!c\\nb,!c"';
  const warnings = ['Line 1: "col1,col2" is taken as a header, and passed over.'];
  expect(await atlas.get(`{ latticeWarnings(${claim}) }`)).toEqual(warnings);
  expect(
    await atlas.get(
      `mutation { submitLattice(input: { ${claim}, algorithm: "mine" }) { ... on LatticeAccepted { warnings } } }`,
    ),
  ).toEqual({ warnings });
});
