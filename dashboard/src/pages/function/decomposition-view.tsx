import { type ReactElement, useState } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import type { DecompositionQuery, DecompositionTechnique } from '#types';
import { useQuery } from '../../api/use-query';
import { Figure } from '../../figures/figure';
import { LatticeDrawing } from '../../figures/lattice-drawing';
import { changeAddress, functionPath, useAddress } from '../../ui/address';
import { Select } from '../../ui/fields';
import { functionTitle, sizeOf } from '../../ui/format';
import { Section } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Loaded } from '../../ui/states';
import type { AtlasFunction } from './operations';

type Decomposition = NonNullable<DecompositionQuery['function']>['decomposition'];
type Part = Decomposition['nodes'][number];

const DECOMPOSITION = graphql(`
  query Decomposition($ref: FunctionRef!, $technique: DecompositionTechnique, $variable: String) {
    function(ref: $ref) {
      decomposition(technique: $technique, variable: $variable) {
        lattice { rows cols area cells }
        nodes { depth role technique variable placement { row col rows cols } function { id label } }
      }
    }
  }
`);

const TECHNIQUES: Readonly<Record<DecompositionTechnique, string>> = {
  SHANNON: 'Shannon expansion',
  FACTOR: 'Factoring',
  PARTITION: 'Partition',
  DISJOINT_SUPPORT: 'Disjoint support',
  SYMMETRIC: 'Symmetry',
  DECISION_DIAGRAM: 'Flat decision diagram',
};

/** The others choose their own inputs. */
const SPLIT_AT_AN_INPUT: readonly DecompositionTechnique[] = ['SHANNON', 'FACTOR', 'PARTITION'];

interface BranchProps {
  /** A node, then all that lies below it, each before its own parts. */
  readonly nodes: readonly Part[];
  readonly chosen: Part;
  readonly choose: (part: Part) => void;
}

function Branch({ nodes, chosen, choose }: BranchProps): ReactElement {
  const [part] = nodes;
  const starts = nodes.flatMap(({ depth }, at) => (depth === part.depth + 1 ? [at] : []));
  return (
    <li>
      <button type="button" className="small" aria-pressed={part === chosen} onClick={() => choose(part)}>
        {part.role} · {sizeOf(part.placement)}
      </button>{' '}
      {part.technique && (
        <span className="muted">
          {TECHNIQUES[part.technique]}
          {part.variable && ` at ${part.variable}`}
        </span>
      )}
      {starts.length > 0 && (
        <ul>
          {starts.map((start, at) => (
            <Branch key={start} nodes={nodes.slice(start, starts[at + 1])} chosen={chosen} choose={choose} />
          ))}
        </ul>
      )}
    </li>
  );
}

function Tree({
  fn,
  decomposition: { lattice, nodes },
}: {
  fn: AtlasFunction;
  decomposition: Decomposition;
}): ReactElement {
  const [index, setIndex] = useState(1);
  const chosen = nodes[index] ?? nodes[0];
  return (
    <div className="live-lattice">
      <Figure
        title="The merged lattice"
        fileName={`${functionTitle(fn)}-decomposition`}
        caption={`${sizeOf(lattice)} = ${lattice.area}, with the chosen part framed.`}
      >
        <LatticeDrawing cells={lattice.cells} outlined={chosen.placement} />
      </Figure>
      <div className="form">
        <ul className="tree" aria-label="Parts">
          <Branch nodes={nodes} chosen={chosen} choose={(part) => setIndex(nodes.indexOf(part))} />
        </ul>
        {nodes.length === 1 && (
          <p className="muted">
            {chosen.technique
              ? 'This technique lays the function out in one piece.'
              : 'The function is small enough to be built whole. Choose a technique to split it.'}
          </p>
        )}
        {chosen !== nodes[0] && (
          <Link href={functionPath(chosen.function)}>Open the chosen part as a function</Link>
        )}
      </div>
    </div>
  );
}

export function DecompositionView({ fn }: { fn: AtlasFunction }): ReactElement {
  const address = useAddress();
  const technique = (Object.keys(TECHNIQUES) as DecompositionTechnique[]).find(
    (name) => name === address.get('technique'),
  );
  const takesInput = !technique || SPLIT_AT_AN_INPUT.includes(technique);
  const variable = fn.inputs.find((input) => takesInput && input === address.get('variable'));
  const query = useQuery(DECOMPOSITION, { ref: { id: fn.id }, technique, variable });
  return (
    <Section title="Decomposition tree" tools={<QueryLink query={query} />}>
      <div className="filters">
        <Select
          label="Technique"
          value={technique ?? ''}
          options={[['', 'As SISYPHUS chooses'], ...Object.entries(TECHNIQUES)]}
          onChange={(value) => changeAddress({ technique: value || null })}
        />
        {takesInput && (
          <Select
            label="Split at"
            value={variable ?? ''}
            options={[['', 'The best input'], ...fn.inputs.map((input) => [input, input] as const)]}
            onChange={(value) => changeAddress({ variable: value || null })}
          />
        )}
      </div>
      <Loaded query={query} what="the decomposition">
        {(data) =>
          data.function && (
            <Tree key={`${technique} ${variable}`} fn={fn} decomposition={data.function.decomposition} />
          )
        }
      </Loaded>
    </Section>
  );
}
