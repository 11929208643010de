/** Orders `x2` before `x10`. */
export const naturalOrder: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true })
  .compare;
