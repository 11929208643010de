import { AtlasError } from '../support/atlas-error.js';

const MAX_NAME_LENGTH = 100;
const MAX_NOTE_LENGTH = 2000;

function checkLength(what: string, text: string, limit: number): void {
  if (text.length > limit) {
    throw new AtlasError(
      'LIMIT_EXCEEDED',
      `${what} has ${text.length} characters, past the limit of ${limit}.`,
      { limit },
    );
  }
}

/** One trimmed line of text. */
export function checkName(what: string, text: string): string {
  const name = text.trim();
  if (name === '') throw new AtlasError('BAD_INPUT', `${what} is empty.`);
  if (/[\p{Cc}\p{Cs}]/u.test(name)) throw new AtlasError('BAD_INPUT', `${what} holds a control character.`);
  checkLength(what, name, MAX_NAME_LENGTH);
  return name;
}

/** A name that also serves in labels, addresses and file names. */
export function checkSlug(what: string, text: string): string {
  const name = checkName(what, text);
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u.test(name)) {
    throw new AtlasError(
      'BAD_INPUT',
      `${what} "${name}" may hold only letters, digits and "_", then also ".", "+" and "-".`,
    );
  }
  return name;
}

export function checkNote(what: string, text: string | null | undefined): string | null {
  if (!text?.trim()) return null;
  if (text.includes('\0')) throw new AtlasError('BAD_INPUT', `${what} holds a null character.`);
  checkLength(what, text, MAX_NOTE_LENGTH);
  return text.trim();
}

export function checkMethodName(text: string): string {
  const name = checkName("A method's name", text);
  if (!name.includes('@')) return name;
  throw new AtlasError('BAD_INPUT', 'A method\'s name cannot hold "@", which marks a claim in comparisons.');
}
