import { describe, expect, test } from 'vitest';
import { checkCertificate, readFunction } from '../../src/index.js';
import { packagePath } from '../../src/support/package-path.js';
import { folderWith } from '../formats/support.js';
import { hardFunction, useAtlas } from '../support/atlas.js';
import { downloadedText, expectSound, useBrowser } from '../support/browser.js';
import { lacksTool } from '../support/outside.js';

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' }).first();
const field = (page, name) => page.getByLabel(name, { exact: true }).first();
const shows = (page, text) => page.getByText(text).first().waitFor();

describe.skipIf(lacksTool('chromium'))('the dashboard', () => {
  const atlas = useAtlas();
  const open = useBrowser(atlas);

  async function signIn(page, name) {
    await button(page, 'Enter token').click();
    await page
      .getByRole('dialog')
      .getByLabel('Token', { exact: true })
      .fill(await atlas.tokenFor(name));
    await button(page, 'Use this token').click();
  }

  const PATHS = [
    '/',
    '/records',
    '/suites',
    '/suites/aksoy-2021-table-VI',
    '/benchmarks/b12',
    '/manual/api',
    '/functions/b12:1',
    '/functions/5xp1:1?view=decomposition',
    '/functions/b12:1?view=layout',
    '/?objective=volume',
    '/compare',
    '/compare?objective=volume',
    '/synthesize',
    '/contribute',
    '/hyperterms',
  ];
  test('every page is sound in dark on a phone, and in light on a desk', { timeout: 300_000 }, async () => {
    const page = await open('/');
    const look = async (colorScheme, width, height) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height });
    };
    for (const path of PATHS) {
      await look('dark', 375, 700);
      await page.goto(path);
      await expectSound(page);
      await look('light', 1280, 900);
      await expectSound(page);
      expect(await page.getByRole('alert').allTextContents(), path).toEqual([]);
    }
  });

  test("finds a record by the paper's label, and shows its claim refuted", async () => {
    const { aliases } = await atlas.get('{ function(ref: { label: "b12:1" }) { aliases } }');
    const page = await open('/?suite=gange-2014-table-I');
    await field(page, 'Search').fill('no such label');
    await shows(page, 'No function matches.');
    await field(page, 'Search').fill(aliases[0]);
    await page.getByRole('link', { name: 'b12:1', exact: true }).first().click();
    await shows(page, /refuted/i);
    await shows(page, 'The bound, and why it holds');
    expect(await downloadedText(page, button(page, /Verilog/))).toContain('module');
  });

  test('downloads a certificate that holds', async () => {
    const page = await open('/functions/parity-4:0');
    await page.getByText('Refuted shapes and their certificates').click();
    await expectSound(page);
    const files = {};
    for (const name of ['claim.json', 'formula.cnf', 'proof.lrat'])
      files[name] = await downloadedText(page, button(page, `Download the certificate of 3×4 as ${name}`));
    expect(await checkCertificate(readFunction('0x6996'), folderWith(files))).toMatchObject({
      rows: 3,
      cols: 4,
    });
  });

  test('lights the path as inputs are toggled by keyboard', async () => {
    const page = await open('/functions/parity-2:0');
    await shows(page, 'The function is 1.');
    await page.getByRole('group', { name: 'Inputs' }).getByRole('button').first().press('Space');
    await shows(page, 'The function is 0.');
  });

  test('keeps a comparison in the address, and downloads its figures', async () => {
    const page = await open(
      '/compare?suite=aksoy-altun-2020-table-I&algorithms=auto,sisyphus@aksoy-altun-2020',
    );
    for (const title of ['Performance profile', 'Area against time', 'Head to head'])
      await shows(page, title);
    expect(await downloadedText(page, button(page, /SVG/))).toContain('<svg');
    expect(await downloadedText(page, button(page, /CSV/))).toContain('apex4:4');
    expect(await downloadedText(page, button(page, /LaTeX/))).toContain('\\begin{tabular}');
    await page.getByText(/Choose among/).click();
    await page.getByRole('checkbox', { name: /medea/ }).first().click();
    expect(new URL(page.url()).searchParams.get('algorithms')).toContain('medea');
    await shows(page, /medea is the atlas’s implementation.*own local search/);
  });

  test('shows a search shrinking a dropped file, and cancels it', async () => {
    const page = await open('/synthesize');
    await signIn(page, 'searcher');
    const buffer = Buffer.from(hardFunction(31, 10).truthTable);
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'hard.txt', mimeType: 'text/plain', buffer });
    await field(page, 'Budget (s)').fill('100');
    await button(page, 'Synthesize').click();
    await shows(page, 'The best lattice so far');
    const size = () =>
      page
        .getByText(/^\d+×\d+ = /)
        .first()
        .textContent();
    const first = await size();
    await expect.poll(size, { timeout: 30_000 }).not.toBe(first);
    await button(page, 'Cancel').click();
    await shows(page, /Cancelled/);
    await expectSound(page);
  });

  test('says how it reads a file before it runs anything', async () => {
    const page = await open('/contribute');
    const choose = (at, name) =>
      page.locator('input[type=file]').nth(at).setInputFiles(packagePath('test/formats/cases', name));
    await field(page, 'Function').fill('Carry logic\nt = a b\ny = t + !c');
    await shows(page, 'Read as expressions: output 1 of 2 (y), on 3 inputs (a, b, c).');
    await shows(page, '"Carry logic" is taken as a title');
    await choose(1, 'lattice-header.csv');
    await expect.poll(() => field(page, 'Lattice').inputValue()).toContain('col1');
    await button(page, 'Check only').click();
    await shows(page, 'The lattice is right:');
    await shows(page, '"col1,col2" is taken as a header');
    await expectSound(page);
    await choose(0, 'one-column.txt');
    await shows(page, 'their order is ambiguous');
    await choose(0, 'f.aig');
    await shows(page, 'Read as AIGER: output 0 of 1 (y), on 3 inputs (a, b, c).');
  });

  test('shows a counterexample, then a record, with names as text', async () => {
    const page = await open('/contribute');
    await signIn(page, '<b>lab</b>');
    await field(page, 'Function').fill(
      'bus<0> & bus<1> | bus<1> & bus<2> | bus<2> & bus<3> | bus<3> & bus<4> | bus<4> & bus<0>',
    );
    await field(page, 'Method').fill('<i>mine</i>');
    await field(page, 'Lattice').fill('bus<0> bus<1>');
    await button(page, 'Submit').click();
    await shows(page, 'the marked path joins the plates');
    await expectSound(page);
    await field(page, 'Lattice').fill('bus<1> bus<2> bus<4>\nbus<0> bus<3> bus<0>');
    await button(page, 'Check only').click();
    await shows(page, 'Rejected.');
    await field(page, 'Lattice').fill(
      'bus<0> bus<2> bus<2> bus<4> bus<4>\nbus<1> bus<1> bus<3> bus<3> bus<0>',
    );
    await button(page, 'Submit').click();
    await shows(page, /record/i);
    await page.getByRole('link', { name: /See it on the page/ }).click();
    for (const text of ['<b>lab</b>', '<i>mine</i>']) await shows(page, text);
    await button(page, 'bus<0>').waitFor();
    expect((await page.request.get('/')).headers()['content-security-policy']).toContain(
      "default-src 'self'",
    );
  });

  test('toggles a lattice of over 13,000 switches, and pages through its layout', async () => {
    const page = await open('/functions/max1024:5?view=layout');
    await page.getByRole('radio', { name: '2', exact: true }).click();
    await expectSound(page);
    const { construction } = await atlas.get(
      '{ function(ref: { label: "max1024:5" }) { construction { id area } } }',
    );
    expect(construction.area).toBeGreaterThan(13_000);
    await page.goto(`/functions/max1024:5?lattice=${construction.id}`);
    const input = page.getByRole('group', { name: 'Inputs' }).getByRole('button').first();
    const pressed = await input.getAttribute('aria-pressed');
    await input.click();
    expect(await input.getAttribute('aria-pressed')).not.toBe(pressed);
    expect(await page.locator('*').count()).toBeLessThan(13_000);
  });

  test("switches a hypertree's mode", async () => {
    const page = await open('/hyperterms');
    const drawing = () => field(page, 'The tree’s drawing').textContent();
    const before = await drawing();
    await page.getByRole('radio', { name: 'k = 1' }).click();
    await expect.poll(drawing).not.toBe(before);
  });

  test('says when a function is unknown, and when the server fails', async () => {
    const page = await open('/functions/nothing:0');
    await shows(page, 'The atlas has no such function.');
    await page.route('**/graphql', (route) =>
      route.fulfill({ json: { errors: [{ message: 'Out of order.' }] } }),
    );
    await page.goto('/functions/b12:1');
    await shows(page, 'Out of order.');
    await page.unroute('**/graphql');
    await button(page, 'Try again').click();
    await shows(page, 'Best lattice');
  });

  test("runs GraphiQL's example, and a view's own query", async () => {
    const page = await open('/graphiql/');
    const run = async (text) => {
      await page.locator('.graphiql-query-editor .cm-property').first().waitFor();
      await page.locator('.graphiql-execute-button').click();
      await page.locator('.result-window').getByText(text).first().waitFor();
    };
    await run('"isop"');
    await page.goto('/functions/b12:1');
    await page.goto(
      await page
        .getByRole('link', { name: /Open in GraphiQL/ })
        .first()
        .getAttribute('href'),
    );
    await run('"fullySpecified"');
  });
});
