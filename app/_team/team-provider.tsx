'use client';
import { useRouter } from 'next/navigation';
import { createContext, use, useState, type ReactNode } from 'react';
import { api, ApiError } from '@/app/_ui/api';
import type { Receipt } from '@/lib/team/activity';
import type { Engineer } from '@/lib/team/engineer';
import type { PlanChange } from '@/lib/team/plan';
import { ConflictDialog, type Conflict, type Dispute, type Resolution } from './conflict-dialog';
import { teamRoute, toastReceipt } from './team-api';

interface TeamProps {
  slug: string;
  engineers: Engineer[];
  canEdit: boolean;
}

interface Team extends TeamProps {
  /** Saves, asking first if someone else got there before. Resolves to false when the user backs out. */
  save: (changes: PlanChange[]) => Promise<boolean>;
}

/** A package, and the version of its plan that the user is looking at. */
export type Target = Pick<PlanChange, 'name' | 'version'>;

const TeamContext = createContext<Team | null>(null);

export function useTeam(): Team {
  const team = use(TeamContext);
  if (!team) throw new Error('This component needs a TeamProvider around it.');
  return team;
}

export function TeamProvider({ children, ...props }: TeamProps & { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [dispute, setDispute] = useState<Dispute | null>(null);

  async function save(changes: PlanChange[]): Promise<boolean> {
    if (changes.length === 0) return true;
    try {
      const receipt = await api<Receipt>('PATCH', teamRoute(props.slug, 'plans'), { changes });
      toastReceipt(props.slug, receipt, () => router.refresh());
      return true;
    } catch (error) {
      const conflicts = error instanceof ApiError && (error.problem.conflicts as Conflict[] | undefined);
      if (!conflicts) throw error;
      const others = changes.length - conflicts.length;
      const resolution = await new Promise<Resolution>((resolve) => setDispute({ conflicts, others, resolve }));
      setDispute(null);
      if (resolution === 'cancel') return false;
      const current = new Map(conflicts.map(({ name, version }) => [name, version]));
      if (resolution === 'theirs') return save(changes.filter(({ name }) => !current.has(name)));
      return save(changes.map((change) => ({ ...change, version: current.get(change.name) ?? change.version })));
    }
  }

  return (
    <TeamContext value={{ ...props, save }}>
      {children}
      {dispute && <ConflictDialog {...dispute} />}
    </TeamContext>
  );
}
