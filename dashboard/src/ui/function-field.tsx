import type { ReactElement } from 'react';
import type { FunctionRef } from '#types';
import { detectFormat, type FunctionFormat } from '../../../src/formats/function/detect-format';
import { NumberField } from './fields';
import { FileText } from './file-text';

export interface FunctionDraft {
  readonly text: string;
  readonly fileName?: string;
  readonly output?: number;
}

const FORMATS: Readonly<Record<FunctionFormat | 'label' | 'id', readonly [keyof FunctionRef, string]>> = {
  label: ['label', 'a label of the atlas'],
  id: ['id', 'the id of a stored function'],
  expression: ['expression', 'an expression'],
  pla: ['pla', 'a PLA file'],
  blif: ['blif', 'a BLIF file'],
  'truth-table': ['truthTable', 'a truth table'],
};

/** `ex5:43`, or as papers print it, `ex5_17` and `ex5(43)`. `m(3)` is a minterm, and `x_1` an input. */
const LABEL: RegExp = /^(?:[\w.+-]+:\d+|[a-z\d][\w.-]+(?:_\d+|\(\d+\)))$/i;

function formatOf({ text, fileName }: FunctionDraft): keyof typeof FORMATS {
  if (/^id:\S+$/.test(text.trim())) return 'id';
  if (LABEL.test(text.trim())) return 'label';
  try {
    return detectFormat(text, fileName);
  } catch {
    // The server's reader says what is wrong with the text.
    return 'expression';
  }
}

export function referenceOf(draft: FunctionDraft): FunctionRef {
  const format = formatOf(draft);
  if (format === 'id') return { id: draft.text.trim().slice('id:'.length) };
  if (format === 'label') return { label: draft.text.trim() };
  const output = format === 'pla' || format === 'blif' ? (draft.output ?? 0) : undefined;
  return { [FORMATS[format][0]]: draft.text, output };
}

interface FunctionFieldProps {
  readonly draft: FunctionDraft;
  readonly onChange: (draft: FunctionDraft) => void;
}

export function FunctionField({ draft, onChange }: FunctionFieldProps): ReactElement {
  const format = formatOf(draft);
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
          draft.text.trim()
            ? `Read as ${FORMATS[format][1]}.`
            : 'An expression, a truth table or a label such as majority-5:0. Or drop a PLA or BLIF file here.'
        }
      />
      {(format === 'pla' || format === 'blif') && (
        <NumberField
          label="Output"
          hint="Counted from 0."
          min={0}
          placeholder="0"
          value={draft.output}
          onChange={(output) => onChange({ ...draft, output })}
        />
      )}
    </>
  );
}
