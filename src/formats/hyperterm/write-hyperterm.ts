import { countGates, type Hyperterm } from '../../hyperterm/hyperterm.js';
import { AtlasError, checkAmong } from '../../support/atlas-error.js';
import { hypertermToSvg } from './hyperterm-svg.js';
import { hypertermToJson, hypertermToText } from './hyperterm-text.js';
import { hypertermToVerilog } from './hyperterm-verilog.js';

export interface WriteHypertermOptions {
  /** What each mode gives, for the comments of the text and Verilog forms. */
  readonly labels?: readonly string[];
  /** The longest result that the caller can send. */
  readonly maxCharacters?: number;
}

const WRITERS = {
  text: hypertermToText,
  json: hypertermToJson,
  svg: hypertermToSvg,
  verilog: hypertermToVerilog,
} satisfies Record<string, (hyperterm: Hyperterm, labels?: readonly string[]) => string>;

/** `text`, `json`, `svg` or `verilog`. */
export type HypertermFormat = keyof typeof WRITERS;

export const HYPERTERM_FORMATS: readonly HypertermFormat[] = Object.keys(WRITERS) as HypertermFormat[];

export const MAX_DRAWN_GATES = 300;

/** A tree too large for the format or for `maxCharacters` is refused with its counts. */
export function writeHyperterm(
  hyperterm: Hyperterm,
  format: HypertermFormat = 'text',
  { labels, maxCharacters = Infinity }: WriteHypertermOptions = {},
): string {
  checkAmong('hyperterm format', format, HYPERTERM_FORMATS);
  const counts = countGates(hyperterm.tree);
  const tooLarge = (reason: string): AtlasError =>
    new AtlasError(
      'LIMIT_EXCEEDED',
      `The hyperterm has ${counts.gates} gates (${counts.hypergates} hypergates, ${counts.fixedGates} fixed). ${reason}`,
      { ...counts },
    );
  if (format === 'svg' && counts.gates > MAX_DRAWN_GATES)
    throw tooLarge(`At most ${MAX_DRAWN_GATES} can be drawn: choose text, json or verilog.`);
  const text = WRITERS[format](hyperterm, labels);
  if (text.length <= maxCharacters) return text;
  throw tooLarge(
    `As ${format} it takes ${text.length} characters, and at most ${maxCharacters} can be sent.`,
  );
}
