import { textParam, type SearchParams } from '@/app/_ui/query';

export const DAY_MS = 86_400_000;
export const PRESETS = { '1m': 30, '3m': 91, '1y': 365 } as const;

export interface Range {
  choice: keyof typeof PRESETS | 'all' | 'custom';
  from?: number;
  to?: number;
}

/** A date or a date and time, in UTC. A bare day given as an `end` includes the whole day. */
export function parseMoment(text: string, edge: 'start' | 'end'): number | undefined {
  if (!/^\d{4}-\d\d-\d\d(T[\d:.]+Z)?$/.test(text)) return undefined;
  const time = Date.parse(text) + (edge === 'end' && !text.includes('T') ? DAY_MS - 1 : 0);
  return Number.isNaN(time) ? undefined : time;
}

/** Presets count back from the newest commit, so that a quiet repository still shows something. */
export function parseRange(query: SearchParams, newest: number): Range {
  const from = parseMoment(textParam(query.from), 'start');
  const to = parseMoment(textParam(query.to), 'end');
  if ((from ?? to) !== undefined && (from ?? -Infinity) < (to ?? Infinity)) return { choice: 'custom', from, to };
  const preset = textParam(query.range);
  if (!Object.hasOwn(PRESETS, preset)) return { choice: 'all' };
  const choice = preset as keyof typeof PRESETS;
  return { choice, from: newest - PRESETS[choice] * DAY_MS };
}
