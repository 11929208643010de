import { type ReactElement, useMemo } from 'react';
import { Link } from 'wouter';
import type { AcceptanceFragment, AssessedFragment, RejectionFragment } from '#types';
import { LatticeDrawing } from '../../figures/lattice-drawing';
import { LiveLattice } from '../../figures/live-lattice';
import { functionPath, withParameters } from '../../ui/address';
import { criticalPathText, functionTitle, sizeOf, switchesText } from '../../ui/format';

export function Rejected({ rejection }: { rejection: RejectionFragment }): ReactElement {
  const { message, counterexample, expected, cells } = rejection;
  const ones = useMemo(
    () => new Set(counterexample.filter(({ value }) => value).map(({ input }) => input)),
    [counterexample],
  );
  return (
    <>
      <div className="notice bad" role="alert">
        <p>
          <strong>Rejected.</strong> {message}
        </p>
      </div>
      <p>
        On the counterexample the function is {Number(expected)}, yet{' '}
        {expected ? 'no path joins the plates' : 'the marked path joins the plates'}.
      </p>
      <LiveLattice
        cells={cells}
        inputs={counterexample.map(({ input }) => input)}
        preset={{ name: 'counterexample', ones }}
      />
    </>
  );
}

function standingText({
  isRecord,
  alreadyKnown,
  lattice,
  previousBest,
}: AcceptanceFragment): [string, string] {
  const own = `${sizeOf(lattice)} = ${lattice.area}`;
  const { best } = lattice.function;
  if (alreadyKnown)
    return [
      'Already stored.',
      `This ${own} was submitted before${isRecord ? ', and holds the record' : ''}.`,
    ];
  if (!isRecord) {
    const behind = lattice.area - (best?.area ?? 0);
    const against = behind > 0 ? `is ${switchesText(behind)} larger than` : 'equals the area of';
    return ['Verified and stored.', `Your ${own} ${against} the record${best ? `, ${sizeOf(best)}` : ''}.`];
  }
  if (!previousBest) return ['A new record.', `Your ${own} is the first lattice for this function.`];
  const saved = previousBest.area - lattice.area;
  const former = `the ${sizeOf(previousBest)} = ${previousBest.area} of ${previousBest.contributor.name}`;
  const margin =
    saved > 0
      ? `by ${switchesText(saved)} (${Number(((100 * saved) / previousBest.area).toPrecision(2))}%)`
      : `on delay: its critical path is ${criticalPathText(lattice)} against ${criticalPathText(previousBest)}`;
  return ['A new record.', `Your ${own} beats ${former} ${margin}.`];
}

export function Accepted({ acceptance }: { acceptance: AcceptanceFragment }): ReactElement {
  const { lattice, isRecord } = acceptance;
  const [headline, detail] = standingText(acceptance);
  return (
    <>
      <div className={isRecord ? 'notice good' : 'notice info'} role="status">
        <p>
          <strong>{headline}</strong> {detail} {lattice.optimal && 'It is proved optimal.'}
        </p>
      </div>

      <div className="figure">
        <LatticeDrawing cells={lattice.cells} />
      </div>
      <Link href={withParameters(functionPath(lattice.function), { lattice: lattice.id })}>
        See it on the page of {functionTitle(lattice.function)}
      </Link>
    </>
  );
}

export function Assessed({ assessment }: { assessment: AssessedFragment }): ReactElement {
  const { area, wouldBeRecord, record } = assessment;
  const held = record ? `${sizeOf(record)} = ${record.area}` : 'none';
  const standing = wouldBeRecord
    ? `It would be a new record, after ${held}.`
    : `It would not be a record: that is ${held}.`;
  return (
    <p className="notice good" role="status">
      <span>
        <strong>The lattice is right:</strong> {sizeOf(assessment)} = {area}. {standing} Submit it to have it
        stored in your name.
      </span>
    </p>
  );
}
