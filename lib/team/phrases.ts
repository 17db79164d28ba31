// The words of the activity feed. Each phrase follows the name of the person who acted.
import { listed } from '@/lib/input/wording';
import type { Decision } from '@/lib/status/status';
import type { PlanField, PlanFields } from './plan-fields';
import { isNativeName, titleOf } from './work-names';

export const DECISION_LABELS: Record<Decision, string> = {
  blocked: 'Blocked',
  'no-equivalent': 'No equivalent',
  compatible: 'Compatible',
  pending: 'Pending',
  ignore: 'Ignored',
};

export function excerpt(text: string, length: number): string {
  const letters = [...text.replace(/\s+/g, ' ').trim()];
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : letters.join('');
}

/** @param subject A package's name, or words such as "3 packages". */
export function describeChange(
  subject: string,
  before: Partial<PlanFields>,
  after: Partial<PlanFields>,
  nameOf: (engineerId: number) => string,
): string {
  const { assigneeId, dueDate, trackerUrl, decision } = after;
  const previous = before.assigneeId ? ` from ${nameOf(before.assigneeId)}` : '';
  const phrases: ((it: string) => string)[] = [];
  if (assigneeId) phrases.push((it) => `${previous && 're'}assigned ${it}${previous} to ${nameOf(assigneeId)}`);
  if (assigneeId === null) phrases.push((it) => `unassigned ${it}${previous}`);
  if (dueDate) phrases.push((it) => `made ${it} due on ${dueDate}`);
  if (dueDate === null) phrases.push((it) => `removed the due date from ${it}`);
  if (trackerUrl) phrases.push((it) => `linked ${it} to ${excerpt(trackerUrl, 80)}`);
  if (trackerUrl === null) phrases.push((it) => `removed the tracker link from ${it}`);
  if (decision === null) phrases.push((it) => `cleared the decision on ${it}`);
  if (decision) {
    const waiting = decision.waitsFor ? `, waiting for ${decision.waitsFor}` : '';
    const reason = decision.reason ? `: “${excerpt(decision.reason, 160)}”` : '';
    const label =
      isNativeName(subject) && decision.status === 'ignore'
        ? 'dropped'
        : DECISION_LABELS[decision.status].toLowerCase();
    phrases.push((it) => `marked ${it} as ${label}${waiting}${reason}`);
  }
  return new Intl.ListFormat('en-GB').format(
    phrases.map((phrase, index) => phrase(index === 0 ? titleOf(subject) : 'it')),
  );
}

const FIELD_NOUNS: Record<PlanField, string> = {
  assigneeId: 'owner',
  dueDate: 'due date',
  trackerUrl: 'tracker link',
  decision: 'decision',
};

/** For packages that were given different values. */
export function describeMixedChange(subject: string, changes: Partial<PlanFields>[]): string {
  const nouns = Object.entries(FIELD_NOUNS).flatMap(([field, noun]) =>
    changes.some((change) => field in change) ? `${noun}s` : [],
  );
  return `changed the ${listed(nouns)} of ${subject}`;
}
