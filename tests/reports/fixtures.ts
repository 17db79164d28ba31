import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readReport } from '@/lib/reports/read-report';

export const fixturePath = (name: string) => fileURLToPath(new URL(`../fixtures/ci-reports/${name}`, import.meta.url));
export const fixture = (name: string) => readFileSync(fixturePath(name));
export const read = (content: string | Uint8Array) => readReport(Buffer.from(content));

export const EXPECTED: Record<string, object[] | 'refused'> = JSON.parse(fixture('expected.json').toString());
export const ACCEPTED = Object.keys(EXPECTED).filter((name) => EXPECTED[name] !== 'refused');
