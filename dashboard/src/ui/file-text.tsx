import type { DragEvent, ReactElement, ReactNode } from 'react';
import { checkLimit, READ_LIMITS } from '../../../src/formats/limits';
import { decodeText } from '../../../src/formats/text';
import { useAction } from '../api/use-action';
import { Field } from './fields';
import { Failure } from './states';

interface FileTextProps {
  readonly label: string;
  readonly hint: ReactNode;
  readonly placeholder: string;
  readonly rows: number;
  readonly value: string;
  /** `fileName` is given when the text came from a file. */
  readonly onChange: (text: string, fileName?: string) => void;
}

/** Text that can be typed, pasted, dropped as a file or chosen from disk. */
export function FileText({ label, hint, onChange, ...textArea }: FileTextProps): ReactElement {
  const { run, error } = useAction();
  const read = (file: File | undefined): void => {
    if (!file) return;
    run(async () => {
      checkLimit(file.size, READ_LIMITS.characters, `bytes in ${file.name}`);
      onChange(decodeText(new Uint8Array(await file.arrayBuffer())), file.name);
    });
  };
  const takeFiles = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    read(event.dataTransfer.files[0]);
  };
  return (
    <div className="file-text">
      <Field label={label} hint={hint}>
        {(control) => (
          <textarea
            {...control}
            {...textArea}
            required
            spellCheck={false}
            autoCapitalize="off"
            wrap="off"
            onChange={(event) => onChange(event.target.value)}
            onDragOver={takeFiles}
            onDrop={takeFiles}
          />
        )}
      </Field>
      <label className="button small">
        Choose a file
        <input
          type="file"
          className="unseen"
          aria-label={`Choose a file for the ${label.toLowerCase()}`}
          onChange={({ target }) => {
            read(target.files?.[0]);
            // The same file can then be chosen again after an edit.
            target.value = '';
          }}
        />
      </label>
      <Failure error={error} />
    </div>
  );
}
