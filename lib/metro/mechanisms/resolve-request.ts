// The config's own `resolveRequest`, which runs before all else in Metro.
import { childOf, parentOf } from '@/lib/repo/paths';
import type { Project } from '../project';
import { resolveWithCli } from '../resolver/chain';
import { remembered, type Context } from '../resolver/context';
import type { Mechanism } from './mechanism';
import { rehearse } from './rehearsal';
import { runRequest, targetOf, type Answer } from './request-call';

export function resolveWithConfig(context: Context, importer: string, specifier: string): Answer {
  if (!context.project.setup.settings.hasResolveRequest) {
    return {
      outcome: resolveWithCli(context, importer, specifier),
      rerouted: null,
      readsImporter: false,
      isPlain: true,
    };
  }
  if (context.trace) return runRequest(context, importer, specifier, false);
  const general = rehearse(context.project, null, specifier);
  const rehearsal = general.readsImporter ? rehearse(context.project, importer, specifier) : general;
  const passed = context.platform === 'ios' ? rehearsal.ios : rehearsal.android;
  const outcome = typeof passed === 'string' ? resolveWithCli(context, importer, passed) : null;
  // When what it passed on fails, the function may catch that and try something else.
  if (typeof passed === 'string' && outcome) {
    const rerouted = passed === specifier ? null : targetOf(importer, passed);
    return { outcome, rerouted, readsImporter: general.readsImporter, isPlain: !rerouted && !general.readsImporter };
  }
  const runFrom = (origin: string) =>
    remembered(context, `request:${origin}\0${specifier}`, (current) => runRequest(current, origin, specifier, false));
  const forFolder = general.readsImporter ? null : runFrom(childOf(parentOf(importer), 'index.js'));
  return forFolder?.readsImporter === false ? forFolder : { ...runFrom(importer), readsImporter: true };
}

/** Whether the config, if it has a function at all, leaves this specifier to Metro whoever imports it. */
export function passesThrough(project: Project, specifier: string): boolean {
  const { hasResolveRequest } = project.setup.settings;
  if (!hasResolveRequest) return true;
  const { ios, android, readsImporter } = rehearse(project, null, specifier);
  return ios === specifier && android === specifier && !readsImporter;
}

export const resolveRequest: Mechanism = {
  name: 'resolveRequest',
  keys: () => [],
  aim(context, importer, specifier) {
    if (!context.project.setup.settings.hasResolveRequest) return null;
    const real = resolveWithConfig(context, importer, specifier);
    const { rerouted, outcome } = real.rerouted ? real : runRequest(context, importer, specifier, true);
    return rerouted && { ...rerouted, outcome, file: context.project.setup.configFile };
  },
};
