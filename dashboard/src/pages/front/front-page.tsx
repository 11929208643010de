import { type ReactElement, type SubmitEvent, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { withParameters } from '../../ui/address';
import { TextField } from '../../ui/fields';
import { AgainstThePapers } from './against-the-papers';
import { FeaturedLattice } from './featured-lattice';
import { News } from './news';

function SearchBox(): ReactElement {
  const [text, setText] = useState<string>();
  const [, navigate] = useLocation();
  const search = (event: SubmitEvent): void => {
    event.preventDefault();
    navigate(withParameters('/records', { search: text?.trim() }));
  };
  return (
    <search>
      <form className="search-box" onSubmit={search}>
        <TextField
          label="Find a benchmark or a function"
          type="search"
          placeholder="b12, ex5:43, or a paper’s ex5_17"
          value={text}
          onChange={setText}
        />
        <button type="submit" className="primary">
          Search
        </button>
      </form>
    </search>
  );
}

export default function FrontPage(): ReactElement {
  return (
    <>
      <title>Lattice Atlas</title>
      <div className="columns front">
        <header className="stack">
          <h1>The best known switching lattices, each one verified</h1>
          <p className="lede">
            A switching lattice is a grid of four-terminal switches. It computes 1 when a path of closed
            switches joins top to bottom, and smaller is better. Look up a record, prove that yours is better,
            or compare algorithms. Here “optimal” means proved.
          </p>
          <SearchBox />
          <ul className="names">
            <li>
              <Link href="/synthesize">Try your own function</Link>
            </li>
            <li>
              <Link href="/contribute">Check a lattice</Link>
            </li>
            <li>
              <Link href="/manual">Manual</Link>
            </li>
            <li>
              <a href="/graphiql/">API</a>
            </li>
          </ul>
        </header>
        <FeaturedLattice />
      </div>
      <AgainstThePapers />
      <News />
    </>
  );
}
