import { groupBy } from '../src/support/group-by.js';
import { ENGINE_OPTIONS } from '../src/synthesis/options.js';
import { markdownPage, markdownTable } from './markdown.js';

export function optionsPage(): string {
  const techniques = ENGINE_OPTIONS.filter((option) => option.default === true);
  const groups = groupBy(ENGINE_OPTIONS.slice(techniques.length), ({ name }) => name.split('.')[0]);
  const short = (value: unknown): number => Number(Number(value).toPrecision(6));
  return markdownPage(
    '# Engine options',
    "Switch off one of [the engine](search.md)'s techniques, or change one of its numbers, to see what it is worth. This searches without cuts and at a higher heat:",
    '```sh\nlattice-atlas synth b12:6 --seconds 3 --option cuts=off --option search.temperature=0.25 --json\n```',
    '`auto` and `local-search` take options. In the library they are `options: { cuts: false }`, and in the API `options: ["cuts=off"]`. A job with options is remembered apart, and enters no comparison. No option can make a result wrong, since each lattice is verified. `npm run docs` generates this page from what `lattice-atlas options` and the API\'s `engineOptions` list.',
    '## Techniques',
    "Each is `on` by default. In a result's `statistics`, `wins.NAME` counts the records that it had a share in, and `saved.NAME` the switches that those took off. `refutations` counts the prover's proofs. [Benchmarks](benchmarks.md#techniques) has what each is worth.",
    markdownTable(
      ['Technique', 'Does'],
      techniques.map(({ name, meaning }) => [`\`${name}\``, meaning]),
    ),
    ...[...groups].flatMap(([group, options]) => [
      `## ${group}`,
      markdownTable(
        ['Option', 'Default', 'Range', 'Meaning'],
        options.map((option) => [
          `\`${option.name}\``,
          short(option.default),
          `${short(option.min)} to ${short(option.max)}`,
          option.meaning,
        ]),
      ),
    ]),
  );
}
