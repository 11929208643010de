import { type ReactNode, useEffect, useState } from 'react';
import { storeToken } from '../api/token';
import { Failure } from './states';

async function redeem(code: string): Promise<void> {
  const headers = { 'content-type': 'application/json' };
  const { token, errors } = await (
    await fetch('/sign-in', { method: 'POST', headers, body: JSON.stringify({ code }) })
  ).json();
  if (!token) throw new Error(errors[0].message);
  storeToken(token, true);
}

/** Takes up the link that a server prints on its owner's machine. */
export function SignIn(): ReactNode {
  const [error, setError] = useState<Error>();
  useEffect(() => {
    const [, code] = /^#sign-in=(.+)/.exec(location.hash) ?? [];
    if (!code) return;
    history.replaceState(null, '', location.pathname);
    redeem(code).catch(setError);
  }, []);
  return <Failure error={error} />;
}
