// What the requests of one token or address have under way together. Work is admitted before it starts.
import type { Party } from '../jobs/thread-pool.js';
import { type Database, POOL_SIZE, takingTurns } from '../store/database.js';
import { AtlasError } from '../support/atlas-error.js';
import { FairQueue } from '../support/fair-queue.js';
import { limitError, limitOf } from '../support/host-limits.js';

/** Past this many requests that wait for threads, the addresses' shares shrink, down to one each. */
const ANONYMOUS_REQUESTS_IN_ALL = 64;
const RETRY_MS = 2000;
const SMALL_BYTES = 2 ** 16;
const STATEMENTS_PER_PARTY = 3;

interface Holdings {
  requests: number;
  atWork: number;
  bytes: number;
}

/** One request's part. It is given back when the request and all its tasks have ended. */
export interface Share {
  readonly party: Party;
  readonly db: Database;
  /** Refuses the request if its party holds too much memory already. */
  hold(bytes: number): void;
  /** Refuses the request if too many of its party's wait for threads already. */
  atWork<Result>(task: () => Promise<Result>): Promise<Result>;
}

export class Shares {
  private readonly parties: Map<string, Holdings> = new Map();
  private readersAtWork: number = 0;
  /** Readers leave half of the connections to contributors and jobs. */
  private readonly readersStatements: FairQueue = new FairQueue(POOL_SIZE / 2, STATEMENTS_PER_PARTY);
  private readonly othersStatements: FairQueue = new FairQueue(POOL_SIZE / 2, STATEMENTS_PER_PARTY);

  constructor(private readonly db: Database) {}

  open(party: Party, ended: AbortSignal): Share {
    const isReader = party.role === 'reader';
    const all = this.parties.get(party.name) ?? { requests: 0, atWork: 0, bytes: 0 };
    const own = { uses: 1, atWork: 0, bytes: 0 };
    this.parties.set(party.name, all);
    all.requests++;
    const leave = (): void => {
      if (--own.uses > 0) return;
      all.bytes -= own.bytes;
      all.atWork -= own.atWork;
      if (isReader) this.readersAtWork -= own.atWork;
      if (--all.requests === 0) this.parties.delete(party.name);
    };
    if (ended.aborted) leave();
    else ended.addEventListener('abort', leave);
    const checkWanted = (): void => {
      if (ended.aborted) throw new AtlasError('UNAVAILABLE', 'The client has left.');
    };
    const statements = isReader ? this.readersStatements : this.othersStatements;
    return {
      party,
      db: takingTurns(this.db, (statement) =>
        statements.run(party.name, () => {
          checkWanted();
          return statement();
        }),
      ),
      hold: (bytes) => {
        if (ended.aborted) return;
        // A small answer always gets through, and so does a party's only large one.
        const isLarge = own.bytes + bytes > SMALL_BYTES && all.bytes > own.bytes;
        if (isLarge && all.bytes + bytes > limitOf('heldBytes')) throw limitError('heldBytes', RETRY_MS);
        own.bytes += bytes;
        all.bytes += bytes;
      },
      atWork: async (task) => {
        checkWanted();
        if (own.atWork === 0) {
          const limit = isReader ? 'anonymousRequestsAtWork' : 'requestsAtWork';
          const isCrowded = isReader && this.readersAtWork >= ANONYMOUS_REQUESTS_IN_ALL;
          if (all.atWork >= (isCrowded ? 1 : limitOf(limit))) throw limitError(limit, RETRY_MS);
          own.atWork++;
          all.atWork++;
          if (isReader) this.readersAtWork++;
        }
        own.uses++;
        return task().finally(leave);
      },
    };
  }
}
