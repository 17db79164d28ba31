import type { z } from 'zod';
import { NOBODY, type Actor } from '@/lib/auth/actor';
import { authorize } from '@/lib/auth/authorize';
import { identify } from '@/lib/auth/identify';
import { isProjectPermission, type Permission, type ProjectPermission } from '@/lib/auth/permissions';
import { NotFoundError } from '@/lib/input/refusal';
import { findProject, type Project } from '@/lib/store/projects';
import { DEFAULT_MAX_BYTES, readJsonBody, streamBody } from './json-body';
import { problemFor } from './problem';
import { queryOf, validate } from './validate';

export interface RouteSpec {
  permission: Permission;
  summary: string;
  /** The path's parameters other than `slug`. */
  params?: z.ZodType;
  query?: z.ZodType;
  /** A JSON body's schema, or `'stream'` for the raw bytes. */
  body?: z.ZodType | 'stream';
  /** The body's limit, which for gzipped JSON also holds after decompression. 256 kB unless set. */
  maxBytes?: number;
  /** Whether a JSON body may be gzipped. */
  gzip?: boolean;
  /** Types the handler's result and documents it. It is not checked at run time. */
  response?: z.ZodType;
  /** The media type of a response that is not JSON. */
  produces?: string;
  /** The status of a success: 200 unless set, or 204 when the handler returns nothing. */
  status?: number;
}

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined;

interface Input<Spec extends RouteSpec> {
  actor: Actor;
  project: Spec['permission'] extends ProjectPermission ? Project : null;
  params: Parsed<Spec['params']>;
  query: Parsed<Spec['query']>;
  body: Spec['body'] extends 'stream' ? AsyncIterable<Uint8Array> : Parsed<Spec['body']>;
  request: Request;
}

type Output<Spec extends RouteSpec> =
  Response | (Spec['response'] extends z.ZodType ? z.output<Spec['response']> : void);

type Segments = Record<string, string | string[] | undefined>;

export interface RouteHandler {
  (request: Request, context: { params: Promise<Segments> }): Promise<Response>;
  /** For the OpenAPI document and the test of who may do what. */
  spec: RouteSpec;
}

async function readInput(spec: RouteSpec, request: Request, segments: Segments): Promise<unknown> {
  const { permission, maxBytes = DEFAULT_MAX_BYTES } = spec;
  // A stale token must not fail a health check or a sign-in.
  const actor = permission === 'public' ? NOBODY : await identify(request.headers);
  const project = isProjectPermission(permission) ? await findProject(String(segments.slug)) : null;
  // Before the 404, so that only those who may list projects learn which exist.
  authorize(actor, permission, project);
  if (isProjectPermission(permission) && !project) throw new NotFoundError(`There is no project "${segments.slug}".`);
  return {
    actor,
    project,
    request,
    params: spec.params && validate('path', spec.params, segments),
    query: spec.query && validate('query', spec.query, queryOf(request)),
    body:
      spec.body === 'stream'
        ? streamBody(request, maxBytes)
        : spec.body && validate('request body', spec.body, await readJsonBody(request, maxBytes, spec.gzip ?? false)),
  };
}

function respond(result: unknown, status: number | undefined): Response {
  if (result instanceof Response) return result;
  return result === undefined ? new Response(null, { status: status ?? 204 }) : Response.json(result, { status });
}

/**
 * Makes a route handler that authorises, then validates, then calls `handle`, and answers any error as a problem.
 * `handle` returns the JSON to send, nothing, or a `Response` of its own.
 */
export function route<const Spec extends RouteSpec>(
  spec: Spec,
  handle: (input: Input<Spec>) => Promise<Output<Spec>> | Output<Spec>,
): RouteHandler {
  const handler = async (request: Request, context: { params: Promise<Segments> }): Promise<Response> => {
    try {
      const input = await readInput(spec, request, (await context.params) ?? {});
      const response = respond(await handle(input as Input<Spec>), spec.status);
      if (!response.headers.has('cache-control')) response.headers.set('cache-control', 'no-store');
      return response;
    } catch (error) {
      return problemFor(error);
    }
  };
  return Object.assign(handler, { spec });
}
