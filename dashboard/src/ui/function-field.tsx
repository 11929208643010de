import { type ReactElement, useEffect, useState } from 'react';
import { graphql } from '#operations';
import type { FunctionRef } from '#types';
import { useQuery } from '../api/use-query';
import { NumberField } from './fields';
import { FileText } from './file-text';
import { Warnings } from './warnings';

export interface FunctionDraft {
  readonly text: string;
  readonly fileName?: string;
  readonly output?: number;
  /** The output that the server takes when none is chosen. */
  readonly mainOutput?: number;
}

const READING = graphql(`
  query Reading($ref: FunctionRef!) {
    reading(ref: $ref) { summary output outputCount problem warnings }
  }
`);

/** `ex5:43`, or as papers print it, `ex5_17` and `ex5(43)`. `m(3)` is a minterm, and `x_1` an input. */
const LABEL: RegExp = /^(?:[\w.+-]+:\d+|[a-z\d][\w.-]+(?:_\d+|\(\d+\)))$/i;
const TYPING_PAUSE_MS = 300;

export function referenceOf({ text, fileName, output, mainOutput = 0 }: FunctionDraft): FunctionRef {
  if (/^id:\S+$/.test(text.trim())) return { id: text.trim().slice('id:'.length) };
  if (LABEL.test(text.trim())) return { label: text.trim() };
  return { text, fileName, output: output ?? mainOutput };
}

interface FunctionFieldProps {
  readonly draft: FunctionDraft;
  readonly onChange: (draft: FunctionDraft) => void;
}

/** How the server reads the text, once typing pauses. */
function TextReading({ draft, onChange }: FunctionFieldProps): ReactElement {
  const { text, fileName, output, mainOutput = 0 } = draft;
  const [asked, setAsked] = useState({ text, fileName, output });
  useEffect(() => {
    const timer = setTimeout(() => setAsked({ text, fileName, output }), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, fileName, output]);
  const { data, error, isLoading } = useQuery(READING, { ref: asked }, { keepPreviousData: true });
  const isCurrent = !isLoading && asked.text === text && asked.output === output;
  const reading = data?.reading;
  useEffect(() => {
    if (isCurrent && !error && reading && output === undefined && reading.output !== mainOutput)
      onChange({ ...draft, mainOutput: reading.output });
  });
  const problem = error?.message ?? reading?.problem;
  return (
    <>
      <div className="reading" aria-live="polite">
        {!isCurrent && <p className="hint">Reading…</p>}
        {isCurrent && problem && <p className="notice bad">{problem}</p>}
        {isCurrent && !problem && <p className="hint">{reading?.summary}</p>}
        {isCurrent && !error && <Warnings warnings={reading?.warnings} />}
      </div>
      {((!error && (reading?.outputCount ?? 0) > 1) || output !== undefined) && (
        <NumberField
          label="Output"
          hint="Counted from 0."
          min={0}
          placeholder={String(mainOutput)}
          value={output}
          onChange={(chosen) => onChange({ ...draft, output: chosen })}
        />
      )}
    </>
  );
}

export function FunctionField({ draft, onChange }: FunctionFieldProps): ReactElement {
  const { id, label } = referenceOf(draft);
  const stored = id ? 'Read as the id of a stored function.' : label && 'Read as a label of the atlas.';
  const isEmpty = draft.text.trim() === '';
  return (
    <>
      <FileText
        label="Function"
        rows={draft.text.includes('\n') ? 6 : 2}
        placeholder="a b + b c + !a !c d"
        value={draft.text}
        onChange={(text, fileName) =>
          onChange({ text, fileName, output: fileName ? undefined : draft.output })
        }
        hint={
          isEmpty
            ? 'An expression, a truth table or a label such as majority-5:0. Or drop a PLA, a sheet or a netlist here.'
            : stored
        }
      />
      {!isEmpty && !stored && <TextReading draft={draft} onChange={onChange} />}
    </>
  );
}
