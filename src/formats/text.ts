// How people save files, dealt with once for every reader.
import { AtlasError } from '../support/atlas-error.js';
import { aigerAsText } from './binary-aiger.js';
import { checkLimit, READ_LIMITS } from './limits.js';

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Every format starts with ASCII, so a zero byte there is half of a UTF-16 unit.
  if (bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}

/**
 * UTF-8 or UTF-16, with or without a byte-order mark. Other bytes become U+FFFD, which only comments may hold.
 * Binary AIGER becomes its text form, so that a file of any format can travel as text.
 */
export function decodeText(bytes: Uint8Array): string {
  return aigerAsText(bytes) ?? new TextDecoder(encodingOf(bytes)).decode(bytes);
}

export function parseError(line: number, cause: string): AtlasError {
  return new AtlasError('PARSE_ERROR', `Line ${line}: ${cause}`, { line });
}

/** A user's text for a message: quoted, on one line and short. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const LISTED_NAMES = 24;

/** Names for a message, cut short when they are many. */
export function listed(names: readonly string[], most: number = LISTED_NAMES): string {
  const more = names.length > most ? ` and ${names.length - most} more` : '';
  return `${names.slice(0, most).join(', ')}${more}`;
}

const PASSED_OVER_WARNINGS = 20;

/** Warns of text that is not read. A long document gets a warning for its first lines only. */
export function passOver(lines: readonly Line[], what: string, warnings: string[]): void {
  for (const { number, text } of lines.slice(0, PASSED_OVER_WARNINGS))
    warnings.push(`Line ${number}: ${quoted(text)} is taken as ${what}, and passed over.`);
  const more = lines.length - PASSED_OVER_WARNINGS;
  if (more > 0) warnings.push(`The same goes for ${counted(more, 'more line')}.`);
}

/** The lines that are not empty, as they stand. */
export function* rawLines(text: string): Generator<Line> {
  checkLimit(text.length, READ_LIMITS.characters, 'characters');
  let number = 0;
  for (const [, raw] of text.matchAll(/([^\r\n]*)(?:\r\r?\n|[\r\n]|$)/g)) {
    checkLimit(++number, READ_LIMITS.lines, 'lines');
    if (raw !== '') yield { number, text: raw.replace(/[\u200b\ufeff]|\cZ/g, '') };
  }
}

export function checkDecoded({ number, text }: Line): void {
  if (/[\0\ufffd]/.test(text))
    throw parseError(number, 'this is not UTF-8 or UTF-16 text. Save the file as UTF-8.');
}

/** The lines that say something, trimmed and without `#` comments. */
export function* contentLines(text: string): Generator<Line> {
  for (const { number, text: raw } of rawLines(text)) {
    const line = { number, text: raw.split('#', 1)[0].trim() };
    checkDecoded(line);
    if (line.text !== '') yield line;
  }
}

/** A replacement for `text` that keeps the numbers of the lines after it. */
export function lineBreaksOf(text: string): string {
  return ` ${text.replace(/[^\r\n]+/g, ' ')}`;
}

/** Without the comments of C and Verilog. */
export function withoutSlashComments(text: string): string {
  return text.replace(/\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/g, (comment) =>
    comment.startsWith('//') || comment.endsWith('*/') ? lineBreaksOf(comment) : comment,
  );
}

/** As `contentLines`, with a line that ends in `\` joined to the next. */
export function* continuedLines(text: string): Generator<Line> {
  let open: Line | undefined;
  for (const line of contentLines(text)) {
    const continues = line.text.endsWith('\\');
    const part = continues ? line.text.slice(0, -1) : line.text;
    open = open ? { number: open.number, text: `${open.text} ${part}` } : { number: line.number, text: part };
    if (continues) continue;
    yield { number: open.number, text: open.text.trim() };
    open = undefined;
  }
  if (open?.text.trim()) yield { number: open.number, text: open.text.trim() };
}

export function wordsOf(text: string): string[] {
  const words = text.split(/\s+/, READ_LIMITS.wordsOnLine + 1);
  checkLimit(words.length, READ_LIMITS.wordsOnLine, 'words on a line');
  return words;
}
