// Walks every field of the schema from an atlas whose contributions are hidden. A new field joins by itself.
import { getNamedType, isLeafType, isObjectType, isRequiredArgument } from 'graphql';
import { expect, test } from 'vitest';
import { as, emptyAtlas, linesOf, schema } from '../support/in-process.js';

const CONTRIBUTIONS = ['Lattice', 'Layout', 'Hyperterm'];
const REF = '{ label: "subject:0" }';
const PROBLEM = '{ units: 3 }';
const CREDIT = 'algorithm: "secret-method", reference: "A secret paper"';
const LATTICE = 'a !a a\nb 1 !b\n!c c c';

/** Contributions by a stranger and by jobs, each of every kind, as `[type, id]`. */
async function contribute(atlas) {
  await atlas.get('mutation { importBenchmark(input: { name: "subject", text: "a ^ b ^ c" }) { added } }');
  const submit = (mutation, input, accepted) =>
    atlas.get(
      `mutation { ${mutation}(input: { ${input}, ${CREDIT} }) { ... on ${accepted} } }`,
      {},
      as('A secret lab'),
    );
  const { lattice: found } = await atlas.job(
    `synthesize(input: { function: ${REF}, cold: true, threads: 1 })`,
    'lattice { id cells }',
  );
  await atlas.hide('LATTICE', found.id);
  const text = JSON.stringify(JSON.stringify(found.cells));
  const { lattice, isRecord } = await submit(
    'submitLattice',
    `function: ${REF}, lattice: ${text}`,
    'LatticeAccepted { isRecord lattice { id } }',
  );
  expect(isRecord).toBe(true);
  const { lattice: padded } = await atlas.job(
    `synthesize(input: { function: ${REF}, shape: { rows: 4, cols: 5 } })`,
    'lattice { id contributor { name } derivedFrom { id } }',
  );
  expect(padded).toMatchObject({ contributor: { name: 'A secret lab' }, derivedFrom: lattice });
  const same = `synthesize(input: { function: ${REF}, shape: { rows: 3, cols: 3 } })`;
  expect(await atlas.job(same, 'fits lattice { id }')).toEqual({ fits: 'YES', lattice });
  await atlas.get(
    `mutation { submitLattice(input: { function: ${REF}, lattice: ${text}, algorithm: "open", derivedFrom: ${lattice.id} }) { __typename } }`,
  );
  const route = (input) =>
    atlas.job(`route(input: { ${input}, seconds: 0.3 })`, 'routing { layout { id json } }');
  const [own, ofPadded] = [await route(`function: ${REF}`), await route(`lattice: ${padded.id}`)].map(
    ({ routing }) => routing.layout,
  );
  const { layout } = await submit(
    'submitLayout',
    `function: ${REF}, layout: ${JSON.stringify(own.json)}`,
    'LayoutAccepted { layout { id lattice { id } } }',
  );
  const { integration } = await atlas.job(
    `integrate(problem: ${PROBLEM})`,
    'integration { hyperterm { id export(format: TEXT) } }',
  );
  const { hyperterm } = await submit(
    'submitHyperterm',
    `problem: ${PROBLEM}, hyperterm: ${JSON.stringify(integration.hyperterm.export)}`,
    'HypertermAccepted { hyperterm { id } }',
  );
  const { decomposition, construction } = await atlas.get(
    `{ function(ref: ${REF}) { decomposition { lattice { id } } construction(algorithm: "composition") { id } } }`,
  );
  await atlas.get(
    'mutation { startCampaign(input: { suite: "subject", algorithms: ["composition"] }) { id } }',
  );
  await atlas.hide('LATTICE', found.id, false);
  const named = (type, rows) => rows.map(({ id }) => [type, id]);
  return {
    toHide: [
      ...named('Lattice', [found, lattice, layout.lattice, decomposition.lattice, construction]),
      ...named('Layout', [own, layout]),
      ...named('Hyperterm', [integration.hyperterm, hyperterm]),
    ],
    hiddenWithThem: [...named('Lattice', [padded]), ...named('Layout', [ofPadded])],
  };
}

/** The values to try for each argument, by its name or by `field.name`. A required one must have some. */
const ARGUMENTS = {
  id: Array.from({ length: 14 }, (_, at) => at + 1),
  ref: [REF],
  function: [REF],
  problem: [PROBLEM],
  suite: ['"imported"'],
  name: ['"imported"', '"subject"'],
  algorithms: ['["auto"]', '["composition"]', '["open"]', '["secret-method"]'],
  'construction.algorithm': ['"dual-product"', '"composition"'],
  lattice: [JSON.stringify(LATTICE)],
  ...{ on: ['[]'], layer: [0], rows: [1], cols: [1] },
};

function callsOf({ name, args }) {
  return args
    .filter((argument) => isRequiredArgument(argument) || ARGUMENTS[`${name}.${argument.name}`])
    .reduce(
      (calls, argument) => {
        const type = getNamedType(argument.type);
        const values = ARGUMENTS[`${name}.${argument.name}`] ??
          ARGUMENTS[argument.name] ?? [
            type.getValues?.()[0].name ?? (type.name === 'String' ? '"a"' : undefined),
          ];
        if (values[0] === undefined) throw new Error(`Give ${name}(${argument.name}) a value in ARGUMENTS.`);
        return calls.flatMap((call) => values.map((value) => [...call, `${argument.name}: ${value}`]));
      },
      [[]],
    )
    .map((call) => (call.length > 0 ? `${name}(${call.join(', ')})` : name));
}

const fieldsOf = (type) => Object.values(type.getFields?.() ?? {});

