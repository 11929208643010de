// The bearer token lasts as long as the tab, unless its owner asks for it to be remembered.
import { useSyncExternalStore } from 'react';

const KEY: string = 'lattice-atlas:token';

export function storedToken(): string | null {
  return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
}

export function storeToken(token: string | null, remember: boolean = false): void {
  for (const storage of [sessionStorage, localStorage]) storage.removeItem(KEY);
  if (token !== null) (remember ? localStorage : sessionStorage).setItem(KEY, token);
  // Browsers tell only the other tabs.
  dispatchEvent(new Event('storage'));
}

function onStorage(listener: () => void): () => void {
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}

export function useToken(): string | null {
  return useSyncExternalStore(onStorage, storedToken);
}

export function authorization(token: string | null): Record<string, string> {
  return token === null ? {} : { authorization: `Bearer ${token}` };
}
