import {
  countOnes,
  flipInput,
  inputWord,
  popCount,
  swapInputs,
  type TruthTable,
  tablesEqual,
} from './truth-table.js';

export interface GroupMember {
  readonly input: number;
  readonly negated: boolean;
}

/** Groups of literals of which the table reads only how many are true. Each input is in one. The largest is first. */
export function symmetricGroups(table: TruthTable, inputCount: number): GroupMember[][] {
  const total = countOnes(table);
  const onesWith = Array.from({ length: inputCount }, (_, input) =>
    table.reduce((sum, word, at) => sum + popCount(word & inputWord(input, at)), 0),
  );
  const swaps = (first: number, { input, negated }: GroupMember): boolean => {
    if (onesWith[first] !== (negated ? total - onesWith[input] : onesWith[input])) return false;
    const seen = negated ? flipInput(table, input) : table;
    return tablesEqual(seen, swapInputs(seen, first, input));
  };
  const groups: GroupMember[][] = [];
  const join = (member: GroupMember): boolean => {
    const group = groups.find(([first]) => swaps(first.input, member));
    group?.push(member);
    return group !== undefined;
  };
  for (let input = 0; input < inputCount; input++) {
    if (!join({ input, negated: false }) && !join({ input, negated: true }))
      groups.push([{ input, negated: false }]);
  }
  return groups.sort((a, b) => b.length - a.length);
}
