// How a table spells 0, 1 and "either", in English and in the spreadsheets of other languages.

const PAIRS =
  "0/1 f/t f/v f/w l/h n/y false/true low/high lo/hi no/yes off/on ⊥/⊤ ✗/✓ ✘/✔ 1'b0/1'b1 '0'/'1' falsch/wahr faux/vrai falso/verdadero falso/verdadeiro falso/vero onwaar/waar fałsz/prawda ложь/истина"
    .split(' ')
    .map((pair) => pair.split('/'));
const MARKS: ReadonlyMap<string, string> = new Map([
  ...PAIRS.flatMap((pair) => pair.map((spelling, value): [string, string] => [spelling, String(value)])),
  ..."- x d dc * ? × – — − φ ϕ ø 1'bx".split(' ').map((spelling): [string, string] => [spelling, '-']),
]);

/** A cell as `0`, `1` or `-`, or as several when it packs them, like `01X`. Null for any other cell. */
export function marksOf(cell: string): string | null {
  if (cell === '0' || cell === '1') return cell;
  const word = cell.toLowerCase();
  const mark = MARKS.get(word) ?? /^([01])(?:\.0*)?(?:e[-+]?0+)?$/.exec(word)?.[1];
  if (mark) return mark;
  if (/^[-01x]+$/.test(word)) return word.replaceAll('x', '-');
  if (/^[TF]+$/.test(cell)) return cell.replaceAll('T', '1').replaceAll('F', '0');
  return /^don.?t.?care$/.test(word) ? '-' : null;
}

export function isValue(cell: string): boolean {
  return marksOf(cell) !== null;
}

/** Whether the cell is one of `spellings`, which are in lower case, or the opposite of one. */
export function isSpelledLike(cell: string, spellings: ReadonlySet<string>): boolean {
  const word = cell.toLowerCase();
  return (
    spellings.has(word) ||
    PAIRS.some((pair) => pair.includes(word) && pair.some((each) => spellings.has(each)))
  );
}
