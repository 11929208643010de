import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { type Logger, reasonOf } from '../support/logger.js';
import { connectionOptions, prepareConnection } from './connection.js';

const RECONNECT_MS = 500;

export interface SessionOptions {
  readonly url: string;
  readonly log: Logger;
  /** Takes the locks and listens, again after each reconnection. */
  readonly onConnect: (client: pg.Client) => Promise<void>;
  readonly beforeReconnect?: () => Promise<void>;
}

/** One connection that outlives database restarts, for LISTEN and advisory locks. */
export class Session {
  client: pg.Client | null = null;
  private closed: boolean = false;
  private reconnecting: Promise<void> = Promise.resolve();

  private constructor(private readonly options: SessionOptions) {}

  static async open(options: SessionOptions): Promise<Session> {
    const session = new Session(options);
    await session.connect();
    return session;
  }

  async close(lastUse?: (client: pg.Client) => Promise<void>): Promise<void> {
    this.closed = true;
    await this.reconnecting;
    if (this.client) await lastUse?.(this.client);
    await this.client?.end();
  }

  private async connect(): Promise<void> {
    const client = new pg.Client({
      ...connectionOptions(this.options.url),
      connectionTimeoutMillis: 5000,
    });
    client.on('error', (error) => {
      if (!this.closed) this.options.log.warn({ reason: reasonOf(error) }, 'database connection lost');
    });
    try {
      await client.connect();
      await prepareConnection(client);
      await this.options.onConnect(client);
    } catch (error) {
      await client.end();
      throw error;
    }
    this.client = client;
    client.once('end', () => {
      this.client = null;
      this.reconnecting = this.reconnect();
    });
  }

  private async reconnect(): Promise<void> {
    while (!this.closed && !this.client) {
      try {
        await this.options.beforeReconnect?.();
        await this.connect();
      } catch (error) {
        this.options.log.debug({ reason: reasonOf(error) }, 'database still unreachable');
        await sleep(RECONNECT_MS);
      }
    }
  }
}
