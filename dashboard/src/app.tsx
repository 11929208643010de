import { lazy, type ReactElement, Suspense, useEffect, useRef } from 'react';
import { Link, Redirect, Route, Switch, useLocation, useSearch } from 'wouter';
import { ErrorBoundary } from './ui/error-boundary';
import { PageHeading } from './ui/layout';
import { SeedingNotice } from './ui/seeding-notice';
import { SignIn } from './ui/sign-in';
import { Loading } from './ui/states';
import { ThemeMenu } from './ui/theme-menu';
import { TokenMenu } from './ui/token-menu';

const FrontPage = lazy(() => import('./pages/front/front-page'));
const SuitesPage = lazy(() => import('./pages/collections/suites-page'));
const SuitePage = lazy(() => import('./pages/collections/suite-page'));
const BenchmarkPage = lazy(() => import('./pages/collections/benchmark-page'));
const LatticePage = lazy(() => import('./pages/lattice/lattice-page'));
const ManualPage = lazy(() => import('./pages/manual/manual-page'));
const RecordsPage = lazy(() => import('./pages/records/records-page'));
const FunctionPage = lazy(() => import('./pages/function/function-page'));
const ComparePage = lazy(() => import('./pages/compare/compare-page'));
const SynthesizePage = lazy(() => import('./pages/synthesize/synthesize-page'));
const ContributePage = lazy(() => import('./pages/contribute/contribute-page'));
const HypertermsPage = lazy(() => import('./pages/hyperterms/hyperterms-page'));

const PAGES: readonly (readonly [path: string, name: string])[] = [
  ['/records', 'Records'],
  ['/suites', 'Suites'],
  ['/compare', 'Compare'],
  ['/synthesize', 'Synthesize'],
  ['/contribute', 'Contribute'],
  ['/hyperterms', 'Hyperterms'],
];

/** The records were once at the root, so their parameters still lead to them. */
function Root(): ReactElement {
  const search = useSearch();
  const isOfRecords = /(^|&)(suite|search|proof|inputs|sort|objective)=/.test(search);
  return isOfRecords ? <Redirect to={`/records?${search}`} replace /> : <FrontPage />;
}

function decoded(name: string): string {
  return name.replace(/%(?:3A|2B|2C)/gi, decodeURIComponent);
}

function Routes(): ReactElement {
  return (
    <Switch>
      <Route path="/" component={Root} />
      <Route path="/records" component={RecordsPage} />
      <Route path="/suites" component={SuitesPage} />
      <Route path="/suites/:name">{({ name }) => <SuitePage name={decoded(name)} />}</Route>
      <Route path="/benchmarks/:name">{({ name }) => <BenchmarkPage name={decoded(name)} />}</Route>
      <Route path="/lattices/:id">{({ id }) => <LatticePage id={id} />}</Route>
      <Route path="/manual/:page?">{({ page }) => <ManualPage page={page} />}</Route>
      <Route path="/functions/id/:id">{({ id }) => <FunctionPage reference={{ id }} />}</Route>
      <Route path="/functions/:label">
        {({ label }) => <FunctionPage reference={{ label: decoded(label) }} />}
      </Route>
      <Route path="/compare" component={ComparePage} />
      <Route path="/synthesize" component={SynthesizePage} />
      <Route path="/contribute" component={ContributePage} />
      <Route path="/hyperterms" component={HypertermsPage} />
      <Route>
        <PageHeading title="No such page">
          Nothing lives at this address. Start from the <Link href="/records">records</Link>.
        </PageHeading>
      </Route>
    </Switch>
  );
}

export function App(): ReactElement {
  const [path] = useLocation();
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);
  // As after a page load, the next page starts at its top, for the eye and for the keyboard.
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [path]);
  return (
    <>
      <header className="masthead">
        <a className="skip" href="#main">
          Skip to the content
        </a>
        <Link className="brand" href="/">
          <img src="/icon.svg" alt="" width={22} height={22} />
          Lattice Atlas
        </Link>
        <nav aria-label="Pages">
          {PAGES.map(([href, name]) => (
            <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
              {name}
            </Link>
          ))}
        </nav>
        <div className="settings">
          <ThemeMenu />
          <TokenMenu />
        </div>
      </header>
      <main id="main" ref={main} tabIndex={-1} className="stack">
        <SignIn />
        <SeedingNotice />
        <ErrorBoundary key={path}>
          <Suspense fallback={<Loading what="the page" />}>
            <Routes />
          </Suspense>
        </ErrorBoundary>
      </main>
      <footer>
        Every lattice here is verified, and “optimal” means proved. A claim is a figure printed in a paper.
        All of it can be queried in <a href="/graphiql/">GraphiQL</a>, and the{' '}
        <Link href="/manual">manual</Link> says how it is made.
      </footer>
    </>
  );
}
