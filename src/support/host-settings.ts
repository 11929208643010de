// What a host says of their atlas. docs/hosting.md lists the variables.
import { badInput } from './atlas-error.js';

export function hostContact(): string | undefined {
  return process.env.ATLAS_CONTACT?.trim() || undefined;
}

/** The address under which the atlas is cited, without a slash at its end. */
export function publicUrl(
  given: string | undefined = process.env.ATLAS_PUBLIC_URL?.trim(),
): string | undefined {
  if (!given) return undefined;
  if (/^https?:\/\/[^\s{}\\?#]+$/.test(given) && URL.canParse(given)) return given.replace(/\/+$/, '');
  throw badInput(`ATLAS_PUBLIC_URL must be an address such as https://atlas.example.org, not "${given}".`);
}

function secondsSetting(name: string, unset: number): number {
  const given = process.env[name]?.trim();
  if (!given) return unset;
  if (/^\d{1,5}(\.\d+)?$/.test(given)) return Number(given);
  throw badInput(`${name} must be a number of seconds, or 0 for none, not "${given}".`);
}

/** The search that a function gets when it is first asked for. */
export function firstSearchSeconds(): number {
  return secondsSetting('ATLAS_FIRST_SEARCH_SECONDS', 0.6);
}

/** How long a worker without jobs spends on one record. */
export function idleSearchSeconds(): number {
  return secondsSetting('ATLAS_IDLE_SEARCH_SECONDS', 0);
}

/** Otherwise a circuit that no paper uses loads only when it is asked for. */
export function seedsAllCircuits(): boolean {
  const given = process.env.ATLAS_SEED_CIRCUITS?.trim() || 'all';
  if (given === 'all' || given === 'on-demand') return given === 'all';
  throw badInput(`ATLAS_SEED_CIRCUITS must be all or on-demand, not "${given}".`);
}
