import { Marked } from 'marked';
import { type ReactElement, use, useEffect } from 'react';
import { Link } from 'wouter';
import picture from '../../../../docs/dashboard.png';
import { PageHeading } from '../../ui/layout';

const SOURCES = import.meta.glob<string>(['../../../../docs/*.md', '../../../../README.md'], {
  query: '?raw',
  import: 'default',
});
const pages: Map<string, Promise<string>> = new Map();

const markdown: Marked = new Marked({
  walkTokens: (token): void => {
    if (token.type === 'image') token.href = picture;
    if (token.type === 'link' && !/^(https?:|#)/.test(token.href))
      token.href = `/manual/${token.href.replace(/^(docs|\.\.)\/|(README)?\.md|^LICENSE$/g, '')}`;
  },
  renderer: {
    heading({ tokens, depth, text }): string {
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
  },
});

function Text({ path }: { path: string }): ReactElement {
  if (!pages.has(path))
    pages.set(
      path,
      SOURCES[path]().then((text) => markdown.parse(text)),
    );
  const html = use(pages.get(path) as Promise<string>).replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  useEffect(() => document.getElementById(location.hash.slice(1))?.scrollIntoView(), []);
  // The manual is built into the page, and holds no user's text.
  return <article className="manual" dangerouslySetInnerHTML={{ __html: html }} />;
}

export default function ManualPage({ page }: { page?: string }): ReactElement {
  const path = page ? `../../../../docs/${page}.md` : '../../../../README.md';
  if (!(path in SOURCES))
    return (
      <PageHeading title="No such page">
        Start from the <Link href="/manual">manual’s first page</Link>.
      </PageHeading>
    );
  return (
    <>
      <title>Manual · Lattice Atlas</title>
      {page && <Link href="/manual">← The manual</Link>}
      <Text path={path} />
    </>
  );
}
