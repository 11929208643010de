import unhomoglyph from 'unhomoglyph';
import { badInput, checkAtMost } from '../support/atlas-error.js';

const MAX_NAME_LENGTH = 100;
const MAX_NOTE_LENGTH = 2000;

function checkLength(what: string, text: string, limit: number): void {
  checkAtMost(text.length, limit, `${what} has ${text.length} characters, past the limit of ${limit}.`);
}

/** One trimmed line of text. */
export function checkName(what: string, text: string): string {
  const name = text.trim();
  if (name === '') throw badInput(`${what} is empty.`);
  if (/[\p{Cc}\p{Cs}]/u.test(name)) throw badInput(`${what} holds a control character.`);
  checkLength(what, name, MAX_NAME_LENGTH);
  return name;
}

/** A name that also serves in labels, addresses and file names. */
export function checkSlug(what: string, text: string): string {
  const name = checkName(what, text);
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u.test(name))
    throw badInput(`${what} "${name}" may hold only letters, digits and "_", then also ".", "+" and "-".`);
  return name;
}

export function checkNote(what: string, text: string | null | undefined): string | null {
  if (!text?.trim()) return null;
  if (text.includes('\0')) throw badInput(`${what} holds a null character.`);
  checkLength(what, text, MAX_NOTE_LENGTH);
  return text.trim();
}

export function checkMethodName(text: string): string {
  const name = checkName("A method's name", text);
  if (!name.includes('@')) return name;
  throw badInput('A method\'s name cannot hold "@", which marks a claim in comparisons.');
}

/** Some scripts and emoji need these between their own characters. */
const JOINERS = /(?<=[^\p{ASCII}])(\u200c|\u200d|\ufe0f)/gu;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Zl}\p{Zp}\u2800]/u;

/** What Unicode's list of confusable characters makes of a name, as it stands and in small letters. */
function looksOf(name: string): string[] {
  const plain = name.normalize('NFKD').replace(new RegExp(INVISIBLE, 'gu'), '').replace(/\s+/g, ' ');
  return [plain, plain.toLowerCase()].map((each) => unhomoglyph(each).toLowerCase());
}

/** A name must be one that is in use, or be told from all of those by eye. */
export function checkDistinct(what: string, name: string, inUse: readonly string[]): void {
  const [invisible] = INVISIBLE.exec(name.replace(JOINERS, '')) ?? [];
  if (invisible) {
    const code = invisible.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    throw badInput(`${what} holds the invisible character U+${code}.`);
  }
  if (inUse.includes(name)) return;
  const looks = looksOf(name);
  const twin = inUse.find((other) => looksOf(other).some((look) => looks.includes(look)));
  if (twin !== undefined)
    throw badInput(`${what} "${name}" only looks like "${twin}". Use that, or a name that differs more.`);
}
