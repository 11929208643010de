import type { IncomingMessage } from 'node:http';
import { isIPv4 } from 'node:net';
import ipaddr from 'ipaddr.js';
import { badInput } from '../support/atlas-error.js';

export function proxyCount(given: string = process.env.ATLAS_PROXIES?.trim() || '0'): number {
  if (/^\d+$/.test(given)) return Number(given);
  throw badInput(`ATLAS_PROXIES must be the number of proxies before the server, such as 1, not "${given}".`);
}

/** One client has many ports and, with IPv6, a whole /64 of addresses. */
function ownerOf(text: string): string {
  if (isIPv4(text)) return text;
  const [, bracketed, dotted] = /^(?:\[(.*)\]|([\d.]+))(?::\d+)?$/.exec(text) ?? [];
  const host = bracketed ?? dotted ?? text;
  if (!ipaddr.isValid(host)) return host.slice(0, 100);
  const address = ipaddr.process(host);
  return 'parts' in address
    ? `${address.parts
        .slice(0, 4)
        .map((part) => part.toString(16))
        .join(':')}::/64`
    : address.toString();
}

/** Each proxy appends the address that it heard from. Anything before those is the client's word. */
export function addressOf({ headers, socket }: IncomingMessage, proxies: number): string {
  const forwarded =
    proxies > 0
      ? String(headers['x-forwarded-for'] ?? '')
          .split(',')
          .at(-proxies)
      : undefined;
  return ownerOf(forwarded?.trim() || (socket.remoteAddress ?? ''));
}

/** The Host header is the client's word, so anything but a plain name and port is left out. */
export function originOf({ headers }: IncomingMessage, proxies: number): string | undefined {
  const scheme = proxies > 0 && headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
  return /^[\w.:[\]-]+$/.test(headers.host ?? '') ? `${scheme}://${headers.host}` : undefined;
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || (ipaddr.isValid(host) && ipaddr.process(host).range() === 'loopback');
}
