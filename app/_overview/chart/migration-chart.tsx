'use client';
import clsx from 'clsx';
import { Undo2 } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { useTransition, type ReactNode } from 'react';
import { ChartFrame, Legend } from '@/app/_ui/chart-frame';
import { commitPath, projectPath } from '@/app/_ui/paths';
import { Segmented } from '@/app/_ui/segmented';
import type { ChartData, Domain, Measure } from './chart-data';
import { APP_NAMES, BANDS, MEASURE_NAMES } from './chart-looks';
import { ChartTable } from './chart-table';
import { Cursor } from './cursor';
import { BundlePane, PROGRESS_HEIGHT, ProgressPane } from './panes';
import type { Range } from './range';
import { RangePicker, type RangeQuery } from './range-picker';
import { PLOT, shareOf } from './time-axis';

interface MigrationChartProps {
  slug: string;
  data: ChartData;
  choice: Range['choice'];
  description: string;
  /** When the last report came, or how to send one. */
  bundleNote: ReactNode;
}

function StepBackMark(): ReactNode {
  return <Undo2 size={14} strokeWidth={2.5} className="rounded-full bg-danger p-0.5 text-surface" />;
}

function StepsBack({ data: { points, domain } }: { data: ChartData }): ReactNode {
  return (
    <div className="absolute top-0" style={PLOT}>
      {points.map(
        ({ commit, time, backwards }) =>
          backwards && (
            <span
              key={commit}
              data-testid="step-back"
              className="absolute -translate-x-1/2"
              style={{ left: `${shareOf(time, domain) * 100}%` }}
            >
              <StepBackMark />
            </span>
          ),
      )}
    </div>
  );
}

function RuleChanges({ data: { points, domain } }: { data: ChartData }): ReactNode {
  return (
    <div className="pointer-events-none absolute top-0" style={PLOT}>
      {points
        .filter(({ rulesChanged }) => rulesChanged)
        .map(({ commit, time }) => (
          <span
            key={commit}
            className="absolute border-r border-dashed border-fg"
            style={{ right: `${(1 - shareOf(time, domain)) * 100}%`, height: PROGRESS_HEIGHT - 6 }}
          >
            <span className="rounded-sm bg-surface px-1 text-xs whitespace-nowrap text-muted">Rules changed</span>
          </span>
        ))}
    </div>
  );
}

export function MigrationChart({ slug, data, choice, description, bundleNote }: MigrationChartProps): ReactNode {
  const router = useRouter();
  const query = useSearchParams();
  const [loading, startLoading] = useTransition();
  const hasSettings = data.points.some(({ settings }) => settings.some(Boolean));
  const measures: Measure[] = hasSettings ? ['packages', 'uses', 'settings'] : ['packages', 'uses'];
  const measure = measures.find((each) => each === query.get('by')) ?? 'packages';
  const hasBundles = data.bundles.length > 0;

  // `query` lags a click behind, so that two quick choices would undo each other.
  const inAddress = (): Record<string, string> => Object.fromEntries(new URLSearchParams(location.search));
  // All measures are already here, so this one needs no trip to the server.
  const showMeasure = (by: Measure): void =>
    history.replaceState(null, '', projectPath(slug, '', { ...inAddress(), by: by === 'packages' ? null : by }));
  const showRange = (range: RangeQuery): void =>
    startLoading(() => router.push(projectPath(slug, '', { by: inAddress().by, ...range }), { scroll: false }));
  const zoom = ([from, to]: Domain): void =>
    showRange({ from: new Date(from).toISOString(), to: new Date(to).toISOString() });

  const actions = (
    <>
      <Segmented
        label="Count"
        value={measure}
        options={measures.map((value) => ({ value, label: MEASURE_NAMES[value] }))}
        onChange={showMeasure}
      />
      <RangePicker choice={choice} domain={data.domain} onChange={showRange} />
    </>
  );
  return (
    <ChartFrame
      title="Progress"
      description={description}
      actions={actions}
      table={<ChartTable slug={slug} data={data} measure={measure} />}
    >
      <div className="mb-3 flex flex-wrap gap-x-4 gap-y-1">
        <Legend items={BANDS[measure]} />
        {measure !== 'settings' && data.points.some(({ backwards }) => backwards) && (
          <span className="flex items-center gap-1.5 text-xs text-muted">
            <StepBackMark /> Step back
          </span>
        )}
      </div>
      <div className={clsx('relative transition-opacity', loading && 'opacity-50')}>
        <div aria-hidden>
          <ProgressPane data={data} measure={measure} />
        </div>
        {measure !== 'settings' && <StepsBack data={data} />}
        <RuleChanges data={data} />
        {hasBundles && (
          <>
            <div className="mt-3 flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
              <h3 className="font-semibold">Bundle time</h3>
              <Legend
                items={data.bundles.map(({ app, label }) => ({
                  label: `${APP_NAMES[app]}: ${label}`,
                  color: `var(--color-${app})`,
                }))}
              />
            </div>
            <div aria-hidden>
              <BundlePane data={data} />
            </div>
          </>
        )}
        <Cursor
          data={data}
          measure={measure}
          onOpen={(commit) => router.push(commitPath(slug, commit))}
          onZoom={zoom}
        />
      </div>
      <p className="mt-2 text-xs leading-5 text-muted">{bundleNote}</p>
    </ChartFrame>
  );
}
