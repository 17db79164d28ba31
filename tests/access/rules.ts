// Who may use each route and page. It is written apart from the code's own permissions, which it is there to check.

export const CALLERS = [
  'nobody',
  "another project's read token",
  "another project's upload token",
  'read token',
  'upload token',
  'viewer',
  'member',
  'admin',
] as const;
export type Caller = (typeof CALLERS)[number];

type Rules = Record<string, readonly Caller[]>;

const ANYONE = CALLERS;
const ADMINS: Caller[] = ['admin'];
const MEMBERS: Caller[] = ['member', 'admin'];
const PEOPLE: Caller[] = ['viewer', ...MEMBERS];
const READERS: Caller[] = ['read token', ...PEOPLE];
const UPLOADERS: Caller[] = ['upload token', ...MEMBERS];

const PROJECT_ROUTES: Rules = {
  'GET ': READERS,
  'PATCH ': ADMINS,
  'DELETE ': ADMINS,
  'GET /activity': READERS,
  'GET /authors': MEMBERS,
  'GET /badge.svg': READERS,
  'PUT /badge-visibility': ADMINS,
  'GET /builds': READERS,
  'GET /builds/[id]': READERS,
  'GET /comments': READERS,
  'POST /comments': MEMBERS,
  'DELETE /comments/[id]': MEMBERS,
  'GET /engineers': READERS,
  'POST /engineers': MEMBERS,
  'PUT /engineers/[id]': MEMBERS,
  'DELETE /engineers/[id]': MEMBERS,
  'GET /export': READERS,
  'GET /history': READERS,
  'POST /import': MEMBERS,
  'GET /jobs': READERS,
  'GET /native-settings': READERS,
  'GET /packages': READERS,
  'GET /packages/[...name]': READERS,
  'PATCH /plans': MEMBERS,
  'GET /regressions': READERS,
  'POST /reports': UPLOADERS,
  'POST /rescan': MEMBERS,
  'POST /scans': UPLOADERS,
  'GET /statuses': READERS,
  'GET /suggestions': READERS,
  'GET /tokens': ADMINS,
  'POST /tokens': ADMINS,
  'DELETE /tokens/[id]': ADMINS,
  'POST /undo': MEMBERS,
  'GET /uploads': READERS,
  'DELETE /uploads/[id]': MEMBERS,
  'GET /webhook': ADMINS,
  'PUT /webhook': ADMINS,
  'DELETE /webhook': ADMINS,
  'POST /webhook/test': ADMINS,
};

export const ROUTES: Rules = {
  'GET /api/health': ANYONE,
  'GET /api/v1/openapi.json': ANYONE,
  'POST /api/auth/join': ANYONE,
  'POST /api/auth/sign-in': ANYONE,
  'POST /api/auth/sign-out': ANYONE,
  'POST /api/auth/provider': ANYONE,
  'GET /api/auth/callback/[provider]': ANYONE,
  'PUT /api/auth/password': PEOPLE,
  'GET /api/v1/people': ADMINS,
  'PATCH /api/v1/people/[id]': ADMINS,
  'DELETE /api/v1/people/[id]': ADMINS,
  'POST /api/v1/invitations': ADMINS,
  'DELETE /api/v1/invitations/[id]': ADMINS,
  'GET /api/v1/projects': PEOPLE,
  'POST /api/v1/projects': ADMINS,
  ...Object.fromEntries(
    Object.entries(PROJECT_ROUTES).map(([name, rule]) => [name.replace(' ', ' /api/v1/projects/[slug]'), rule]),
  ),
  ...Object.fromEntries(
    ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => [`${method} /api/[[...unknown]]`, ANYONE]),
  ),
};

export const PAGES: Rules = {
  '/sign-in': ANYONE,
  '/setup': ANYONE,
  '/invite': ANYONE,
  '/account': PEOPLE,
  '/no-access': PEOPLE,
  '/people': ADMINS,
  '/': PEOPLE,
  '/new': ADMINS,
  '/p/[slug]': PEOPLE,
  '/p/[slug]/activity': PEOPLE,
  '/p/[slug]/builds': PEOPLE,
  '/p/[slug]/builds/[id]': PEOPLE,
  '/p/[slug]/builds/compare': PEOPLE,
  '/p/[slug]/compare': PEOPLE,
  '/p/[slug]/native': PEOPLE,
  '/p/[slug]/native/[job]': PEOPLE,
  '/p/[slug]/packages': PEOPLE,
  '/p/[slug]/packages/[...name]': PEOPLE,
  '/p/[slug]/settings': PEOPLE,
  '/p/[slug]/team': PEOPLE,
};
