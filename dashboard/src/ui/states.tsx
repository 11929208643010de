// Loading, empty and failed look the same in every view.
import type { ReactElement, ReactNode } from 'react';
import type { QueryState } from '../api/use-query';

export function Loading({ what }: { what: string }): ReactElement {
  return (
    <p className="loading" role="status">
      Loading {what}…
    </p>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="empty">
      <p className="empty-title">{title}</p>
      {children && <p>{children}</p>}
    </div>
  );
}

export function Failure({ error, retry }: { error: Error | undefined; retry?: () => void }): ReactNode {
  if (!error) return null;
  return (
    <div className="notice bad" role="alert">
      <p>
        <strong>Error.</strong> {error.message}
      </p>
      {retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

interface LoadedProps<Result> {
  readonly query: QueryState<Result>;
  readonly what: string;
  readonly children: (data: Result) => ReactNode;
}

export function Loaded<Result>({ query, what, children }: LoadedProps<Result>): ReactElement {
  if (query.error) return <Failure error={query.error} retry={query.retry} />;
  if (query.data === undefined) return <Loading what={what} />;
  return (
    <div className="stack" aria-busy={query.isLoading}>
      {children(query.data)}
    </div>
  );
}
