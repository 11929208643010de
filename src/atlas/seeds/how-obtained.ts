import { ATLAS_CONTRIBUTOR } from '../../admission/credit.js';
import { counted } from '../../formats/text.js';
import { limitsIn } from '../../lattice/limits.js';
import { parametersOf } from '../../problems/synthesis.js';

interface Origin {
  readonly algorithm: string;
  readonly contributorName: string;
}

/** Such as "auto from cold, 60 s, 2 threads, seed 1". */
export function howObtained(
  { algorithm, contributorName }: Origin,
  run?: { readonly parameters: unknown; readonly warm: boolean },
): string {
  if (contributorName !== ATLAS_CONTRIBUTOR) return `Submitted by ${contributorName}.`;
  if (!run) return `${algorithm}, on demand or on the way to a smaller lattice.`;
  const { seconds, threads, seed, dulb, objective, options = {} } = parametersOf(run);
  const parts = [
    `${algorithm} from ${run.warm ? 'the stored record' : 'cold'}`,
    objective && `for the least ${objective}`,

    seconds !== undefined && `up to ${seconds} s`,
    threads !== undefined && counted(threads, 'thread'),
    seed !== undefined && `seed ${seed}`,
    ...limitsIn(parametersOf(run)).map(({ limit, value }) => limit.words(value)),
    dulb !== undefined && `dulb ${dulb}`,
    ...Object.entries(options).map((setting) => setting.join('=')),
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}
