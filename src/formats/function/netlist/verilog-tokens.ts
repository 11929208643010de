import type { AtlasError } from '../../../support/atlas-error.js';
import { checkDecoded, parseError, quoted, rawLines } from '../../text.js';

export interface VerilogToken {
  /** An escaped name is never a keyword. It comes without its backslash. */
  readonly kind: 'word' | 'escaped' | 'number' | 'symbol' | 'end';
  readonly text: string;
  readonly line: number;
}

const TOKEN =
  /(\/\/|^\s*#(?!\s*[\d(])|`(?:timescale|default_nettype|resetall|(?:end)?celldefine)\b)|(\/\*|\(\*(?!\s*\)))|\\(\S+)|([\p{L}_$`][\p{L}\p{N}_$]*)|((?:\d[\d_]*\s*)?'s?[bodh]\s*[\w?]+|'[01]|\d[\d_]*(?:\.\d+)?)|<<<|>>>|[=!]==?|[<>]=|<<|>>|&&|\|\||~[&|^]|\^~|\*\*|[-+]:|\S/giu;

/** Leaves out comments, attributes and the directives that change no logic. */
function* scan(text: string): Generator<VerilogToken, VerilogToken> {
  const pattern = new RegExp(TOKEN);
  let open: { closer: string; line: number } | null = null;
  let line = 1;
  for (const { number, text: content } of rawLines(text)) {
    line = number;
    pattern.lastIndex = 0;
    for (;;) {
      if (open) {
        const end = content.indexOf(open.closer, pattern.lastIndex);
        if (end < 0) break;
        pattern.lastIndex = end + 2;
        open = null;
      }
      const [token, restOfLine, opener, escaped, word, digits] = pattern.exec(content) ?? [];
      if (token === undefined || restOfLine) break;
      checkDecoded({ number, text: token });
      if (opener) open = { closer: opener === '/*' ? '*/' : '*)', line };
      else if (escaped) yield { kind: 'escaped', text: escaped, line };
      else yield { kind: word ? 'word' : digits ? 'number' : 'symbol', text: token, line };
    }
  }
  if (open) throw parseError(open.line, `no "${open.closer}" closes what opens here.`);
  return { kind: 'end', text: '', line };
}

export class VerilogTokens {
  private readonly source: Generator<VerilogToken, VerilogToken>;
  next: VerilogToken;

  constructor(text: string) {
    this.source = scan(text);
    this.next = this.source.next().value;
  }

  /** The next token's text, if it may be a keyword or an operator. */
  get word(): string {
    return this.next.kind === 'escaped' ? '' : this.next.text;
  }

  get atName(): boolean {
    return this.next.kind === 'word' || this.next.kind === 'escaped';
  }

  advance(): VerilogToken {
    const token = this.next;
    if (token.kind === 'end') throw this.unexpected('"endmodule"');
    this.next = this.source.next().value;
    return token;
  }

  take(word: string): boolean {
    return this.word === word && Boolean(this.advance());
  }

  expect(word: string): void {
    if (!this.take(word)) throw this.unexpected(`"${word}"`);
  }

  name(): VerilogToken {
    if (!this.atName) throw this.unexpected('a name');
    return this.advance();
  }

  /** Items with commas between them. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  skipPast(word: string): void {
    while (!this.take(word)) this.advance();
  }

  unexpected(wanted: string): AtlasError {
    const { kind, text, line } = this.next;
    return parseError(line, `expected ${wanted}, but found ${kind === 'end' ? 'the end' : quoted(text)}.`);
  }
}
