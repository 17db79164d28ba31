import { countsText } from '@/lib/status/headline';
import type { SettingCounts } from '@/lib/status/settings';
import { STAGE_LABELS, type Stage } from '@/lib/status/stage';
import type { StatusCounts } from '@/lib/status/status';

type Figures = { stage: Stage; counts: StatusCounts; settings: SettingCounts | null };

const COLORS: Record<Stage, string> = {
  'not-started': '#666a75',
  'under-way': '#1d66c9',
  ready: '#0f7a51',
  done: '#0f7a51',
};
const PADDING = 7;

/** Close to Verdana at 11px. `textLength` makes whichever font is used fit it. */
function textWidth(text: string): number {
  const widthOf = (letter: string): number => (/[ ,:il]/.test(letter) ? 3.7 : /[m%]/.test(letter) ? 11.2 : 6.6);
  return Math.round([...text].reduce((width, letter) => width + widthOf(letter), 0));
}

/** Holds figures only, never a name: a badge may be public. Null means that there is no scan yet. */
export function progressBadge(figures: Figures | null): string {
  const label = figures ? `Expo: ${STAGE_LABELS[figures.stage].toLowerCase()}` : 'Expo';
  const value = figures ? countsText(figures.counts, figures.settings) : 'not scanned';
  const color = COLORS[figures?.stage ?? 'not-started'];
  const left = textWidth(label) + 2 * PADDING;
  const width = left + textWidth(value) + 2 * PADDING;
  const text = (content: string, x: number): string =>
    `<text x="${x + PADDING}" y="14" textLength="${textWidth(content)}" lengthAdjust="spacingAndGlyphs">${content}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="${label}, ${value}">`,
    `<title>${label}, ${value}</title>`,
    `<clipPath id="corners"><rect width="${width}" height="20" rx="4"/></clipPath>`,
    `<g clip-path="url(#corners)"><rect width="${width}" height="20" fill="${color}"/>`,
    `<rect width="${left}" height="20" fill="#2b2d33"/></g>`,
    `<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">`,
    `${text(label, 0)}${text(value, left)}</g></svg>`,
  ].join('');
}
