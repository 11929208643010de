import { graphql } from '#operations';
import type { FunctionPageQuery } from '#types';

export type AtlasFunction = NonNullable<FunctionPageQuery['function']>;

export type ListedLayout = AtlasFunction['layoutFront'][number];

export const FUNCTION_PAGE = graphql(`
  query FunctionPage($ref: FunctionRef!) {
    function(ref: $ref) {
      id
      label
      aliases
      outputName
      benchmark { name suite { name title } }
      output
      inputs
      fullySpecified
      equivalents { id label }
      best { ...ListedLattice }
      lowerBound { area reason }
      gap
      optimal
      searchSeconds
      paretoFront { ...ListedLattice }
      history { ...ListedLattice }
      volumeRecord { ...ListedLayout }
      layoutFront { ...ListedLayout }
      bestLayoutClaim { rows cols layers }
      claims {
        source { key citation }
        table paperLabel labelInferred algorithm { name }
        maxDelay rows cols area criticalPath seconds timedOut claimedOptimal status
      }
      bestClaim { rows cols area status source { key } }
      boundClaims { source { key citation } table area status }
      layoutClaims { source { key citation } table rows cols }
    }
  }

  fragment ListedLayout on Layout {
    id rows cols area layerCount volume createdAt
    lattice { id }
    algorithm { name }
    contributor { name }
  }

  fragment ListedLattice on Lattice {
    id rows cols area criticalPath criticalPathAtLeast createdAt
    algorithm { name }
    contributor { name }
  }
`);
