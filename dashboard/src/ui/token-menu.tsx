import type { ReactElement, SubmitEvent } from 'react';
import useSWR from 'swr';
import { graphql } from '#operations';
import { request } from '../api/request';
import { storeToken, useToken } from '../api/token';
import { useAction } from '../api/use-action';
import { CACHING } from '../api/use-query';
import { Field } from './fields';
import { Failure } from './states';
import { TokenHelp } from './token-help';

const VIEWER = graphql(`
  query Viewer {
    viewer { contributor { name } }
  }
`);

const DIALOG: string = 'token-dialog';

function dialog(): HTMLDialogElement {
  return document.getElementById(DIALOG) as HTMLDialogElement;
}

async function ownerOf(token: string): Promise<string> {
  // A header cannot hold other characters, and fetch would report them as a network failure.
  const { viewer } = /^[ -~]+$/.test(token) ? await request(VIEWER, {}, token) : { viewer: null };
  if (!viewer) throw new Error('This atlas does not know that token.');
  return viewer.contributor.name;
}

function TokenForm(): ReactElement {
  const { run, busy, error } = useAction();
  const save = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const token = String(form.get('token'))
      .trim()
      .replace(/^Bearer\s+/i, '');
    run(async () => {
      await ownerOf(token);
      storeToken(token, form.has('remember'));
      dialog().close();
    });
  };
  return (
    <form className="form" onSubmit={save}>
      <Field label="Token" hint={<TokenHelp />}>
        {(control) => <input {...control} name="token" type="password" autoComplete="off" required />}
      </Field>
      <label className="check">
        <input type="checkbox" name="remember" /> Remember it on this device
      </label>
      <Failure error={error} />
      <button type="submit" className="primary" aria-busy={busy}>
        Use this token
      </button>
    </form>
  );
}

/** The header's button, and the dialog in which a token is entered or forgotten. */
export function TokenMenu(): ReactElement {
  const token = useToken();
  const { data: owner, error } = useSWR<string, Error>(token, ownerOf, CACHING);
  return (
    <>
      <button type="button" className="small token-button" onClick={() => dialog().showModal()}>
        {token ? (owner ?? 'Your token') : 'Enter token'}
      </button>
      <dialog id={DIALOG} aria-label="Your token">
        <h2>Your token</h2>
        {token ? (
          <div className="form">
            {owner && <p>Your results are credited to {owner}.</p>}
            <Failure error={error} />
            <button type="button" onClick={() => storeToken(null)}>
              Forget the token
            </button>
          </div>
        ) : (
          <TokenForm />
        )}
        <button type="button" className="small close" onClick={() => dialog().close()}>
          Close
        </button>
      </dialog>
    </>
  );
}

/** Submits its form, or first asks for the token that the form's mutation needs. */
export function SubmitWithToken({ busy, children }: { busy: boolean; children: string }): ReactElement {
  return useToken() ? (
    <button type="submit" className="primary" aria-busy={busy}>
      {children}
    </button>
  ) : (
    <button type="button" className="primary" onClick={() => dialog().showModal()}>
      Enter a token to {children.toLowerCase()}
    </button>
  );
}
