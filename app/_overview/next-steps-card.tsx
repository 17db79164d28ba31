import { ChevronRight } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { FindingList } from '@/app/_ui/finding-card';
import { FindingsCard } from '@/app/_ui/findings-card';
import { groupFindings } from '@/app/_ui/group-findings';
import { counted } from '@/lib/input/wording';
import { isScanNote } from '@/lib/status/finding-codes';

const MOST_NOTES = 20;

/** What the repository's findings ask for, with the notes on how the scan was made folded away. */
export function NextStepsCard({ findings, ...card }: ComponentProps<typeof FindingsCard>): ReactNode {
  // The jobs stand for these, and know what the team has dropped.
  const shown = findings.filter(({ code }) => !code.startsWith('native-setting-'));
  const notes = groupFindings(shown.filter(isScanNote));
  return (
    <>
      <FindingsCard {...card} findings={shown.filter((finding) => !isScanNote(finding))} />
      {notes.length > 0 && (
        <Card flush>
          <details className="group/notes">
            <summary className="flex items-center gap-2 px-4 py-3 text-muted -outline-offset-2 hover:bg-subtle">
              <ChevronRight size={14} className="group-open/notes:rotate-90" />
              {counted(notes.length, 'note')} on how the scan was made
            </summary>
            <div className="border-t">
              <FindingList findings={notes.slice(0, MOST_NOTES).flat()} repo={card.repo} />
            </div>
          </details>
        </Card>
      )}
    </>
  );
}
