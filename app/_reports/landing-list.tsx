import type { ReactNode } from 'react';
import { formatNumber } from '@/app/_ui/format';
import type { Landing } from '@/lib/reports/schema';

const LANDINGS_LISTED = 10;
const IMPORTERS_LISTED = 3;

export function targetName({ target }: Landing): string {
  return target.path ?? (target.kind === 'empty' ? 'an empty module' : 'nothing');
}

export function importersOf({ importers, count }: Landing): string {
  const listed = importers.slice(0, IMPORTERS_LISTED).map(({ file, line }) => (line ? `${file}:${line}` : file));
  return listed.join(', ') + (count > listed.length ? ` and ${formatNumber(count - listed.length)} more` : '');
}

export function LandingList({ landings }: { landings: Landing[] }): ReactNode {
  return landings.slice(0, LANDINGS_LISTED).map((landing, index) => (
    <p key={index} className="mt-1 text-xs wrap-anywhere text-muted">
      <code>{importersOf(landing)}</code> landed on <code className="text-fg">{targetName(landing)}</code>
    </p>
  ));
}
