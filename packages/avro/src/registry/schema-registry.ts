import { type ClientOptions, ConfigError, parseSettings } from '@scallion/core';
import { LRUCache } from 'lru-cache';
import { type Answer, contextOf, LATEST, MAX_INT, type Reference } from './answer.js';
import { Memo } from './memo.js';
import { followReferences, identityOf, keyOf } from './references.js';
import { NO_SUCH_SUBJECT, NO_SUCH_VERSION, RegistryApi } from './registry-api.js';
import { ownCopy, SchemaRegistryError } from './schema-registry-error.js';
import { type SchemaRegistrySettings, Settings } from './settings.js';

export { SchemaRegistryError, type SchemaRegistrySettings };

/** A schema of the registry, with all that is needed to use it. It is shared, so do not change it. */
export interface RegisteredSchema {
  readonly id: number;
  /** The parsed JSON. An integer that a long can hold and a number cannot is a bigint. */
  readonly schema: unknown;
  /** The parsed schemas that it refers to, directly or not: each once, and after those that it refers to. */
  readonly references: readonly unknown[];
}

/** Looks up Avro schemas. A schema is the same object for as long as it is remembered. */
export interface SchemaRegistry {
  /** Looks in the context of `subject`, such as `:.eu:orders` or just `:.eu:`. Each context counts its ids by itself. */
  byId(id: number, subject: string | undefined): Promise<RegisteredSchema>;
  /** Looks in the default context. */
  byId(id: number): Promise<RegisteredSchema>;
  /** `version` defaults to `'latest'`. */
  bySubject(subject: string, version?: number | 'latest'): Promise<RegisteredSchema>;
  /** Lets requests finish, then closes the connections. */
  close(): Promise<void>;
}

/**
 * A client for a Confluent schema registry. It fetches a schema once however many calls wait, and remembers no failure.
 *
 * A caller that aborts or times out fails alone. `maxResponseBytes` defaults to 8 MiB. It reads only Avro schemas, and
 * none by GUID.
 *
 * It asks `GET /schemas/ids/{id}` and `GET /subjects/{subject}/versions/{version}`, and accepts
 * `application/vnd.schemaregistry.v1+json`. A reference is looked for in its schema's context, and asked for again with
 * `deleted=true` if it is not found. Of two versions of one named type, the first is used.
 *
 * @example
 * avro({ registry: schemaRegistry({ baseUrl, auth: { username, password }, stack: standard() }) });
 */
export function schemaRegistry<Layers = Record<never, never>>(
  settings: SchemaRegistrySettings<Layers>,
): SchemaRegistry {
  const { latestTtl, maxSchemas, maxReferences, maxReferenceDepth, ...options } = parseSettings(
    'schemaRegistry()',
    Settings,
    settings,
  );
  const api = new RegistryApi(options as ClientOptions);
  const schemas = new Memo<string, RegisteredSchema>(maxSchemas);
  const numbered = new Memo<string, Answer>(maxSchemas);
  const latest = new Memo<string, Answer>(maxSchemas, latestTtl);
  /** Where subjects were found: the registry looks in every context for one that the default context lacks. */
  const contexts = new LRUCache<string, string>({ maxSize: maxSchemas, sizeCalculation: () => 1 });
  const memoFor = (version: number): Memo<string, Answer> => (version === LATEST ? latest : numbered);

  function fetchVersion(subject: string, version: number): Promise<Answer> {
    return memoFor(version).get(keyOf({ subject, version }), () => api.byVersion(subject, version));
  }

  async function fetchReference({ subject, version }: Reference): Promise<Answer> {
    try {
      return await fetchVersion(subject, version);
    } catch (error) {
      // Data outlives its schema: a soft-deleted one is still served by id, but what it refers to only on request.
      const code = error instanceof SchemaRegistryError ? error.errorCode : undefined;
      if (code !== NO_SUCH_SUBJECT && code !== NO_SUCH_VERSION) throw error;
      return api.byVersion(subject, version, { deleted: true });
    }
  }

  async function complete(answer: Answer): Promise<RegisteredSchema> {
    const followed: Reference[] = [];
    const follow = (reference: Reference): Promise<Answer> => {
      followed.push(reference);
      return fetchReference(reference);
    };
    try {
      const references = await followReferences(answer, follow, { maxReferences, maxReferenceDepth });
      return Object.freeze({ id: answer.id, schema: answer.schema, references: Object.freeze(references) });
    } catch (error) {
      // Any of these answers may be the one at fault.
      for (const reference of followed) memoFor(reference.version).forget(keyOf(reference));
      throw error;
    }
  }

  async function fetchSubject(subject: string, version: number): Promise<RegisteredSchema> {
    const answer = await fetchVersion(subject, version);
    contexts.set(subject, answer.context);
    try {
      return await schemas.get(identityOf(answer), () => complete(answer));
    } catch (error) {
      memoFor(version).forget(keyOf({ subject, version }));
      throw error;
    }
  }

  return Object.freeze({
    async byId(id: number, subject?: string): Promise<RegisteredSchema> {
      if (!isInt(id, 0)) throw new ConfigError(`A schema's id must be an integer from 0 to ${MAX_INT}`);
      // `ids.map(registry.byId)` passes an index.
      const context = typeof subject === 'string' ? (contexts.get(subject) ?? contextOf(subject)) : '';
      try {
        return await schemas.get(identityOf({ context, id }), async () => complete(await api.byId(id, context)));
      } catch (error) {
        throw ownCopy(error);
      }
    },

    async bySubject(subject: string, version: number | 'latest' = 'latest'): Promise<RegisteredSchema> {
      if (typeof subject !== 'string' || subject === '') throw new ConfigError('A subject must be a non-empty string');
      if (version !== 'latest' && !isInt(version, 1)) {
        throw new ConfigError(`A subject's version must be 'latest' or an integer from 1 to ${MAX_INT}`);
      }
      try {
        return await fetchSubject(subject, version === 'latest' ? LATEST : version);
      } catch (error) {
        throw ownCopy(error);
      }
    },

    close: () => api.close(),
  });
}

function isInt(value: number, least: number): boolean {
  return Number.isInteger(value) && value >= least && value <= MAX_INT;
}
