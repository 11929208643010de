import useSWRInfinite from 'swr/infinite';
import { graphql } from '#operations';
import type { RecordsQuery, RecordsQueryVariables } from '#types';
import { request } from '../../api/request';
import { CACHING, type Query } from '../../api/use-query';

export type RecordRow = RecordsQuery['functions']['nodes'][number];

const RECORDS = graphql(`
  query Records($filter: FunctionFilter!, $orderBy: FunctionOrder!, $direction: Direction!, $after: String, $byVolume: Boolean!) {
    functions(filter: $filter, orderBy: $orderBy, direction: $direction, first: 60, after: $after) {
      totalCount
      pageInfo { hasNextPage endCursor }
      nodes {
        id
        label
        aliases
        inputs
        best { rows cols area algorithm { name } contributor { name } }
        lowerBound { area }
        gap
        optimal
        bestClaim { rows cols area status algorithm { name } source { key citation } }
        volumeRecord @include(if: $byVolume) { id rows cols layerCount volume algorithm { name } contributor { name } }
        bestLayoutClaim @include(if: $byVolume) {
          rows cols layerCount: layers volume volumeStatus algorithm { name } source { key citation }
        }
      }
    }
  }
`);

interface Records {
  readonly rows: readonly RecordRow[];
  readonly totalCount: number;
  readonly showMore?: () => void;
}

/** All the pages that the user has asked for so far. */
export function useRecords(variables: RecordsQueryVariables): Query<Records> {
  const {
    data: pages,
    error,
    isValidating,
    mutate,
    setSize,
  } = useSWRInfinite<RecordsQuery, Error>(
    (_, previous: RecordsQuery | null) => ({ ...variables, after: previous?.functions.pageInfo.endCursor }),
    (page: RecordsQueryVariables) => request(RECORDS, page),
    { ...CACHING, keepPreviousData: true, revalidateFirstPage: false, revalidateOnMount: true },
  );
  const last = pages?.at(-1)?.functions;
  const data = pages &&
    last && {
      rows: pages.flatMap(({ functions }) => functions.nodes),
      totalCount: last.totalCount,
      showMore: last.pageInfo.hasNextPage ? (): void => void setSize(pages.length + 1) : undefined,
    };
  return { data, error, isLoading: isValidating, retry: () => void mutate(), operation: RECORDS, variables };
}
