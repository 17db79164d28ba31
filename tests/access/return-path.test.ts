import fc from 'fast-check';
import { expect, it } from 'vitest';
import { returnPath } from '@/lib/auth/return-path';

it('keeps a path of this server', () => {
  expect(returnPath('/p/app/packages?status=blocked')).toBe('/p/app/packages?status=blocked');
  expect(returnPath(undefined)).toBe('/');
});

it('never leads to another origin', () => {
  const piece = fc.constantFrom(
    '/',
    '\\',
    '.',
    '..',
    '\t',
    '\n',
    '%2f',
    '%2e',
    '@',
    ':',
    'other.example',
    'https:',
    '?',
  );
  const staysHere = fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
    expect(new URL(returnPath(`/${pieces.join('')}`), 'https://board.example').origin).toBe('https://board.example');
  });
  fc.assert(staysHere, { seed: 1, numRuns: 5000 });
});
