// The OpenAPI document, from the zod schemas that the routes validate with.
import { z } from 'zod';
import { PROBLEM_TYPE } from '@/lib/auth/problem';
import manifest from '@/package.json';
import { listOperations, type Operation } from './routes';

type JsonSchema = z.core.JSONSchema.BaseSchema;

const problemSchema = z.looseObject({ title: z.string(), status: z.int(), detail: z.string().describe('The cause') });

function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      if (zodSchema._zod.def.type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
      // Bounds that every integer has, patterns that repeat a format, and a promise never to add a key.
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (io === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });
  return rest;
}

function parametersOf({ path, spec }: Operation): object[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const { properties = {}, required = [] } = spec.query ? jsonSchemaOf(spec.query, 'input') : ({} as JsonSchema);
  const inQuery = Object.entries(properties).map(([name, property]) => {
    const { description, ...schema } = property as JsonSchema;
    return { name, in: 'query', required: required.includes(name), description, schema };
  });
  return [...inPath, ...inQuery];
}

function describe(operation: Operation): object {
  const { method, path, spec } = operation;
  const { body, response, produces } = spec;
  const json = (schema: z.ZodType, io: 'input' | 'output'): object => ({
    'application/json': { schema: jsonSchemaOf(schema, io) },
  });
  const answer = (response || produces) && {
    ...(response && json(response, 'output')),
    ...(produces && { [produces]: {} }),
  };
  const words = path.match(/[a-z]+/gi)!.filter((word) => !/^(?:api|v)$/.test(word));
  return {
    operationId: method + words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join(''),
    summary: spec.summary,
    'x-permission': spec.permission,
    security: spec.permission === 'public' ? [] : undefined,
    parameters: parametersOf(operation),
    requestBody: body && {
      required: body === 'stream' || !body.safeParse(undefined).success,
      content: body === 'stream' ? { 'application/octet-stream': {} } : json(body, 'input'),
    },
    responses: {
      [spec.status ?? (answer ? 200 : 204)]: { description: 'Success', content: answer },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export async function openApiDocument(): Promise<string> {
  const paths: Record<string, Record<string, object>> = {};
  for (const operation of await listOperations())
    (paths[operation.path] ??= {})[operation.method] = describe(operation);
  const document = {
    openapi: '3.1.0',
    info: { title: 'Shimboard', version: manifest.version, description: manifest.description },
    security: [{ token: [] }, {}],
    paths,
    components: {
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer', description: "A project's API token. Needed once sign-in is on." },
      },
      responses: {
        Problem: {
          description: 'An error',
          content: { [PROBLEM_TYPE]: { schema: jsonSchemaOf(problemSchema, 'output') } },
        },
      },
    },
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
