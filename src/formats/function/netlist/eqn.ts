// Equations as SIS and ABC write them: INORDER, OUTORDER, then nets in any order, each ended by `;`.
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { contentLines, parseError, quoted } from '../../text.js';
import { formulaCompiler } from '../expression/compile-formula.js';
import { parseFormula } from '../expression/parse-formula.js';
import { symbolKind, type Token } from '../expression/tokens.js';
import type { ParsedFile } from '../parsed-file.js';
import { Netlist } from './netlist.js';

/** Tools put nearly any character in a name. */
const TOKEN = /([^\s!~*&+|^()'=;,]+)|&&|\|\||[!=]=|\S/g;

function* statementsOf(text: string): Generator<Token[]> {
  let tokens: Token[] = [];
  for (const { number, text: content } of contentLines(text)) {
    for (const [word, name] of content.matchAll(TOKEN)) {
      if (word !== ';') {
        const kind = name && !/^[01]$/.test(name) ? 'name' : symbolKind(word);
        const count = tokens.push({ kind, text: word, line: number });
        checkLimit(count, READ_LIMITS.expressionCharacters, 'words in an equation');
      } else if (tokens.length > 0) {
        yield tokens;
        tokens = [];
      }
    }
  }
  if (tokens.length > 0) yield tokens;
}

export function parseEqn(text: string): ParsedFile {
  const netlist = new Netlist();
  for (const [head, equals, ...body] of statementsOf(text)) {
    if (head.kind !== 'name' || equals?.text !== '=')
      throw parseError(head.line, `expected a name and "=", but found ${quoted(head.text)}.`);
    const second = body.find((token) => token.text === '=');
    if (second) throw parseError(second.line, 'a ";" is missing before this equation.');
    const keyword = head.text.toUpperCase();
    if (keyword === 'INORDER' || keyword === 'OUTORDER') {
      for (const { kind, text: name, line } of body.filter((token) => token.text !== ',')) {
        if (kind !== 'name')
          throw parseError(line, `${keyword} lists names, and ${quoted(name)} is not one.`);
        if (keyword === 'INORDER') netlist.addInput(netlist.net(name, line), line);
        else netlist.addOutput(name, netlist.net(name, line));
      }
    } else {
      const formula = parseFormula(body, equals.line, ({ text: name, line }) => ({
        kind: 'input',
        input: netlist.net(name, line),
      }));
      const value = formulaCompiler(netlist, (net) => net)(formula);
      netlist.drive(netlist.net(head.text, head.line), value, head.line);
    }
  }
  return { description: 'EQN', ...netlist.finish(), warnings: [] };
}
