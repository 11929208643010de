import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { authorization } from './token';

/** An operation's text, typed by the code generator. */
export type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables> & { toString(): string };

interface Answer<Result> {
  readonly data?: Result;
  readonly errors?: readonly { readonly message: string }[];
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  token: string | null = null,
): Promise<Result> {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...authorization(token) },
    body: JSON.stringify({ query: String(operation), variables }),
  }).catch((cause: unknown): never => {
    throw new Error('The atlas cannot be reached. Check your connection, and that its server runs.', {
      cause,
    });
  });
  const { data, errors }: Answer<Result> = await response.json().catch(() => ({}));
  if (errors?.length) throw new Error(errors[0].message);
  if (!data) throw new Error(`The server answered with HTTP status ${response.status} and no data.`);
  return data;
}
