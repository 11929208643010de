/** An expression tree. `input` indexes the inputs of the function that it is for. */
export type Formula =
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'input'; readonly input: number }
  | { readonly kind: 'not'; readonly operand: Formula }
  | { readonly kind: 'and' | 'or' | 'xor'; readonly operands: readonly Formula[] };
