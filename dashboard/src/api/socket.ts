import { type Client, createClient } from 'graphql-ws';

/** Connects when the first subscription starts, and again after a break. */
export function openSocket(): Client {
  return createClient({ url: `${location.origin.replace(/^http/, 'ws')}/graphql`, shouldRetry: () => true });
}
