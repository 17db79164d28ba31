import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import document from '@/docs/openapi.json';

export const GET = route(
  { permission: 'public', summary: 'Get this OpenAPI document', response: z.looseObject({ openapi: z.string() }) },
  () => document,
);
