import { type MouseEvent, type ReactElement, type SubmitEvent, useState } from 'react';
import type { AcceptanceFragment, AssessedFragment, RejectionFragment } from '#types';
import { request } from '../../api/request';
import { useToken } from '../../api/token';
import { useAction } from '../../api/use-action';
import { useAddress } from '../../ui/address';
import { NumberField, TextField } from '../../ui/fields';
import { FileText } from '../../ui/file-text';
import { type FunctionDraft, FunctionField, referenceOf } from '../../ui/function-field';
import { PageHeading, Section } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Empty, Failure, Loading } from '../../ui/states';
import { TokenHelp } from '../../ui/token-help';
import { SubmitWithToken } from '../../ui/token-menu';
import { Warnings } from '../../ui/warnings';
import { CHECK_LATTICE, LATTICE_WARNINGS, SUBMIT_LATTICE } from './operations';
import { Accepted, Assessed, Rejected } from './verdict';

type Answer = AcceptanceFragment | RejectionFragment | AssessedFragment;

interface Judged {
  /** The function, the lattice and the names, as JSON. */
  readonly entry: string;
  readonly answer: Answer;
  readonly warnings: readonly string[];
}

interface Details {
  readonly algorithm?: string;
  readonly seconds?: number;
  readonly reference?: string;
  readonly inputNames?: string;
}

function Verdict({ answer }: { answer: Answer | undefined }): ReactElement {
  if (answer === undefined)
    return <Empty title="Nothing checked yet.">Checking needs no token, and keeps no lattice.</Empty>;
  if (answer.__typename === 'LatticeRejected') return <Rejected rejection={answer} />;
  return answer.__typename === 'Assessment' ? (
    <Assessed assessment={answer} />
  ) : (
    <Accepted acceptance={answer} />
  );
}

export default function ContributePage(): ReactElement {
  const token = useToken();
  const { run, busy, error } = useAction();
  const [draft, setDraft] = useState<FunctionDraft>({ text: useAddress().get('function') ?? '' });
  const [lattice, setLattice] = useState('');
  const [details, setDetails] = useState<Details>({});
  const [judged, setJudged] = useState<Judged>();
  const change = (changes: Details): void => setDetails({ ...details, ...changes });
  const { inputNames, algorithm = '', ...credits } = details;
  const entry = { function: referenceOf(draft), lattice, inputs: inputNames?.match(/[^\s,]+/g) ?? undefined };
  const variables = { input: { ...entry, ...credits, algorithm: algorithm.trim() } };
  // A verdict does not outlive the texts that it was for.
  const { answer, warnings }: Partial<Judged> = judged?.entry === JSON.stringify(entry) ? judged : {};
  const judge = (ask: () => Promise<Answer>): void =>
    run(async () => {
      const { latticeWarnings } = await request(LATTICE_WARNINGS, entry);
      const verdict = await ask();
      const own = verdict && 'warnings' in verdict ? verdict.warnings : [];
      setJudged({ entry: JSON.stringify(entry), answer: verdict, warnings: [...latticeWarnings, ...own] });
    });
  const check = ({ currentTarget: { form } }: MouseEvent<HTMLButtonElement>): void => {
    // A check needs the two texts, but not the method's name.
    if (!Array.from(form?.querySelectorAll('textarea') ?? []).every((text) => text.reportValidity())) return;
    judge(async () => {
      const { assessLattice } = await request(CHECK_LATTICE, entry, token);
      return assessLattice.rejection ?? assessLattice;
    });
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    judge(async () => (await request(SUBMIT_LATTICE, variables, token)).submitLattice);
  };
  return (
    <>
      <PageHeading title="Contribute" tools={<QueryLink query={{ operation: SUBMIT_LATTICE, variables }} />}>
        A lattice is verified on every input at once. If it is right it is kept in your name, record or not.
      </PageHeading>
      <div className="workbench">
        <form className="form" onSubmit={submit}>
          <FunctionField draft={draft} onChange={setDraft} />
          <FileText
            label="Lattice"
            rows={6}
            placeholder={'a  !a\nb  !b'}
            hint="A grid, a sheet, a Markdown or LaTeX table, or a list of rows. Cells are x3, !x3, 0 and 1."
            value={lattice}
            onChange={setLattice}
          />
          <TextField
            label="Method"
            required
            placeholder="my-method"
            value={algorithm}
            onChange={(name) => change({ algorithm: name })}
          />
          <details>
            <summary>Run time, reference and input names</summary>
            <div className="form">
              <NumberField
                label="Run time (s)"
                min={0}
                step="any"
                value={details.seconds}
                onChange={(seconds) => change({ seconds })}
              />
              <TextField
                label="Reference"
                hint="A paper or address that describes the method."
                value={details.reference}
                onChange={(reference) => change({ reference })}
              />
              <TextField
                label="Your input names"
                hint="In PLA column order, if the lattice uses names of its own."
                value={inputNames}
                onChange={(names) => change({ inputNames: names })}
              />
            </div>
          </details>
          <div className="toggles">
            <SubmitWithToken busy={busy}>Submit</SubmitWithToken>
            <button type="button" onClick={check}>
              Check only
            </button>
          </div>
          {!token && (
            <p className="hint">
              <TokenHelp />
            </p>
          )}
        </form>
        <Section title="The verdict">
          <Failure error={error} />
          {busy && <Loading what="the verdict" />}
          {!busy && !error && <Warnings warnings={warnings} />}
          {!busy && !error && <Verdict answer={answer} />}
        </Section>
      </div>
    </>
  );
}
