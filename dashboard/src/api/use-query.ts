import useSWR, { type SWRConfiguration } from 'swr';
import { type Operation, request } from './request';

export interface QueryState<Result> {
  readonly data: Result | undefined;
  readonly error: Error | undefined;
  /** True also while `data` is still the answer to earlier variables. */
  readonly isLoading: boolean;
  readonly retry: () => void;
}

export interface Query<Result> extends QueryState<Result> {
  readonly operation: { toString(): string };
  readonly variables: unknown;
}

/** A page shows what it showed before at once, and asks again behind it. */
export const CACHING: SWRConfiguration = {
  revalidateOnFocus: false,
  shouldRetryOnError: false,
  dedupingInterval: 0,
};

/** With `keepPreviousData`, the last answer stays on the page until the next one arrives. */
export function useQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { keepPreviousData = false }: { keepPreviousData?: boolean } = {},
): Query<Result> {
  const { data, error, isLoading, mutate } = useSWR<Result, Error>(
    [String(operation), variables],
    () => request(operation, variables),
    { ...CACHING, keepPreviousData },
  );
  return { data, error, isLoading, retry: () => void mutate(), operation, variables };
}
