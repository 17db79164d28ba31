import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { counted } from '@/lib/input/wording';
import type { NativeSetting } from '@/lib/native/settings/schema';
import { parentOf } from '@/lib/repo/paths';
import type { Carrying, FileChange } from '@/lib/carry/carrying';
import {
  countSettings,
  HARM_LABELS,
  isOpenSetting,
  jobTitle,
  settingsProgress,
  type SettingStatus,
} from '@/lib/status/settings';
import { colors, plain } from './terminal';

const COLORS: Record<SettingStatus, (text: string) => string> = {
  carried: colors.green,
  differs: colors.yellow,
  missing: colors.red,
  unknown: colors.magenta,
};
const MAX_NAME_WIDTH = 60;

/** By job, and the job with the worst open setting first. */
export function settingsText(settings: NativeSetting[]): string {
  if (settings.length === 0) return 'No native project is in git, and none has been since the baseline.\n';
  const nameOf = ({ key, label }: NativeSetting): string => plain(label ?? key);
  const width = Math.min(MAX_NAME_WIDTH, Math.max(...settings.map((setting) => nameOf(setting).length)));
  const openFirst = [...settings.filter(isOpenSetting), ...settings.filter((setting) => !isOpenSetting(setting))];
  const sections = [...new Set(openFirst.map(({ job }) => job))].map((job) => {
    const members = openFirst.filter((setting) => setting.job === job);
    const worst = members.find(isOpenSetting)?.harm;
    const rows = members.flatMap((setting) => {
      const { status, dropped, platform, file, line, reason } = setting;
      const state = dropped === undefined ? COLORS[status](status.padEnd(7)) : colors.dim('dropped');
      const row = `  ${state}  ${platform.padEnd(7)}  ${nameOf(setting).padEnd(width)}  ${colors.dim(`${plain(file)}:${line}`)}`;
      return status === 'unknown' && dropped === undefined ? [row, colors.dim(`           ${plain(reason)}`)] : [row];
    });
    return [
      colors.bold(jobTitle(job)) +
        (worst && worst !== 'other' ? colors.red(` (${HARM_LABELS[worst].toLowerCase()})`) : ''),
      ...rows,
    ].join('\n');
  });
  const { done, total } = settingsProgress(countSettings(settings));
  const commit = settings.find((setting) => setting.commit)?.commit;
  return `${sections.join('\n\n')}\n\n${colors.bold(`${done} of ${counted(total, 'native setting')} carried.`)}${commit ? ` The files are those of ${commit.slice(0, 10)}.` : ''}\n`;
}

export function diffText(carrying: Carrying): string {
  const { changes, carried } = carrying;
  const heading = colors.bold(`\`shimboard native --write\` would carry ${counted(carried.length, 'setting')}:`);
  return (
    (changes.length > 0 ? `${heading}\n\n${[...changes.flatMap(patchOf), ...copiesText(changes)].join('\n')}\n` : '') +
    leftText(carrying)
  );
}

/** One line for each folder that an icon's or a font family's many files go to. */
function copiesText(changes: FileChange[]): string[] {
  const paths = changes.filter(({ after }) => typeof after !== 'string').map(({ path }) => path);
  const folderOf = (path: string): string => /^.*?\bplugins\/[^/]+(?=\/)/.exec(path)?.[0] ?? parentOf(path);
  const lines = [...new Set(paths.map(folderOf))].map((folder) => {
    const [first = '', ...others] = paths.filter((path) => folderOf(path) === folder);
    return others.length === 0
      ? `Copies a file to ${plain(first)}`
      : `Copies ${others.length + 1} files to ${plain(folder)}/`;
  });
  return lines.length > 0 ? [`${lines.join('\n')}\n`] : [];
}

function patchOf({ path, before, after }: FileChange): string | [] {
  if (typeof after !== 'string') return [];
  const patch = createTwoFilesPatch(
    before === null ? '/dev/null' : `a/${path}`,
    `b/${path}`,
    before ?? '',
    after,
    undefined,
    undefined,
    { headerOptions: FILE_HEADERS_ONLY },
  );
  const paint = (line: string): string =>
    line[0] === '+' ? colors.green(line) : line[0] === '-' ? colors.red(line) : line;
  return patch
    .split('\n')
    .map((line) => paint(line.split('\t').map(plain).join('\t')))
    .join('\n');
}

export function leftText({ left }: Carrying): string {
  if (left.length === 0) return '';
  // Settings with the same steps stand together.
  const lines = [...new Set(left.map(({ steps }) => steps))].flatMap((steps) => [
    ...left.filter((each) => each.steps === steps).map(({ id, label }) => `${plain(label)} ${colors.dim(plain(id))}`),
    `  ${plain(steps)}`,
  ]);
  const drop =
    'To drop one, list its id with a reason under "native": {"drop": [{"setting", "reason"}]} in shimboard.config.json.';
  return `${colors.bold(`${counted(left.length, 'setting')} left for a person:`)}\n${lines.join('\n')}\n\n${colors.dim(drop)}\n`;
}
