// A lattice's file can say which function it is for, in a way that its other readers pass over.
import type { LatticeFormat } from './write-lattice.js';

const LINE_COMMENTS = { text: '#', blif: '#', verilog: '//' } as const;

/** `name` is a label or a fingerprint, so it needs no escaping but for `--` in XML. */
export function nameFunction(file: string, format: LatticeFormat, name: string): string {
  const note = `function: ${name}`;
  if (format === 'json') return file.replace('{', () => `{"function":${JSON.stringify(name)},`);
  if (format === 'svg') return `${file}<!-- ${note.replace(/-(?=-)/g, '- ')} -->\n`;
  // SPICE takes its first line for a title.
  if (format === 'spice') return file.replace('\n', () => `\n* ${note}\n`);
  return `${LINE_COMMENTS[format]} ${note}\n${file}`;
}

/** The label in a text or JSON file that `nameFunction` wrote. */
export function namedLabel(file: string): string | undefined {
  return /^\s*(?:# function: |\{\s*"function":\s*")([^\s"]+:\d+)/.exec(file)?.[1];
}
