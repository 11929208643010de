// Damages the readers' sample files at random. Each must give a result or a clear error, within a cap on time
// and memory. Usage: node dist/bench/fuzz-readers.js [mutants of each sample] [seed]
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { readFunction, readFunctions } from '../src/formats/function/read-functions.js';
import { checkLatticeText } from '../src/formats/lattice/check-lattice.js';
import { readLatticeAlone } from '../src/formats/lattice/read-lattice.js';
import { AtlasError } from '../src/support/atlas-error.js';
import { packagePath } from '../src/support/package-path.js';
import { randomBelow, seededRandom } from '../src/support/random.js';
import { reportTarget } from './support/measures.js';
import { mutated } from './support/mutations.js';

const [CAP_SECONDS, CAP_MEGABYTES] = [10, 512];
/** One mutant in so many has a piece repeated, which finds what is slower than linear. */
const [STRETCHED_SHARE, REPEATS] = [200, 20_000];

function* mutants(count: number, seed: number): Generator<[string, string | Uint8Array]> {
  const random = seededRandom(seed);
  for (const file of readdirSync(packagePath('test/formats/cases'))) {
    const encoding = file.endsWith('.aig') ? 'latin1' : 'utf8';
    const sample = readFileSync(packagePath('test/formats/cases', file), encoding);
    for (let trial = 1; trial <= count; trial++) {
      const text = mutated(sample, random);
      const at = randomBelow(random, text.length);
      const piece = trial % STRETCHED_SHARE === 0 ? text.slice(at, at + 1 + randomBelow(random, 8)) : '';
      const whole = text.slice(0, at) + piece.repeat(REPEATS) + text.slice(at);
      yield [file, encoding === 'utf8' ? whole : Buffer.from(whole, encoding)];
    }
  }
}

function fuzz([count, seed]: number[]): void {
  const fn = readFunction('a b + !c');
  for (const [fileName, source] of mutants(count, seed)) {
    const reads = fileName.startsWith('lattice')
      ? [() => checkLatticeText(String(source), fn), () => readLatticeAlone(String(source))]
      : [() => readFunctions(source), () => readFunctions(source, { fileName })];
    parentPort?.postMessage(JSON.stringify(String(source).slice(0, 600)));
    for (const read of reads) {
      try {
        read();
      } catch (error) {
        if (!(error instanceof AtlasError) || /undefined|NaN|\n/.test(error.message)) throw error;
      }
    }
  }
}

async function watch(): Promise<void> {
  const worker = new Worker(new URL(import.meta.url), {
    workerData: [Number(process.argv[2] ?? 5000), Number(process.argv[3] ?? 1)],
    resourceLimits: { maxOldGenerationSizeMb: CAP_MEGABYTES },
  });
  let [current, count, fault] = ['', 0, ''];
  const timer = setTimeout(() => {
    fault = 'Out of time.';
    void worker.terminate();
  }, CAP_SECONDS * 1000);
  worker.on('message', (text: string) => {
    [current, count] = [text, count + 1];
    timer.refresh();
  });
  await once(worker, 'exit').catch(async (error: Error) => {
    fault = String(error.stack);
    // The last messages may still be on their way.
    await worker.terminate();
  });
  clearTimeout(timer);
  if (fault) console.log(`${fault}\nThe text starts: ${current}`);
  reportTarget(
    `${count} damaged files`,
    `a result or a clear error for each, in ${CAP_SECONDS} s and ${CAP_MEGABYTES} MB`,
    !fault,
  );
}

if (isMainThread) await watch();
else fuzz(workerData);
