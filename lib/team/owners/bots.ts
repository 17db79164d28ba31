const BOT_WORD = /(?:^|[^\p{L}])(?:bot|robot|automation)(?:$|[^\p{L}])/iu;
const CAMEL_BOT = /[a-z]Bot$/;
const SERVICE =
  /^(?:hosted )?(?:dependabot|renovate(?:bot)?|greenkeeper(?:io)?|github[ -]?actions?|gitlab[ -]ci|semantic-release|weblate|crowdin|transifex|lokalise|imgbot|jenkins|circleci|bitrise|travis[ -]ci|fastlane|buildbot|codecov|copilot)\b/i;
const ROLE_ADDRESS = /^(?:no-?reply|builds?|ci|actions?|releases?|deploy|jenkins)@/i;
/** Words that are also people's names count only when they are the whole name. */
const ALSO_A_NAME = /^jenkins\s+(?!ci\b|build|user)/i;

export function isBot({ name, email }: { name: string; email: string }): boolean {
  const mailbox = email.slice(0, Math.max(0, email.indexOf('@')));
  return (
    BOT_WORD.test(name) ||
    CAMEL_BOT.test(name) ||
    /\[bot\]$|[-+_]bot$|^bot$/i.test(mailbox) ||
    (SERVICE.test(name) && !ALSO_A_NAME.test(name)) ||
    ROLE_ADDRESS.test(email)
  );
}
