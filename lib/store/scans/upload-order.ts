// Where an uploaded scan stands against the stored one. CI jobs finish in any order, on any branch, from shallow clones.

export interface Lineage {
  commit: string | null;
  branch: string | null;
  date: string | null;
  /** First parents, newest first, as far as the clone could see. */
  ancestors: string[];
  /** It is of a pull request from `branch`, so its commit may be a trial merge that no branch has. */
  pullRequest?: boolean;
}

export interface Standing {
  /** The branch that a person chose to track. */
  chosenBranch: string | null;
  latest: Lineage | null;
  /** Whether the upload's commit already has a point in the history. */
  inHistory: boolean;
}

/** `older` is on the tracked branch, behind its latest. `superseded` is a commit that a force-push has replaced. */
export type Placement = 'latest' | 'older' | 'superseded' | 'other-branch';

/** With no choice made, a better claim takes over: the first upload often comes from the branch that adds the CI step. */
function claimOf(branch: string): number {
  if (/^(?:main|master|trunk)$/.test(branch)) return 2;
  return /^(?:develop|development|dev)$/.test(branch) ? 1 : 0;
}

export function placeUpload(upload: Lineage, { chosenBranch, latest, inHistory }: Standing): Placement {
  // A pull request's scan serves only until the first of a branch comes.
  if (upload.pullRequest && (chosenBranch || (latest && !latest.pullRequest))) return 'other-branch';
  if (!upload.pullRequest && latest?.pullRequest && (upload.branch ?? latest.branch) === latest.branch) return 'latest';
  const tracked = chosenBranch ?? latest?.branch;
  if (upload.branch && tracked && upload.branch !== tracked) {
    return !chosenBranch && claimOf(upload.branch) > claimOf(tracked) ? 'latest' : 'other-branch';
  }
  if (!latest || !upload.commit || !latest.commit || upload.commit === latest.commit) return 'latest';
  // The tracked branch was changed, and this is the new one's first scan.
  if (upload.branch && latest.branch && upload.branch !== latest.branch) return 'latest';
  if (upload.ancestors.includes(latest.commit)) return 'latest';
  if (inHistory || latest.ancestors.includes(upload.commit)) return 'older';

  // Ancestry does not settle it, because the lines have forked or a clone was shallow. Dates must.
  const forked = upload.ancestors.some((commit) => latest.ancestors.includes(commit));
  if (forked && tracked && !upload.branch) return 'other-branch';
  const earlier = upload.date && latest.date && Date.parse(upload.date) < Date.parse(latest.date);
  if (!earlier) return 'latest';
  return forked ? 'superseded' : 'older';
}
