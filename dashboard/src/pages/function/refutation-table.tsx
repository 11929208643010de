import type { ReactElement } from 'react';
import { graphql } from '#operations';
import type { RefutationBasis, ShapesQuery } from '#types';
import { request } from '../../api/request';
import { Downloads, type Offer } from '../../ui/downloads';
import { dateText, functionTitle, sizeOf } from '../../ui/format';
import { Table } from '../../ui/table';
import type { AtlasFunction } from './operations';

type Refutation = NonNullable<ShapesQuery['function']>['refutations'][number];

const CERTIFICATE = graphql(`
  query CertificateFile(
    $ref: FunctionRef!, $rows: Int!, $cols: Int!, $maxDelay: Int, $formula: Boolean!, $proof: Boolean!
  ) {
    function(ref: $ref) {
      certificate(rows: $rows, cols: $cols, maxDelay: $maxDelay) {
        claim
        formula @include(if: $formula)
        gzippedProof @include(if: $proof)
      }
    }
  }
`);

const BASES: Readonly<Record<RefutationBasis, string>> = {
  CERTIFICATE: 'A checked certificate',
  PROVER: "This atlas's prover",
  IMPLIED: 'A theorem or a larger shape',
  VOUCHED: 'The word of the seeds or the admin',
};

function unzipped(base64: string): Promise<string> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
}

function certificateOffers(fn: AtlasFunction, { rows, cols, maxDelay }: Refutation): Offer[] {
  return ['claim.json', 'formula.cnf', 'proof.lrat'].map((fileName) => ({
    label: fileName,
    fileName,
    text: async (): Promise<string> => {
      const wanted = { formula: fileName === 'formula.cnf', proof: fileName === 'proof.lrat' };
      const answer = await request(CERTIFICATE, { ref: { id: fn.id }, rows, cols, maxDelay, ...wanted });
      if (!answer.function) throw new Error(`${functionTitle(fn)} is no longer in the atlas.`);
      const { claim, formula, gzippedProof } = answer.function.certificate;
      return gzippedProof ? unzipped(gzippedProof) : (formula ?? claim);
    },
  }));
}

function shapeText(refutation: Refutation): string {
  return `${sizeOf(refutation)}${refutation.maxDelay ? `, delay up to ${refutation.maxDelay}` : ''}`;
}

interface RefutationTableProps {
  readonly fn: AtlasFunction;
  readonly refutations: readonly Refutation[];
}

export function RefutationTable({ fn, refutations }: RefutationTableProps): ReactElement {
  return (
    <details>
      <summary>Refuted shapes and their certificates</summary>
      <p>
        Put a shape's three files in one folder, for <code>lattice-atlas check-proof</code> or any LRAT
        checker. The first download may take a while, since a certificate is made on demand.
      </p>
      <Table
        label="refuted shapes"
        rows={refutations}
        columns={[
          { name: 'Shape', cell: shapeText },
          { name: 'Rests on', cell: ({ basis }) => BASES[basis] },
          { name: 'Proved by', cell: ({ contributor }) => contributor.name },
          { name: 'Stored', cell: ({ createdAt }) => dateText(createdAt) },
          {
            name: 'Certificate',
            cell: (row) => (
              <Downloads what={`the certificate of ${shapeText(row)}`} offers={certificateOffers(fn, row)} />
            ),
          },
        ]}
      />
    </details>
  );
}
