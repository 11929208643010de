import type { GraphQLFormattedError } from 'graphql';
import type { Services } from '../src/atlas/services.js';
import type { Viewer } from '../src/store/tokens.js';
import { AtlasError } from '../src/support/atlas-error.js';
import { createLoaders, type Loaders } from './loaders.js';

/** One request's view of the atlas. */
export interface Context extends Services {
  readonly viewer: Viewer | null;
  /** One of these fires when the client has gone or the server is stopping. */
  readonly gone: readonly AbortSignal[];
  /** Where the request reached the atlas, such as `http://127.0.0.1:4000`. */
  origin?: () => string | undefined;
  load: Loaders;
  /** Errors that go out beside the answer, and take nothing from it. */
  readonly faults: GraphQLFormattedError[];
  /** Says, before something large is read or built, how large it is at least. It throws past the answer's limit. */
  readonly expect: (size: { entries?: number; bytes?: number }) => void;
}

export function createContext(
  services: Services,
  viewer: Viewer | null,
  gone: readonly AbortSignal[] = [],
  expect: Context['expect'] = () => {},
): Context {
  return { ...services, viewer, gone, expect, faults: [], load: createLoaders(services) };
}

/** After a write or a wait, what the loaders remember may be out of date. */
export function forgetLoaded(context: Context): void {
  context.load = createLoaders(context);
}

export function signedIn({ viewer }: Context): Viewer {
  if (viewer) return viewer;
  throw new AtlasError(
    'UNAUTHENTICATED',
    'This needs a token. Send the header "Authorization: Bearer TOKEN".',
  );
}

export function signedInAdmin(context: Context): Viewer {
  const viewer = signedIn(context);
  if (viewer.admin) return viewer;
  throw new AtlasError('FORBIDDEN', "This needs an admin's token.");
}

export function checkOwner(context: Context, owner: string | null, what: string): void {
  const { admin, contributor } = signedIn(context);
  if (!admin && contributor !== owner)
    throw new AtlasError('FORBIDDEN', `Only whoever asked for the ${what}, or an admin, may cancel it.`);
}
