import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { switchesText } from '../ui/format';
import { type Cells, conduction } from './conduction';
import { LatticeDrawing } from './lattice-drawing';
import { Literal } from './literal';

/** An input to show, and with it perhaps a path other than the shortest. */
export interface Preset {
  readonly name: string;
  readonly ones: ReadonlySet<string>;
  readonly path?: readonly number[];
}

interface LiveLatticeProps {
  readonly cells: Cells;
  readonly inputs: readonly string[];
  /** Where the drawing starts, and what its button returns to. */
  readonly preset: Preset;
  /** Puts the drawing in its surroundings. */
  readonly frame?: (drawing: ReactElement) => ReactNode;
  /** Shown under the toggles. */
  readonly children?: ReactNode;
}

/** A lattice with a toggle for each input, and its conducting path lit. */
export function LiveLattice({
  cells,
  inputs,
  preset,
  frame = (drawing) => drawing,
  children,
}: LiveLatticeProps): ReactElement {
  const [chosen, setChosen] = useState<ReadonlySet<string>>();
  const ones = chosen ?? preset.ones;
  const { closed, path: shortest } = useMemo(() => conduction(cells, ones), [cells, ones]);
  const path = (!chosen && preset.path) || shortest;
  const toggle = (input: string): void =>
    setChosen(new Set(inputs.filter((other) => ones.has(other) !== (other === input))));
  return (
    <div className="live-lattice">
      {frame(<LatticeDrawing cells={cells} closed={closed} path={path} />)}
      <div className="form">
        <fieldset>
          <legend>Inputs</legend>
          <div className="toggles">
            {inputs.map((input) => (
              <button key={input} type="button" aria-pressed={ones.has(input)} onClick={() => toggle(input)}>
                <Literal literal={input} />
                <span className="bit" aria-hidden="true">
                  {Number(ones.has(input))}
                </span>
              </button>
            ))}
          </div>
        </fieldset>
        <p role="status" className="output">
          <strong>The function is {path ? 1 : 0}.</strong>{' '}
          {path ? `A path of ${switchesText(path.length)} joins the plates.` : 'No path joins the plates.'}
        </p>
        <button type="button" className="small" aria-pressed={!chosen} onClick={() => setChosen(undefined)}>
          Show the {preset.name}
        </button>
        <ul className="key">
          <li>
            <span className="swatch lit" /> on the path
          </li>
          <li>
            <span className="swatch closed" /> conducting
          </li>
          <li>
            <span className="swatch" /> not conducting
          </li>
        </ul>
        {children}
      </div>
    </div>
  );
}
