/** Where a scan's files can be read on the web. A Scan fits this type. */
export interface RepoLink {
  webUrl: string | null;
  commit: string | null;
}

type Forge = 'github' | 'gitlab' | 'bitbucket' | 'bitbucket-server';

/** The URL may come from an uploaded scan, so only http(s) becomes a link. Other forges accept GitHub's paths. */
function forgeOf(webUrl: string | null): { forge: Forge; base: string } | null {
  if (!webUrl || !URL.canParse(webUrl)) return null;
  const { protocol, hostname, origin, pathname } = new URL(webUrl);
  if (protocol !== 'https:' && protocol !== 'http:') return null;
  const base = origin + pathname.replace(/(\.git)?\/*$/, '');
  if (/\/projects\/[^/]+\/repos\/[^/]+$/.test(base)) return { forge: 'bitbucket-server', base };
  if (hostname.includes('bitbucket')) return { forge: 'bitbucket', base };
  return { forge: hostname.includes('gitlab') ? 'gitlab' : 'github', base };
}

export function fileUrl({ webUrl, commit }: RepoLink, file: string, line?: number): string | null {
  const site = forgeOf(webUrl);
  if (!site || !commit) return null;
  const ref = encodeURIComponent(commit);
  const path = file.split('/').map(encodeURIComponent).join('/');
  const [page, anchor] = {
    github: [`blob/${ref}/${path}`, '#L'],
    gitlab: [`-/blob/${ref}/${path}`, '#L'],
    bitbucket: [`src/${ref}/${path}`, '#lines-'],
    'bitbucket-server': [`browse/${path}?at=${ref}`, '#'],
  }[site.forge];
  return `${site.base}/${page}${line ? `${anchor}${line}` : ''}`;
}

export function commitUrl(webUrl: string | null, commit: string): string | null {
  const site = forgeOf(webUrl);
  if (!site) return null;
  const page = { github: 'commit', gitlab: '-/commit', bitbucket: 'commits', 'bitbucket-server': 'commits' }[
    site.forge
  ];
  return `${site.base}/${page}/${encodeURIComponent(commit)}`;
}
