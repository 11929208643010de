import { parentPort, workerData } from 'node:worker_threads';
import { type ProverTask, prove } from './prover.js';

await prove(workerData as ProverTask, (event) => parentPort?.postMessage(event));
