import { badInput } from '../support/atlas-error.js';
import { checkedNumber, type NumberRange } from '../support/checked-number.js';
import { OPTION_TABLE, TECHNIQUES } from './option-table.js';

export type Technique = keyof typeof TECHNIQUES;
type Table = typeof OPTION_TABLE;

/** A value for every option. */
export type EngineOptions = {
  readonly [Group in keyof Table]: Readonly<Record<keyof Table[Group], number>>;
} & {
  readonly use: Readonly<Record<Technique, boolean>>;
};

/** By name, such as `{ melts: false, 'anneal.hot': 0.3 }`. Text such as `'off'` or `'0.3'` serves too. */
export type GivenOptions = Readonly<Record<string, number | boolean | string>>;

/** One of the engine's options. A technique's default is `true`, and it has no range. */
export interface OptionInfo extends Partial<NumberRange> {
  readonly name: string;
  readonly default: number | boolean;
  readonly meaning: string;
}

/** Every option of `auto` and `local-search`, the techniques first. */
export const ENGINE_OPTIONS: readonly OptionInfo[] = [
  ...Object.entries(TECHNIQUES).map(([name, meaning]) => ({ name, meaning, default: true })),
  ...Object.entries(OPTION_TABLE).flatMap(([group, options]) =>
    Object.entries(options).map(([name, option]) => ({ ...option, name: `${group}.${name}` })),
  ),
];

function checkedValue(option: OptionInfo, given: GivenOptions[string]): number | boolean {
  const { name } = option;
  if (option.default !== true) {
    const isNumeric = typeof given === 'string' && given.trim() !== '' && !Number.isNaN(Number(given));
    return checkedNumber(name, isNumeric ? Number(given) : (given as number), option as NumberRange);
  }
  if (/^(on|true|1|off|false|0)$/i.test(String(given))) return /^(on|true|1)$/i.test(String(given));
  throw badInput(`${name} must be on or off, but it is ${JSON.stringify(given)}.`);
}

/** Those that differ from their defaults, each within its range. Undefined when none does. */
export function checkedOptions(given: GivenOptions): GivenOptions | undefined {
  const changed = Object.entries(given).flatMap(([name, text]) => {
    const option = ENGINE_OPTIONS.find((each) => each.name === name);
    if (!option)
      throw badInput(`No option is named ${JSON.stringify(name)}. "lattice-atlas options" lists them.`);
    const value = checkedValue(option, text);
    return value === option.default ? [] : [[name, value]];
  });
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

/** From settings such as `melts=off`. */
export function readOptions(settings: readonly string[] = []): GivenOptions {
  return Object.fromEntries(
    settings.map((setting) => {
      const [name, value, ...rest] = setting.split('=').map((word) => word.trim());
      if (value !== undefined && rest.length === 0) return [name, value];
      throw badInput(`An option is set as name=value, not as ${JSON.stringify(setting)}.`);
    }),
  );
}

/** `given` must be checked. */
export function engineOptions(given: GivenOptions = {}): EngineOptions {
  const groups: Record<string, Record<string, unknown>> = {};
  for (const option of ENGINE_OPTIONS) {
    const [name, group = 'use'] = option.name.split('.').reverse();
    groups[group] ??= {};
    groups[group][name] = given[option.name] ?? option.default;
  }
  return groups as EngineOptions;
}

export const DEFAULT_OPTIONS: EngineOptions = engineOptions();
