// What a host says of their atlas. docs/hosting.md lists the variables.
import { AtlasError } from './atlas-error.js';

export function hostContact(): string | undefined {
  return process.env.ATLAS_CONTACT?.trim() || undefined;
}

/** The address under which the atlas is cited, without a slash at its end. */
export function publicUrl(
  given: string | undefined = process.env.ATLAS_PUBLIC_URL?.trim(),
): string | undefined {
  if (!given) return undefined;
  if (/^https?:\/\/[^\s{}\\?#]+$/.test(given) && URL.canParse(given)) return given.replace(/\/+$/, '');
  throw new AtlasError(
    'BAD_INPUT',
    `ATLAS_PUBLIC_URL must be an address such as https://atlas.example.org, not "${given}".`,
  );
}
