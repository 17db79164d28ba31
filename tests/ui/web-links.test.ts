import { expect, it } from 'vitest';
import { commitUrl, fileUrl } from '@/app/_ui/web-links';

it.each([
  ['https://github.com/acme/app', '/blob/abc/app/%5Bid%5D%20%231.tsx#L7', '/commit/abc'],
  ['https://gitlab.example.com/acme/mobile/app', '/-/blob/abc/app/%5Bid%5D%20%231.tsx#L7', '/-/commit/abc'],
  ['https://bitbucket.org/acme/app', '/src/abc/app/%5Bid%5D%20%231.tsx#lines-7', '/commits/abc'],
  ['https://git.example.com/projects/M/repos/app', '/browse/app/%5Bid%5D%20%231.tsx?at=abc#7', '/commits/abc'],
])('links to a line and a commit of %s', (webUrl, line, commit) => {
  expect(fileUrl({ webUrl, commit: 'abc' }, 'app/[id] #1.tsx', 7)).toBe(webUrl + line);
  expect(commitUrl(webUrl, 'abc')).toBe(webUrl + commit);
});

it('leaves credentials, .git and a last slash out of a link', () => {
  expect(commitUrl('https://me:secret@github.com/acme/app.git/', 'abc')).toBe('https://github.com/acme/app/commit/abc');
});

it.each(['javascript:alert(1)', 'not a url', null])('makes no link from %s', (webUrl) => {
  expect(fileUrl({ webUrl, commit: 'abc' }, 'a.js', 1)).toBeNull();
  expect(commitUrl(webUrl, 'abc')).toBeNull();
});
