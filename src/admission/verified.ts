// The one way in. The store takes only values with this mark, and only this folder may give it.
// Checking is costly, so a server does it on a worker thread.

declare const mark: unique symbol;

export type Verified<Value> = Value & { readonly [mark]: true };

export function verified<Value>(value: Value): Verified<Value> {
  return value as Verified<Value>;
}
