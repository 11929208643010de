import { open } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { parseError } from '../../formats/text.js';
import { AtlasError, badInput } from '../../support/atlas-error.js';
import { asRead, DUMP_FORMAT, DUMP_LINE, DUMP_VERSION, type DumpLine, type Placed } from './dump-format.js';

export type NumberedLine = Placed & { readonly lineNumber: number };

const GZIP_MARK: number = 0x1f8b;
const UTF16_MARK: number = 0xfffe;

async function openText(path: string): Promise<Readable> {
  const file = await open(path);
  const mark = await file.read(Buffer.alloc(2), 0, 2, 0).then(
    ({ buffer }) => buffer.readUInt16BE(),
    async (error) => {
      await file.close();
      throw error;
    },
  );
  const bytes = file.createReadStream({ start: 0 });
  if (mark === GZIP_MARK) return pipeline(bytes, createGunzip(), () => {});
  // PowerShell's `>` writes UTF-16.
  return bytes.setEncoding(mark === UTF16_MARK ? 'utf16le' : 'utf8');
}

function parseJson(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

function parseLine(text: string, lineNumber: number, isFirst: boolean): DumpLine {
  const value = parseJson(text);
  if (isFirst && value?.format !== DUMP_FORMAT)
    throw parseError(lineNumber, 'This is no dump of Lattice Atlas.');
  if (isFirst && Number(value?.version) > DUMP_VERSION)
    throw parseError(
      lineNumber,
      `The dump has version ${value?.version}, and this release reads up to ${DUMP_VERSION}. Upgrade lattice-atlas.`,
    );
  if (value === undefined)
    throw parseError(lineNumber, 'This is not JSON. The dump is damaged or cut short.');
  // `export` escapes this character, so here it stands for bytes that could not be decoded.
  if (text.includes('\ufffd')) throw parseError(lineNumber, 'This is not UTF-8. Save the dump as UTF-8.');
  const { data, error } = DUMP_LINE.safeParse(asRead(value));
  if (data) return data;
  throw parseError(lineNumber, `${error.issues[0].path.join('.')}: ${error.issues[0].message}.`);
}

/** Throws at the first malformed line, or at the end if lines are missing. */
export async function* readDump(path: string): AsyncGenerator<NumberedLine> {
  let [lineNumber, count, promised] = [0, 0, -1];
  let input: Readable | undefined;
  try {
    input = await openText(path);
    for await (const raw of createInterface({ input, crlfDelay: Infinity })) {
      lineNumber++;
      const text = raw.trim();
      if (text === '') continue;
      const line = parseLine(text, lineNumber, count++ === 0);
      if (line.type === 'end') promised = line.lines;
      yield { ...line, lineNumber, where: `Line ${lineNumber} of the dump` };
    }
  } catch (error) {
    throw error instanceof AtlasError ? error : badInput(`Cannot read ${path}: ${(error as Error).message}.`);
  } finally {
    input?.destroy();
  }
  if (promised === count) return;
  throw new AtlasError(
    'PARSE_ERROR',
    promised < 0
      ? 'The dump is cut short: it has no end line.'
      : `The dump has ${count} lines, but its end line counts ${promised}.`,
  );
}
