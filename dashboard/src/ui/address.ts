// What a page shows is in its address, so that any view can be linked to.
import { navigate, useSearch } from 'wouter/use-browser-location';

type Changes = Readonly<Record<string, string | number | null | undefined>>;

/** A change to null or undefined removes the parameter. */
export function withParameters(path: string, changes: Changes, search: string = ''): string {
  const parameters = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === undefined) parameters.delete(name);
    else parameters.set(name, String(value));
  }
  const text = String(parameters).replace(/%(?:2C|3A|40)/g, decodeURIComponent);
  return text ? `${path}?${text}` : path;
}

export function changeAddress(changes: Changes, { replace = true }: { replace?: boolean } = {}): void {
  navigate(withParameters(location.pathname, changes, location.search), { replace });
}

export function useAddress(): URLSearchParams {
  return new URLSearchParams(useSearch());
}

export interface FunctionName {
  readonly id: string;
  readonly label: string | null;
}

export function functionPath({ id, label }: FunctionName): string {
  return label ? `/functions/${label}` : `/functions/id/${id}`;
}
