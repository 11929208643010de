// What a newcomer comes to do, each from the front page to a file in their hands.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { ADMIN, command, scratchFolder, useAtlas } from '../support/atlas.js';
import { downloadedText, expectSound, useBrowser } from '../support/browser.js';
import { lacksTool } from '../support/outside.js';

const button = (page, name) => page.getByRole('button', { name }).first();
const link = (page, name) => page.getByRole('link', { name, exact: true }).first();
const shows = (page, text) => page.getByText(text).first().waitFor();

function saved(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

describe.skipIf(lacksTool('chromium'))('a newcomer', () => {
  const atlas = useAtlas({ env: { ATLAS_CONTACT: 'keeper@example.org' } });
  const open = useBrowser(atlas);

  test('looks up a benchmark, takes its lattices, and follows a citation back', async () => {
    const page = await open('/');
    await shows(page, 'Smaller than in print');
    await page.getByRole('searchbox').fill('b12:1');
    await button(page, 'Search').click();
    await link(page, 'b12:1').click();
    await shows(page, 'The best lattice');
    expect(await page.getByText('Beat it').count()).toBe(0);
    const [text, bibtex] = [
      await downloadedText(page, button(page, /as Text/)),
      await downloadedText(page, button(page, /as BibTeX/)),
    ];
    expect(text).toMatch(/^# function: b12:1\n/);
    expect(await command(['verify', 'b12:1', saved('any.txt', text)])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('area 15'),
    });

    await link(page, 'b12').click();
    await shows(page, 'Total area');
    await expectSound(page);
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, /ZIP/).click()]);
    const files = unzipSync(readFileSync(await download.path()));
    expect(strFromU8(files['records.csv'])).toMatch(/^b12:1,7,\d,\d,15,15,true/m);
    const folder = scratchFolder();
    for (const [name, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), bytes);
    }
    const { status, stdout } = await command([
      'submit',
      join(folder, 'lattices'),
      '--algorithm',
      'copy',
      '--url',
      atlas.url,
      '--token',
      ADMIN,
    ]);
    expect([status, stdout.trim().split('\n').length]).toEqual([0, Object.keys(files).length - 1]);

    await page.goto(/url = \{(.*)\}/.exec(bibtex)[1]);
    await shows(page, 'It holds the record, and is proved optimal.');
    await expectSound(page);
  });

  test.skipIf(lacksTool('pdflatex'))(
    "sets their results beside the papers' in a table that compiles",
    async () => {
      const folder = scratchFolder();
      // The first two are equivalent, and so is alu1:1, which they do not submit.
      for (const [name, label] of [
        ['alu1_00', 'alu1:0'],
        ['alu1-4', 'alu1:4'],
        ['ex5_17', 'ex5:43'],
        ['5xp1-1', '5xp1:1'],
      ]) {
        const { best } = await atlas.get(
          `{ function(ref: { label: "${label}" }) { best { export(format: TEXT) } } }`,
        );
        writeFileSync(join(folder, `${name}.txt`), best.export);
      }
      writeFileSync(join(folder, 'mine-3.txt'), 'a');
      const remote = ['--url', atlas.url, '--token', await atlas.tokenFor('R&D, 100%')];
      const { stdout, stderr } = await command([
        'submit',
        folder,
        '--algorithm',
        'my_way',
        '--seconds',
        '2',
        ...remote,
      ]);
      expect(stdout).toMatch(/^ex5:43: .*\(ex5_17.txt\)$/m);
      expect(stderr).toContain('lattice-atlas import mine.pla');

      const page = await open(
        '/compare?suite=published&algorithms=best@published,best@known,sisyphus@aksoy-altun-2020',
      );
      await page.getByText(/Choose among/).click();
      await page.getByRole('checkbox', { name: /my_way/ }).click();
      await page.getByLabel('Rows').selectOption({ label: 'Those of my_way (R&D, 100%)' });
      await shows(page, 'no result');
      expect(
        await page
          .getByRole('region', { name: 'Table of results by function' })
          .getByRole('rowheader')
          .allTextContents(),
      ).toEqual(['5xp1:1', 'alu1:0', 'alu1:4', 'ex5:43']);
      await expectSound(page);
      const [csv, latex, bibtex] = [
        await downloadedText(page, button(page, /as CSV/)),
        await downloadedText(page, button(page, /as LaTeX/)),
        await downloadedText(page, button(page, /as BibTeX/)),
      ];
      expect(csv).toMatch(/^total of the 2 without gaps,\d+,/m);
      expect(latex).toMatch(/^ex5:43 & .*\\mathbf\{\d+\{\\times\}\d+=\d+\}/m);
      const { records } = await atlas.ask(
        '{ records(filter: { suite: "aksoy-2021-table-VI" }) { table(format: LATEX) bibtex } }',
      );
      writeFileSync(
        join(folder, 'papers.bib'),
        [...new Set(`${bibtex}\n${records.bibtex}`.split(/^(?=@)/m).map((entry) => entry.trim()))].join('\n'),
      );
      writeFileSync(
        join(folder, 'paper.tex'),
        `\\documentclass{article}\\begin{document}${latex}\n${records.table}\\bibliographystyle{plain}\\bibliography{papers}\\end{document}`,
      );
      const run = (tool, ...args) =>
        execFileSync(tool, [...args, 'paper'], { cwd: folder, encoding: 'utf8' });
      const typeset = () => run('pdflatex', '-halt-on-error', '-draftmode');
      expect(typeset()).toMatch(/Citation .aksoy-altun-2020.*undefined/s);
      run('bibtex');
      typeset();
      expect(typeset()).not.toMatch(/undefined/);
    },
  );

  test('tries their own function and lattice without a token', async () => {
    const page = await open('/');
    await link(page, 'Try your own function').click();
    const expression = 'p q r + !p !q s + r !s t + q !t s';
    await page.getByLabel('Function', { exact: true }).fill(expression);
    await button(page, 'Search for 3 seconds').click();
    const text = await downloadedText(page, button(page, /as Text/));
    await expectSound(page);
    expect((await command(['verify', saved('mine.txt', expression), saved('found.txt', text)])).status).toBe(
      0,
    );

    await link(page, 'Contribute').click();
    await page.getByRole('heading', { name: 'Contribute' }).waitFor();
    await page.getByRole('main').getByRole('link', { name: 'keeper@example.org' }).waitFor();
    await page.getByLabel('Function', { exact: true }).fill(expression);
    await page.getByLabel('Lattice', { exact: true }).fill(text.replace(/^(?!#)(.+)$/gm, '$1 0'));
    await button(page, 'Check only').click();
    await shows(page, /The lattice is right: \d+×\d+ = \d+\. It would not be a record/);
    await expectSound(page);
  });

  test('signs in on their own machine by a link that is good once, and holds no token', async () => {
    const [address, code] = /http\S+#sign-in=(\S+)/.exec(atlas.process.output);
    const page = await open(address);
    await page.getByRole('button', { name: 'admin', exact: true }).waitFor();
    const token = await page.evaluate(() => localStorage.getItem('lattice-atlas:token'));
    expect(await atlas.get('{ viewer { admin } }', {}, token)).toEqual({ admin: true });
    expect(atlas.process.output).not.toContain(token);
    const again = await fetch(`${atlas.url}/sign-in`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ code }),
    });
    expect(again.status).toBe(401);
  });
});
