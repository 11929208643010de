import { badInput } from '../support/atlas-error.js';
import { checkMethodName, checkName, checkNote } from './names.js';

/** Who is credited with the engines' results. */
export const ATLAS_CONTRIBUTOR = 'Lattice Atlas';

/** Where a lattice, layout or hyperterm came from. It is its maker's word. */
export interface Credit {
  readonly algorithm: string;
  readonly contributorName: string;
  readonly seconds?: number | null;
  readonly reference?: string | null;
  /** This and `hidden` are only for results brought from elsewhere. */
  readonly createdAt?: Date;
  readonly hidden?: boolean;
}

/** Files leave a refutation's contributor out when it is the atlas itself. */
export function outsideContributor({ contributorName }: Pick<Credit, 'contributorName'>): string | undefined {
  return contributorName === ATLAS_CONTRIBUTOR ? undefined : contributorName;
}

export function checkCredit(credit: Credit): Credit {
  if ((credit.seconds ?? 0) < 0) throw badInput('`seconds` cannot be negative.');
  const algorithm = checkMethodName(credit.algorithm);
  const contributorName = checkName("A contributor's name", credit.contributorName);
  return { ...credit, algorithm, contributorName, reference: checkNote('The reference', credit.reference) };
}
