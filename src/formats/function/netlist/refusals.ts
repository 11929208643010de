// What a netlist may hold but we do not read, each with the command that turns it into plain gates.

const yosys = (steps: string): string => `yosys -p "${steps}; write_blif flat.blif"`;
const abc = (steps: string): string => `berkeley-abc -c "${steps}; write_blif flat.blif"`;
const SYNTHESIZE = 'read_verilog -sv -icells FILE; synth -flatten -auto-top';
const CUT_LATCHES =
  'and only combinational logic can be read. To make its two sides an input and an output, run';

export const REFUSALS = {
  latch: `is a latch, ${CUT_LATCHES}: ${abc('read FILE; strash; comb')}`,
  subcircuit: `is a subcircuit. Flatten the design first: ${abc('read FILE; strash')}`,
  libraryGate: `is a library gate. Unmap the design first: ${abc('read_library LIBRARY; read FILE; strash')}`,
  behaviour: `is not a gate or an assign. Turn the design into gates first: ${yosys(SYNTHESIZE)}`,
  hierarchy: `makes the design hierarchical. Flatten it first: ${yosys(SYNTHESIZE)}`,
} as const;
