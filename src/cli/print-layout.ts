import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { layoutSvg } from '../formats/layout/layout-svg.js';
import { counted } from '../formats/text.js';
import { type Layout, volumeOf } from '../layout/layout.js';
import { writeInto } from '../support/file-error.js';

export const SVG_OPTION = ['--svg <folder>', 'also draw each layer there, as layer-1.svg and so on'] as const;

/** `note` is about the number of layers. */
export function layoutSummary(layout: Layout, note?: string): string {
  const { lattice, layers } = layout;
  const wiring = `${counted(layers.length, 'layer')}${note ? ` (${note})` : ''}`;
  return `${lattice.rows}×${lattice.cols} in ${wiring}, volume ${volumeOf(layout)}`;
}

export async function drawLayers(folder: string, layout: Layout, inputs: readonly string[]): Promise<void> {
  await writeInto(folder, async () => {
    await mkdir(folder, { recursive: true });
    for (const layer of layout.layers.keys())
      await writeFile(join(folder, `layer-${layer + 1}.svg`), layoutSvg(layout, inputs, layer));
  });
}
