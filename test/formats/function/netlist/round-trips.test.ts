// What ABC and Yosys write, against what they were given.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseFile } from '../../../../src/formats/function/parse-file.js';
import { readFunctions } from '../../../../src/formats/function/read-functions.js';
import { decodeText } from '../../../../src/formats/text.js';
import { evaluateCone } from '../../../../src/logic/algebra.js';
import { fingerprint } from '../../../../src/logic/fingerprint.js';
import { randomBelow, seededRandom } from '../../../../src/support/random.js';
import { lacksShared, lacksTool, sharedPath } from '../../../support/outside.js';
import { folderWith, refusal, shown } from '../../support.js';

const summary = (path) =>
  readFunctions(readFileSync(path)).outputs.map(({ name, fn }) => [name, fn?.inputs, fn && fingerprint(fn)]);

/** Every output on 4,096 random inputs, however many inputs it has. */
function simulated(path) {
  const { inputs, outputs } = parseFile(decodeText(readFileSync(path)));
  const random = seededRandom(3);
  const pattern = (share) =>
    BigInt(`0b${Array.from({ length: 1024 }, () => Number(random() < share)).join('')}`);
  const values = inputs.map(() =>
    [0.02, 0.3, 0.5, 0.98].reduce((all, share) => (all << 1024n) | pattern(share), 0n),
  );
  const one = (1n << 4096n) - 1n;
  const productOf = (product) =>
    product.reduce((all, signal) => all & (values[signal >> 1] ^ (signal & 1 ? one : 0n)), one);
  const words = {
    zero: 0n,
    one,
    input: (column) => values[column],
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    sum: (products) => products.reduce((all, product) => all | productOf(product), 0n),
  };
  return [
    inputs,
    outputs.map(({ name, circuit }) => [
      name,
      evaluateCone(
        circuit(() => {}),
        words,
      ).on,
    ]),
  ];
}

test.skipIf(lacksShared).each(['ctrl', 'dec', 'i2c', 'int2float', 'priority'])(
  "EPFL's %s is the same as AIGER, BLIF and Verilog",
  (name) => {
    const [blif, ...others] = ['blif', 'aig', 'v'].map((form) =>
      sharedPath('circuits/epfl', `${name}.${form}`),
    );
    for (const read of [summary, simulated]) {
      const expected = read(blif);
      for (const other of others) expect(read(other), other).toEqual(expected);
    }
  },
);

const INPUTS = ['a', 'b', 'c[0]', 'c[1]', 'd_in', 'e'];

/** Random tables on random earlier nets, with each output's values worked out here. */
function randomCircuit(random) {
  const nets = INPUTS.map((name, bit) => ({
    name,
    at: Array.from({ length: 64 }, (_, m) => (m >> bit) & 1),
  }));
  const lines = [];
  for (let gate = 0; gate < 30; gate++) {
    const fanins = [...new Set(Array.from({ length: 3 }, () => nets[randomBelow(random, nets.length)]))];
    const rows = [...Array(2 ** fanins.length).keys()].filter((row) => row === gate % 2 || random() < 0.45);
    const rowAt = (m) => fanins.reduce((row, { at }, bit) => row | (at[m] << bit), 0);
    nets.push({ name: `g${gate}`, at: nets[0].at.map((_, m) => Number(rows.includes(rowAt(m)))) });
    lines.push(`.names ${fanins.map(({ name }) => name).join(' ')} g${gate}`);
    for (const row of rows) lines.push(`${fanins.map((_, bit) => (row >> bit) & 1).join('')} 1`);
  }
  const outputs = nets.slice(-10);
  return {
    blif: `.model top\n.inputs ${INPUTS.join(' ')}\n.outputs ${outputs.map(({ name }) => name).join(' ')} zero one copy\n${lines.join('\n')}\n.names zero\n.names one\n1\n.names b copy\n1 1\n.end\n`,
    values: [...outputs.map(({ at }) => at.join('')), '0'.repeat(64), '1'.repeat(64), nets[1].at.join('')],
  };
}

function valuesOf(path) {
  const { inputs: named, outputs } = readFunctions(readFileSync(path));
  // Yosys changes the order of the inputs, and some writers drop their names.
  const inputs = named.includes('a') ? INPUTS : named;
  return outputs.map(({ fn }) => {
    const values = shown(fn).split(': ')[1];
    const rowAt = (m) =>
      fn.inputs.reduce((row, name, bit) => row | (((m >> inputs.indexOf(name)) & 1) << bit), 0);
    return Array.from({ length: 2 ** inputs.length }, (_, m) => values[rowAt(m)]).join('');
  });
}

const abc = (cwd, script) => execFileSync('berkeley-abc', ['-c', script], { cwd, stdio: 'pipe' });
const yosys = (cwd, script) => execFileSync('yosys', ['-q', '-p', script], { cwd, stdio: 'pipe' });
const lacksTools = lacksTool('berkeley-abc') || lacksTool('yosys');

