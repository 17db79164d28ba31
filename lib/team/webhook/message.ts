import { excerpt } from '../phrases';

const MAX_LINES = 15;
const MAX_LINE_LENGTH = 300;

export interface Announcement {
  /** Names the event: one key is announced once. */
  key: string;
  /** Plain text, as are the lines. */
  title: string;
  lines: string[];
}

/** Slack reads <...> as a link or a mention, and Mattermost and Discord also act on a bare @channel or [a](b). */
function escapeText(text: string): string {
  return excerpt(text, MAX_LINE_LENGTH)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/@(?=(?:channel|here|all|everyone)\b)/gi, '@\u200b')
    .replaceAll('](', ']\u200b(');
}

export function messageText(
  { title, lines }: Omit<Announcement, 'key'>,
  projectName: string,
  link: string | null,
): string {
  const shown = lines.slice(0, MAX_LINES).map((line) => `• ${escapeText(line)}`);
  if (lines.length > MAX_LINES) shown.push(`and ${lines.length - MAX_LINES} more`);
  const footer = link ? [`<${link}|Open in Shimboard>`] : [];
  return [`*${escapeText(`${projectName}: ${title}`)}*`, ...shown, ...footer].join('\n');
}
