// The soak's contributors. Each remembers what the atlas acknowledged, and checks it afterwards.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Random, randomBelow } from '../../src/support/random.js';
import { numberedSubmission, SUBMIT, SYNTHESIZE } from './queries.js';

/** Asks again, of any server, until it has an answer. */
export type Insist = <Result>(query: string, variables?: object) => Promise<Result>;

export interface SoakClient {
  readonly name: string;
  readonly pauseMs: number;
  /** Resolves with a line for what was acknowledged. Numbers count from 1. */
  act(number: number, random: Random): Promise<string>;
  /** The same lines, from what the atlas holds. */
  stored(): Promise<string[]>;
}

interface Page<Node> {
  readonly nodes: Node[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string };
}

const PAGE_INFO: string = 'pageInfo { hasNextPage endCursor }';
const OUTPUTS: number = 3;

async function allNodes<Node>(pageAfter: (after: string | null) => Promise<Page<Node>>): Promise<Node[]> {
  const pages = [await pageAfter(null)];
  while (pages[0].pageInfo.hasNextPage) pages.unshift(await pageAfter(pages[0].pageInfo.endCursor));
  return pages.flatMap(({ nodes }) => nodes);
}

function submissions(insist: Insist): SoakClient {
  const { function: ref, algorithm } = numberedSubmission(1);
  const query = `query ($ref: FunctionRef!, $after: String) { function(ref: $ref) {
    lattices(filter: { algorithm: "${algorithm}" }, first: 200, after: $after) { nodes { id cells } ${PAGE_INFO} } } }`;
  type Stored = { lattices: Page<{ id: string; cells: string[][] }> };
  return {
    name: 'submissions',
    pauseMs: 200,
    act: async (number): Promise<string> => {
      const input = numberedSubmission(number);
      const { lattice } = await insist<{ lattice: { id: string } }>(SUBMIT, { input });
      return `${lattice.id} ${input.lattice.split(/\s/)}`;
    },
    stored: async (): Promise<string[]> => {
      const nodes = await allNodes(async (after) => (await insist<Stored>(query, { ref, after })).lattices);
      return nodes.map(({ id, cells }) => `${id} ${cells}`);
    },
  };
}

function imports(insist: Insist): SoakClient {
  type Benchmark = { name: string; functions: { label: string; fingerprint: string }[] };
  const fields = 'name functions { label fingerprint }';
  const query = `query ($after: String) { benchmarks(suite: "soak", after: $after) { nodes { ${fields} } ${PAGE_INFO} } }`;
  const lineOf = (benchmark: Benchmark): string => JSON.stringify(benchmark);
  return {
    name: 'imports',
    pauseMs: 2000,
    act: async (number, random): Promise<string> => {
      const bits = (value: number, count: number): string => value.toString(2).padStart(count, '0');
      const rows = Array.from(
        { length: 32 },
        (_, minterm) => `${bits(minterm, 5)} ${bits(randomBelow(random, 2 ** OUTPUTS), OUTPUTS)}`,
      );
      const { benchmark } = await insist<{ benchmark: Benchmark }>(
        `mutation ($input: ImportBenchmarkInput!) { importBenchmark(input: $input) { benchmark { ${fields} } } }`,
        {
          input: {
            name: `soak${number}`,
            suite: 'soak',
            text: ['.i 5', `.o ${OUTPUTS}`, ...rows].join('\n'),
          },
        },
      );
      return benchmark.functions.length === OUTPUTS ? lineOf(benchmark) : `all outputs of soak${number}`;
    },
    stored: async (): Promise<string[]> =>
      (await allNodes((after) => insist<Page<Benchmark>>(query, { after }))).map(lineOf),
  };
}

interface Searches extends Pick<SoakClient, 'stored'> {
  /** Resolves with the job's id. */
  start(seed: number, seconds: number): Promise<string>;
}

/** Searches of one function, told apart by their seeds. A line is a job's id, its seed and its last state. */
function searches(insist: Insist, truthTable: string): Searches {
  type Stored = { runs: Page<{ id: string; state: string; parameters: { seed: number } }> };
  const ref = { truthTable };
  const query = `query ($ref: FunctionRef!, $after: String) { function(ref: $ref) {
    runs(algorithm: "local-search", first: 200, after: $after) { nodes { id state parameters { seed } } ${PAGE_INFO} } } }`;
  async function start(seed: number, seconds: number): Promise<string> {
    const input = { function: ref, algorithm: 'local-search', seconds, seed, threads: 1 };
    return (await insist<{ id: string }>(SYNTHESIZE, { input })).id;
  }
  const stored = async (): Promise<string[]> => {
    const nodes = await allNodes(async (after) => (await insist<Stored>(query, { ref, after })).runs);
    return nodes.map(({ id, parameters, state }) => `${id} ${parameters.seed} ${state}`);
  };
  return { start, stored };
}

function jobs(insist: Insist): SoakClient {
  const { start, stored } = searches(insist, '0x6b1d93e4a7c2580f');
  return {
    name: 'jobs',
    pauseMs: 2000,
    act: async (seed): Promise<string> => `${await start(seed, 0.5)} ${seed} DONE`,
    stored,
  };
}

function cancels(insist: Insist): SoakClient {
  const { start, stored } = searches(insist, '0x6b1d93e4a7c2580f3e9471b6d82c5fa0');
  return {
    name: 'cancels',
    pauseMs: 3000,
    act: async (seed, random): Promise<string> => {
      const id = await start(seed, 3600);
      await sleep(1500 * random());
      await insist(`mutation { cancelJob(id: "${id}") { id } }`);
      return `${id} ${seed} CANCELLED`;
    },
    stored,
  };
}

export function soakClients(insist: Insist): SoakClient[] {
  return [submissions, imports, jobs, cancels].map((client) => client(insist));
}
