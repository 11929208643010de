import { graphql } from '#operations';
import type { FunctionPageQuery } from '#types';

export type AtlasFunction = NonNullable<FunctionPageQuery['function']>;

export const FUNCTION_PAGE = graphql(`
  query FunctionPage($ref: FunctionRef!) {
    function(ref: $ref) {
      id
      label
      aliases
      outputName
      benchmark { name suite { name } }
      output
      inputs
      fullySpecified
      equivalents { id label }
      best { ...ListedLattice }
      lowerBound { area reason }
      gap
      optimal
      paretoFront { ...ListedLattice }
      history { ...ListedLattice }
      claims {
        source { key citation }
        table paperLabel labelInferred algorithm { name }
        maxDelay rows cols area criticalPath seconds timedOut claimedOptimal status
      }
      bestClaim { rows cols area status source { key } }
      boundClaims { source { key citation } table area status }
    }
  }

  fragment ListedLattice on Lattice {
    id rows cols area criticalPath criticalPathAtLeast createdAt
    algorithm { name }
    contributor { name }
  }
`);
