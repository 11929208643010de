// The lines of a file of expressions or truth tables, in plain characters, each split at its `=`.
import { fromLatex, looksLikeLatex } from '../../latex.js';
import { READ_LIMITS } from '../../limits.js';
import { contentLines, continuedLines, type Line, parseError, withoutSlashComments } from '../../text.js';
import { plainMath } from '../../typeset.js';
import { NAME } from './tokens.js';

/** `f = …` or `f(a, b) = …`, or a body alone. */
export interface Definition {
  readonly name: string | null;
  readonly inputs?: string[];
  readonly body: Line;
}

const KEYWORDS = String.raw`(?:(?:assign|wire|logic|let|const|var|bool|boolean|int|auto)\s+){0,2}`;
const HEAD = new RegExp(
  String.raw`^${KEYWORDS}(${NAME})\s*(?:\(([^()]*)\)\s*)?(?:=(?![=>])|:=|[≔≜≝]|<=(?![=>])(?=.*;$|.*\b(?:and|or|not|xor|nand|nor|xnor)\b))`,
  'iu',
);
/** As in `Carry: y = a b` and `1) y = a b`. */
const LABEL = /^(?:[\p{L}\p{N} .-]{1,80}:(?!=)|\(?\w{1,2}\)|\d{1,3}\.(?= ))\s*/u;
/** As in `Carry: a b + !c`. */
const COLON_HEAD = /^([\p{L}_][\p{L}\p{N}_ ]{0,80})(?<! ): (?=[^?:]*[+&|^!~¬·∧∨⊕'*])/u;
const DECORATION = /^(?:```\w*|[-=~_*]{3,})$/;

function splitDefinition({ number, text }: Line): Definition {
  const start = text.slice(0, READ_LIMITS.expressionCharacters);
  const label = LABEL.exec(start)?.[0] ?? '';
  const head = HEAD.exec(start.slice(label.length));
  const named = head ? null : COLON_HEAD.exec(start);
  if (named)
    return splitDefinition({
      number,
      text: `${named[1].replaceAll(' ', '_')} =${text.slice(named[0].length)}`,
    });
  const rest = head ? text.slice(label.length + head[0].length) : text.replace(/^return\b/, '');
  const body = { number, text: rest.replace(/[;.]$/, '').trim() };
  const inputs = head?.[2]?.split(/[\s,]+/).filter(Boolean);
  if (head && inputs?.length === 1 && /^\d+$/.test(inputs[0]))
    return { name: `${head[1]}[${inputs[0]}]`, body };
  return { name: head?.[1] ?? null, inputs, body };
}

function latexParts({ number, text }: Line, isAligned: boolean): string[] {
  const math = text.replace(/(?<!\\)%.*/, '');
  if (/(?<!\\)~|\^(?!\s?\{?\s?(?:\\prime|'))/.test(math))
    throw parseError(number, 'in LaTeX, ~ is a space and ^ a superscript. Write \\neg, \\land or \\oplus.');
  const outside = math.replace(/\$\$?[^$]+\$\$?/g, '');
  // The marks stay, so that such a line is a title or an error, and never a product of its words.
  if (outside !== math && /^[^\\:=]*\p{L}[^\\:=]*$/u.test(outside.slice(0, 400))) return [math];
  const unaligned = isAligned ? math.replace(/(?<!\\)&/g, ' ') : math;
  return unaligned.split(/\\\\(?:\[\w+\])?|,?\s?\\qq?uad(?=[^=]{1,80}=)/).map((part) => fromLatex(part));
}

/** `warnings` gets any doubt about a bar. */
export function* definitionsOf(source: string, warnings: string[]): Generator<Definition> {
  const text = withoutSlashComments(source.replace(/#[^\r\n]*/g, ''));
  const isLatex = looksLikeLatex(text);
  const isAligned = isLatex && /\\begin\{(?:align|eqnarray|split)|&\s?=/.test(text);
  for (const line of isLatex ? contentLines(text) : continuedLines(text)) {
    const unmarked = line.text.replace(/^(`|"|\*\*)([^`"]+)\1$/, '$2');
    if (DECORATION.test(unmarked)) continue;
    for (const part of isLatex ? latexParts({ ...line, text: unmarked }, isAligned) : [unmarked]) {
      const plain = plainMath({ ...line, text: part }, warnings).trim();
      // A semicolon ends a statement when another head follows it.
      for (const statement of plain.split(/(?<=;)(?=[^;=]{1,300}=)/))
        if (statement !== '')
          yield splitDefinition({ ...line, text: statement.trim().replace(/,$/, isLatex ? '' : ',') });
    }
  }
}
