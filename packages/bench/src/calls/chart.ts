import { writeFileSync } from 'node:fs';

const WIDTH = 640;
const ROW = 26;
const TOP = 40;
const LABELS = 230;
const LONGEST_BAR = WIDTH - LABELS - 50;

/** Draws each client's CPU ratio into `dist/cpu.svg`, which is what the docs show a copy of. */
export function saveChart(figures: readonly (readonly [name: string, ratio: number])[]): void {
  const scale = LONGEST_BAR / Math.max(...figures.map(([, ratio]) => ratio));
  const height = TOP + figures.length * ROW + 8;
  const rows = figures
    .toSorted(([, a], [, b]) => a - b)
    .map(([name, ratio], index) => {
      const [y, width] = [TOP + index * ROW, Math.round(ratio * scale)];
      const [fill, weight] = name === 'Scallion' ? ['#2f9e44', 700] : ['#adb5bd', 400];
      return `  <g font-weight="${weight}">
    <text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${name}</text>
    <rect x="${LABELS}" y="${y}" width="${width}" height="18" fill="${fill}"/>
    <text x="${LABELS + width + 6}" y="${y + 14}">${ratio.toFixed(2)}</text>
  </g>`;
    });
  const title = 'CPU for a 1 kB JSON GET, relative to bare undici.request';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#212529">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="${WIDTH / 2}" y="22" text-anchor="middle" font-size="15">${title}</text>
${rows.join('\n')}
</svg>
`;
  writeFileSync(new URL('cpu.svg', import.meta.url), svg);
}
