// Formats that people bring and that we do not read. Each is called by its name, with the way across.
import { AtlasError } from '../support/atlas-error.js';

const BY_YOSYS = (read: string): string =>
  `Convert it: yosys -p "${read}; synth -flatten -auto-top; write_blif flat.blif"`;
const AS_CSV = 'Save the sheet as CSV';
const AS_TEXT = 'Copy the table or the expression into a text file';
const AS_LOGIC = 'Give an expression, a truth table or a netlist';

type Foreign = readonly [name: string, look: RegExp, advice: string];

/** Binary files, by their first bytes as they are once decoded. */
const CONTAINERS: readonly Foreign[] = [
  ['an Excel or OpenDocument file, or another ZIP archive', /^PK\cC\cD/, `${AS_CSV}, or unpack the archive`],
  ['an old Excel or Word file', /^\ufffd+\cQ[^\cZ]{1,5}\cZ/, AS_CSV],
  ['a compressed file', /^(?:[^ -~]\ufffd\cH|BZh\d1AY|\ufffd7zXZ|7z\ufffd|\(\ufffd\/\ufffd)/, 'Unpack it'],
  ['a PDF', /^%PDF-/, AS_TEXT],
  ['an image', /^(?:\ufffdPNG|GIF8[79]a|\ufffd{3,4}\0)/, AS_TEXT],
  ['RTF', /^\{\\rtf/, 'Save it as plain text'],
];

const LANGUAGES: readonly Foreign[] = [
  [
    'VHDL',
    /^[ \t]*(?:library\s+ieee\b|entity\s+\w+\s+is\b|architecture\s+\w+\s+of\b)/im,
    'Convert it: ghdl --synth --out=verilog FILE -e',
  ],
  ['DIMACS CNF', /^[ \t]*p[ \t]+w?cnf[ \t]+\d/m, 'Write the clauses as a product of sums'],
  ['EDIF', /^[ \t]*\(edif\b/im, 'Export the design as BLIF or Verilog'],
  [
    'SMT-LIB, or another S-expression',
    /^[ \t]*\((?:set-logic|declare-(?:fun|const)|define-fun|assert|and|or|xor)\s+[^\s+*&|^]/im,
    'Write calls, such as Or(And(a, b), Not(c))',
  ],
  ["Yosys's JSON", /^\s*\{[\s\S]*"modules"\s*:/, BY_YOSYS('read_json FILE')],
  [
    "Yosys's RTLIL",
    /^(?:autoidx \d+\s*$|module \\\S+\s+(?:attribute|wire (?:width|input|output)) )/m,
    BY_YOSYS('read_rtlil FILE'),
  ],
  [
    'a lattice in JSON',
    /^\s*\{[\s\S]*"cells"\s*:/,
    "Give the function's file first, and the lattice after it",
  ],
  ['JSON', /^\s*(?:\[\s*)?\{\s*"/, AS_LOGIC],
  [
    'a Logisim or Digital circuit',
    /^\s*<[\s\S]*<(?:project source|circuit)\b/,
    'Export its truth table as text or CSV',
  ],
  ['HTML or XML', /^\s*<(?:\?xml|!doctype|[a-z]+[\s>])/i, AS_TEXT],
  ['BTOR2', /^\d+ sort bitvec \d/m, 'Convert it to AIGER with btor2aiger'],
  [
    'a Liberty or genlib cell library',
    /^[ \t]*(?:library\s*\([^()]{0,99}\)\s*\{|GATE\s+\S+\s+[\d.]+\s+\w+\s*=)/m,
    AS_LOGIC,
  ],
  ['a KISS2 state machine', /^[ \t]*\.s[ \t]+\d+\s*$/m, 'Encode its states, and give the logic as a PLA'],
  [
    'BLIF-MV',
    /^[ \t]*\.table\s/m,
    'Convert it: berkeley-abc -c "read_blif_mv FILE; strash; write_blif flat.blif"',
  ],
  ["RevLib's REAL", /^[ \t]*\.numvars\s/m, 'Give its PLA, which RevLib also has'],
  ['OpenQASM', /^OPENQASM \d/m, AS_LOGIC],
  ['a SPICE netlist', /^[ \t]*\.(?:ends\b|tran\s|model\s+\S+\s+[np]mos\b)/im, AS_LOGIC],
  ['a Graphviz graph', /^[ \t]*(?:strict\s+)?(?:di)?graph\s+(?:\S+\s*)?\{/m, AS_LOGIC],
  [
    'CUPL, ABEL or PALASM',
    /^[ \t]*(?:pin\s+\d+\s*=|equations\s*$)/im,
    'Keep only its equations, with + for OR',
  ],
  ["Nand to Tetris's HDL", /^[ \t]*CHIP\s+\w+\s*\{/m, 'Write its parts as calls, such as out = Nand(a, b)'],
  [
    "a program's source",
    /^[ \t]*(?:def\s+\w+\s*\(|from\s+[\w.]+\s+import\s|import\s+\w|#include\s*[<"]|(?:function|bool|int|fn)\s+\w+\s*\([^()]{0,999}\)[^=\r\n]{0,99}\{)/m,
    'Keep only its expressions',
  ],
];

function refuse(formats: readonly Foreign[], text: string): void {
  const start = text.slice(0, 8192);
  const [name, , advice] = formats.find(([, look]) => look.test(start)) ?? [];
  if (name) throw new AtlasError('PARSE_ERROR', `This is ${name}, which cannot be read here. ${advice}.`);
}

export function refuseContainers(text: string): void {
  refuse(CONTAINERS, text);
}

export function refuseLanguages(text: string): void {
  refuse(
    LANGUAGES,
    text
      .slice(0, 8192)
      .replace(/^\ufeff/, '')
      .replace(/\s{2,}/g, (space) => (/[\r\n]/.test(space) ? '\n' : ' ')),
  );
}
