import { formatBytes, formatCount, formatDuration, formatPercent } from '@/lib/reports/units';

export const FIGURES = {
  durationMs: { name: 'Time', format: formatDuration },
  graphMs: { name: 'Graph time', format: formatDuration },
  fileMapMs: { name: 'File map start-up', format: formatDuration },
  bytes: { name: 'Size', format: formatBytes },
  modules: { name: 'Modules', format: formatCount },
  hitRate: { name: 'Cache hits', format: formatPercent },
};

export type Figure = keyof typeof FIGURES;
export const FIGURE_KEYS = Object.keys(FIGURES) as Figure[];

export function figureText(figure: Figure, value: number | null | undefined): string {
  return value === null || value === undefined ? '–' : FIGURES[figure].format(value);
}

export function signed(value: number, format: (value: number) => string): string {
  return `${value > 0 ? '+' : value < 0 ? '−' : ''}${format(Math.abs(value))}`;
}
