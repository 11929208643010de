export type MarkdownCell = string | number | null | undefined;

export function markdownTable(header: readonly string[], rows: readonly (readonly MarkdownCell[])[]): string {
  const line = (cells: readonly MarkdownCell[]): string =>
    `| ${cells
      .map((cell) =>
        String(cell ?? '')
          .replace(/\s+/g, ' ')
          .replaceAll('|', '\\|'),
      )
      .join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

export function markdownPage(...blocks: string[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