function reaches(type, passed = new Set()) {
  if (!isLeafType(type) && !isObjectType(type)) throw new Error(`The walk cannot enter ${type.name} yet.`);
  if (CONTRIBUTIONS.includes(type.name)) return true;
  return (
    !passed.has(type) && fieldsOf(type).some((field) => reaches(getNamedType(field.type), passed.add(type)))
  );
}

/** What leads to no contribution is asked for whole, for the names in it. */
function selectionOf(type) {
  if (isLeafType(type)) return '';
  if (reaches(type)) return `{ __typename ${type.getFields().id ? 'id' : ''} }`;
  return `{ ${fieldsOf(type).map((field) => `${callsOf(field)[0]} ${selectionOf(getNamedType(field.type))}`)} }`;
}

/** Asks every field of every object that a reader can reach, and goes on from each answer that is new. */
async function walk(atlas) {
  const seen = { fields: new Set(), objects: new Set(), text: '' };
  const places = [[schema.getQueryType(), (inner) => `{ ${inner} }`]];
  const leaves = (value) =>
    value && 'at' in value ? [value.at].flat().flatMap(leaves) : value ? [value] : [];
  const ask = async (within, calls) => {
    const fields = calls.map(({ call, type }, at) => `value${at}: ${call} ${selectionOf(type)}`);
    const { data, errors = [] } = await atlas.answer(within(fields.join()), {}, null);
    // One field's error may take the others' answers with it.
    if (errors.length > 0 && calls.length > 1) {
      const half = calls.length >> 1;
      return [...(await ask(within, calls.slice(0, half))), ...(await ask(within, calls.slice(half)))];
    }
    expect(errors.filter(({ extensions }) => /INTERNAL|BAD_REQUEST/.test(extensions.code))).toEqual([]);
    // An error may repeat the caller's own words.
    if (!calls[0].call.includes('secret')) seen.text += JSON.stringify(errors);
    seen.text += JSON.stringify(data);
    return calls.map((each, at) => ({
      ...each,
      values: leaves(data).flatMap((leaf) => leaf[`value${at}`] ?? []),
    }));
  };
  for (const [parent, within] of places) {
    const calls = fieldsOf(parent).flatMap((field) =>
      callsOf(field).map((call) => ({ call, type: getNamedType(field.type) })),
    );
    for (const { name } of fieldsOf(parent)) seen.fields.add(`${parent.name}.${name}`);
    for (const { call, type, values } of await ask(within, calls)) {
      if (!reaches(type)) continue;
      const names = values.map(({ id }) => `${type.name} ${id ?? within(call)}`);
      const isNew = names.some((name) => !seen.objects.has(name));
      for (const name of names) seen.objects.add(name);
      const isAside = type.name === 'Function' && !values.some(({ id }) => id === '1');
      const goesRound = !type.getFields().id && within('').includes(`at: ${call} `);
      if (isNew && !isAside && !goesRound) places.push([type, (inner) => within(`at: ${call} { ${inner} }`)]);
    }
  }
  return seen;
}

test('no field shows a hidden contribution, its copy or its method, and a public dump holds none', async () => {
  const atlas = await emptyAtlas();
  const { toHide, hiddenWithThem } = await contribute(atlas);
  const names = [...toHide, ...hiddenWithThem].map((pair) => pair.join(' '));
  const before = await walk(atlas);
  expect(names.filter((name) => !before.objects.has(name))).toEqual([]);
  expect(before.text).toMatch(/secret-method/);

  for (const [type, id] of toHide) await atlas.hide(type.toUpperCase(), id);
  const after = await walk(atlas);
  expect(names.filter((name) => after.objects.has(name))).toEqual([]);
  expect(after.text.match(/.{0,200}secret.{0,50}/g)).toBeNull();

  const unreached = Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !/Accepted$|^Mutation$/.test(type.name))
    .flatMap((type) => Object.values(type.getFields()).map((field) => [type.name, field]))
    .filter(([, field]) => CONTRIBUTIONS.includes(getNamedType(field.type).name))
    .map(([type, field]) => `${type}.${field.name}`)
    .filter((name) => !after.fields.has(name));
  expect(unreached).toEqual([]);

  const [full, published] = [await atlas.exported(), await atlas.exported({ public: true })];
  const held = (dump) =>
    linesOf(dump).map(({ type, id }) => `${type[0].toUpperCase()}${type.slice(1)} ${id}`);
  expect(held(full)).toEqual(expect.arrayContaining(names));
  expect(held(published).filter((name) => names.includes(name))).toEqual([]);
  expect(published).not.toMatch(/secret|Disputed/);
  await (await emptyAtlas()).restore(published, { vouch: true });
});

test('a job says why its result is gone, and runs afresh when asked for again', async () => {
  const atlas = await emptyAtlas();
  const { toHide } = await contribute(atlas);
  for (const [type, id] of toHide) await atlas.hide(type.toUpperCase(), id);
  const { nodes } = await atlas.get('{ jobs { nodes { resultHidden error } } }');
  expect(new Set(nodes.flatMap(({ resultHidden, error }) => (resultHidden ? error : [])))).toEqual(
    new Set(['lattice', 'layout', 'hyperterm'].map((what) => `An admin has hidden its ${what}.`)),
  );
  expect(
    await atlas.job(
      `synthesize(input: { function: ${REF}, shape: { rows: 4, cols: 5 } })`,
      'fits lattice { algorithm { name } }',
    ),
  ).toEqual({
    fits: 'YES',
    lattice: { algorithm: { name: 'open' } },
  });
});
