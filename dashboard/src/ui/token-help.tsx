import type { ReactElement } from 'react';
import { graphql } from '#operations';
import { useQuery } from '../api/use-query';

const HOST = graphql(`
  query Host {
    host { contact }
  }
`);

function Contact({ text }: { text: string }): ReactElement {
  if (/^https?:\/\/\S+$/.test(text)) return <a href={text}>{text}</a>;
  return /^[^\s@]+@[^\s@]+$/.test(text) ? <a href={`mailto:${text}`}>{text}</a> : <span>{text}</span>;
}

export function TokenHelp(): ReactElement {
  const contact = useQuery(HOST, {}).data?.host.contact;
  return contact ? (
    <>
      To get a token, ask <Contact text={contact} />, and give the name under which you want to be credited.
    </>
  ) : (
    <>
      To get a token, ask whoever runs this atlas. If that is you, open the link that <code>npm start</code>{' '}
      prints.
    </>
  );
}
