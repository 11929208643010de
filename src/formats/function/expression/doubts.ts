// Words that are read as inputs, though their writer may have meant something else.
import { parseError, quoted, rawLines } from '../../text.js';
import { namesIn, type Statement } from './statements.js';
import { endsOperand, isInfix, startsOperand } from './tokens.js';

/** Beside an operand, these would pass for factors of a product. */
const ENGLISH =
  /^(?:neither|either|both|but|unless|when|whenever|where|while|is|are|of|the|with|without|than|plus|minus|times|mod|only|otherwise|except|eq|neq|ne|equal|andnot|ornot|nimply|nimplies|forall|exists|lambda|def|bar|prime|inv|neg)$/i;

/** An input that is used once, as an operator or a function would be, may be one that we do not know. */
function speakOfStrangers(
  statements: readonly Statement[],
  known: ReadonlySet<string>,
  warnings: string[],
): void {
  const strangers = new Map<string, string | null>();
  for (const { tokens } of statements) {
    for (const [at, { kind, text, line }] of tokens.entries()) {
      if (kind !== 'name' || known.has(text)) continue;
      const [before, after] = [tokens[at - 1], tokens[at + 1]];
      const isBetween = isInfix(tokens, at) && tokens[at].spaced && after.spaced;
      if (
        ENGLISH.test(text) &&
        (isBetween || (text.length > 3 && (endsOperand(before) || startsOperand(after))))
      )
        throw parseError(
          line,
          `${quoted(text)} is not an operator that can be read. If it is an input, write * beside it.`,
        );
      const doubt = isBetween
        ? 'an operator'
        : after?.kind === 'open' && !after.spaced && /^\p{Ll}{3}|^\p{L}{5}/u.test(text)
          ? 'a function'
          : after?.text === '.' && !after.spaced && /^\p{Ll}{2}/u.test(text)
            ? 'the start of a longer name'
            : null;
      if (/^\p{L}{2}/u.test(text)) strangers.set(text, strangers.get(text) === null ? null : doubt);
    }
  }
  const [name, doubt] = [...strangers].find(([, each]) => each) ?? [];
  if (name)
    warnings.push(
      `${quoted(name)} is read as an input in a product, not as ${doubt}. If that is right, write * beside it.`,
    );
}

function otherMeaning(name: string, names: ReadonlySet<string>, isAllLowerCase: boolean): string | null {
  const negated = /^(?:not_?(.+)|(.+?)_?(?:bar|not|prime)|(.+)_n)$/i.exec(name)?.slice(1).find(Boolean);
  const twin = negated ?? (name === name.toLowerCase() ? '' : name.toLowerCase());
  if (names.has(twin)) return `If it is the negation of ${twin}, write !${twin}`;
  if (/^\p{L}\p{M}+\d*$|[\u0331\u0332\u035e]/u.test(name.normalize('NFD')))
    return 'If its mark means NOT, write !';
  if (
    /^m_?\d+$/i.test(name) &&
    names.size > 1 &&
    [...names].slice(0, 64).every((each) => /^m_?\d+$/i.test(each))
  )
    return 'If it is a minterm, write f(a, b, c) = m(0, 1, …)';
  if (/^(?:vcc|vdd|gnd|vss)$/i.test(name) || (/^(?:[TF]|HIGH|LOW)$/.test(name) && isAllLowerCase))
    return 'If it is a constant, write 0 or 1';
  const hasOperator =
    /[a-z\d](?:N?AND|X?N?OR)[a-z]|^NOT[a-z]|^not[A-Z]|^[A-Z]\d*v[A-Z]\d*$|^[a-dp-sx-z][vV][a-dp-sx-z]$/;
  return hasOperator.test(name) ? 'If it holds an operator, put spaces around that' : null;
}

/** ABEL and CUPL write OR as `#`. */
function speakOfHashes(text: string, warnings: string[]): void {
  for (const { number, text: line } of rawLines(text)) {
    const [code, comment = ''] = line.split('#', 2);
    if (!/[&!]/.test(code) || !/^[\s(!]{0,20}[a-z]\d*[\s);]{0,20}(?:&|$)/i.test(comment)) continue;
    warnings.push(`Line ${number}: "#" is read as the start of a comment. If it means OR, write +.`);
    return;
  }
}

export function speakOfDoubts(
  text: string,
  statements: readonly Statement[],
  listed: ReadonlySet<string>,
  warnings: string[],
): void {
  const known = new Set([...listed, ...statements.flatMap(({ name }) => name ?? [])]);
  speakOfStrangers(statements, known, warnings);
  speakOfHashes(text, warnings);
  const names = new Set(statements.flatMap(namesIn).map((token) => token.text));
  const isAllLowerCase = [...names].every((name) => /^(?:\p{Ll}|[TF]$|HIGH$|LOW$)/u.test(name));
  for (const name of names) {
    const meaning = known.has(name) ? null : otherMeaning(name, names, isAllLowerCase);
    if (!meaning) continue;
    warnings.push(`${quoted(name)} is read as an input of its own. ${meaning}.`);
    break;
  }
  const [head, sign] = statements[0].name === null ? statements[0].tokens : [];
  if (/^(?:==|≡)$/.test(sign?.text ?? '') && /^(?:[fy]|out)$/i.test(head.text))
    warnings.push(`${quoted(head.text)} is read as an input, and compared. If it names the output, write =.`);
}