test.skipIf(lacksTools).each([1, 2])('random circuit %i reads back from every writer', (seed) => {
  const { blif, values } = randomCircuit(seededRandom(seed));
  const folder = folderWith({ 'given.blif': blif });
  const byAbc =
    'read given.blif; write_verilog 1.v; write_eqn 1.eqn; strash; write_verilog 2.v; write_eqn 2.eqn; write_bench -l 1.bench; write_bench 2.bench; write_aiger -s 1.aig; write_aiger 2.aig; if -K 4; write_bench 3.bench; write_blif 1.blif; write_verilog 3.v; collapse; write_pla 1.pla; write_verilog 4.v; strash; &get; &exorcism 2.pla';
  const byYosys =
    'read_blif -wideports given.blif; write_verilog 5.v; synth; write_verilog 6.v; write_blif 2.blif; write_blif -conn -impltf -attr -cname 3.blif; aigmap; write_aiger -ascii -symbols 1.aag; write_aiger -symbols 3.aig';
  abc(folder, byAbc);
  yosys(folder, byYosys);
  for (const file of `${byAbc} ${byYosys}`.match(/\d\.\w+/g))
    expect(valuesOf(join(folder, file)), file).toEqual(values);
});

function randomVerilog(random) {
  const pick = (list) => list[randomBelow(random, list.length)];
  const LEAVES = [
    'a',
    'b',
    's',
    'a[1]',
    'a[2:1]',
    'b[3]',
    'b[3 +: 2]',
    "2'b10",
    "3'sd5",
    "4'hc",
    'K',
    'a[s[0]]',
    'a[s[1] +: 2]',
    'b[3 + s[0]]',
    'a[2 -: 2]',
  ];
  const BINARY = '& | ^ ~^ && || + - * == != < <= > >= << >> >>>'.split(' ');
  const sized = (depth) => `{${expression(depth)}, ${pick(LEAVES)}}`;
  const expression = (depth) => {
    if (depth === 0) return pick(LEAVES);
    const part = () => expression(randomBelow(random, depth));
    return pick([
      () => `${part()} ${pick(BINARY)} ${part()}`,
      () => `${part()} ${pick(BINARY)} ${part()} ${pick(BINARY)} ${pick(LEAVES)}`,
      () => `(${part()} ${pick([`${pick(BINARY)} 1`, `${pick(BINARY)} 3`, '< -2', '* -2'])})`,
      () => `(${pick('~ ! - & | ^ ~& ~| ~^'.split(' '))}(${part()}))`,
      () => `${part()} ? ${part()} : ${part()}`,
      () => `{2{${pick(LEAVES)}}}`,
      () => `${pick(['$signed', '$unsigned'])}(${part()})`,
      () => sized(depth - 1),
    ])();
  };
  const names = Array.from({ length: 25 }, (_, at) => `y${at}`);
  return `module top #(parameter K = 2'd3) (input [2:0] a, input [3:4] b, input signed [1:0] s,
    ${names.map((name, at) => `output [${at % 5}:0] ${name}`).join(', ')});
    ${names.map((name) => `assign ${name} = ${expression(3)};`).join('\n')}\nendmodule`;
}

test.skipIf(lacksTool('yosys')).each([1, 2, 3])(
  'random expressions on buses, seed %i, mean what they do to Yosys',
  (seed) => {
    const folder = folderWith({ 'given.v': randomVerilog(seededRandom(seed)) });
    yosys(
      folder,
      'read_verilog given.v; write_verilog words.v; proc; techmap; opt_clean; write_blif gates.blif',
    );
    const [expected, ...others] = ['gates.blif', 'given.v', 'words.v'].map((file) =>
      summary(join(folder, file)),
    );
    for (const other of others) expect(other).toEqual(expected);
  },
);

test.skipIf(lacksTools).each([
  ['.model m\n.inputs a\n.outputs y\n.latch d q 0\n.names a d\n0 1\n.names a q y\n11 1\n.end', 'blif'],
  [
    '.model m\n.inputs a b\n.outputs y\n.subckt g p=a q=b r=y\n.end\n.model g\n.inputs p q\n.outputs r\n.names p q r\n11 1\n.end',
    'blif',
  ],
  ['INPUT(a)\nOUTPUT(y)\nq = DFF(a)\ny = AND(a, q)', 'bench'],
  ['aig 3 1 1 1 1\n2\n6\n\x02\x02', 'aig'],
  ['module m(input a, b, output reg y); always @* y = a & b; endmodule', 'v'],
  [
    'module g(input p, q, output r); assign r = p & q; endmodule\nmodule m(input a, b, output y); g u(a, b, y); endmodule',
    'v',
  ],
  ['module m(input a, b, output y); \\$_AND_ u(.A(a), .B(b), .Y(y)); endmodule', 'v'],
])('the command that a refusal gives makes %j readable', (text, extension) => {
  const file = `given.${extension}`;
  const folder = folderWith({ [file]: `${text}${extension === 'aig' ? '' : '\n'}` });
  const [, tool, script] = /(\S+) -[cp] "(.*)"\.$/.exec(refusal(() => summary(join(folder, file))));
  (tool === 'yosys' ? yosys : abc)(folder, script.replace('FILE', file));
  expect(shown(readFunctions(readFileSync(join(folder, 'flat.blif'))).outputs[0].fn)).toMatch(/: 0001$/);
});
