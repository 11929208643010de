import { ATLAS_CONTRIBUTOR } from '../../admission/credit.js';
import { counted } from '../../formats/text.js';
import type { RunParameters } from '../../jobs/work-types.js';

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
  const { seconds, threads, seed, maxDelay, dulb, shape, objective, maxLayers } =
    run.parameters as RunParameters;
  const parts = [
    `${algorithm} from ${run.warm ? 'the stored record' : 'cold'}`,
    objective && `for the least ${objective}`,
    maxLayers && `in at most ${counted(maxLayers, 'layer')}`,
    seconds !== undefined && `up to ${seconds} s`,
    threads !== undefined && counted(threads, 'thread'),
    seed !== undefined && `seed ${seed}`,
    maxDelay !== undefined && `delay limit ${maxDelay}`,
    dulb !== undefined && `dulb ${dulb}`,
    shape !== undefined && `asked for ${shape.rows}×${shape.cols}`,
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}
