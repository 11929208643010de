import { graphql } from '#operations';

export const CHECK_LATTICE = graphql(`
  query CheckLattice($function: FunctionRef!, $lattice: String!, $inputs: [String!]) {
    assessLattice(function: $function, lattice: $lattice, inputs: $inputs) { rejection { ...Rejection } ...Assessed }
  }
  fragment Assessed on Assessment { __typename rows cols area wouldBeRecord record { rows cols area } }

  fragment Rejection on LatticeRejected { __typename message expected cells counterexample { input value } }
`);

export const LATTICE_WARNINGS = graphql(`
  query LatticeWarnings($function: FunctionRef!, $lattice: String!, $inputs: [String!]) {
    latticeWarnings(function: $function, lattice: $lattice, inputs: $inputs)
  }
`);

export const SUBMIT_LATTICE = graphql(`
  mutation SubmitLattice($input: SubmitLatticeInput!) {
    submitLattice(input: $input) { ...Acceptance ...Rejection }
  }

  fragment Acceptance on LatticeAccepted {
    __typename
    isRecord
    alreadyKnown
    warnings
    lattice {
      id rows cols area cells criticalPath criticalPathAtLeast optimal
      function { id label best { rows cols area } }
    }
    previousBest { rows cols area criticalPath criticalPathAtLeast contributor { name } }
  }
`);
