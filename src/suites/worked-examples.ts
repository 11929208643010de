/** Each paper's examples, as expressions. The order fixes their labels, so only ever append. */
export const WORKED_EXAMPLES: Readonly<
  Record<string, readonly (readonly [where: string, expression: string])[]>
> = {
  'altun-riedel-2012': [
    ['section 1', 'x1 x2 x3 + x1 x4'],
    ['Example 2', 'x1 x2 + x1 x3 + x2 x3'],
    ['Example 3', 'x1 x2 x3 + x1 x4 + x1 x5'],
    ['Example 4', 'x1 !x2 x3 + x1 !x4 + x2 x3 !x4 + x2 x4 x5 + x3 x5'],
    ['Example 5(a)', 'x1 x2 + !x1 x3'],
    ['Example 6', 'x1 !x2 + !x1 x2 x3'],
    ['the second function of Example 8', 'x1 x2 x3 + !x1 !x2 x4 + x2 x3 x4'],
  ],
  'aksoy-altun-2020': [['Figure 2', '!y1 y2 y4 + y1 y2 !y3 + y1 y2 !y4 + !y2 y3 !y4']],
  'aksoy-2021': [['Figure 2', '!a !b c + a !b !c + !a c d']],
  'bernasconi-2019': [
    ['Figure 1', 'x1 x2 x3 + !x1 !x3 + !x2 !x3'],
    ['the example of the dual-product method', 'x1 !x3 !x4 + x1 x2 + !x1 !x3 x4'],
  ],
};
