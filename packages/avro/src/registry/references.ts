import { type Answer, CONTEXT, type Reference } from './answer.js';
import { describeVersion } from './registry-api.js';
import { SchemaRegistryError } from './schema-registry-error.js';

export interface ReferenceLimits {
  readonly maxReferences: number;
  readonly maxReferenceDepth: number;
}

/** The schemas that `root` needs, each once and after those that it needs in turn. */
export async function followReferences(
  root: Answer,
  fetch: (reference: Reference) => Promise<Answer>,
  { maxReferences, maxReferenceDepth }: ReferenceLimits,
): Promise<unknown[]> {
  const fetched = new Map<string, Promise<Answer>>();
  const names = new Set<string>();
  const schemas = new Map<string, unknown>();

  function refuse(what: string): never {
    throw new SchemaRegistryError(`Cannot use schema ${root.id} of the schema registry: ${what}`);
  }

  function fetchOnce(reference: Reference): Promise<Answer> {
    const answer = fetched.get(keyOf(reference)) ?? fetch(reference);
    fetched.set(keyOf(reference), answer);
    return answer;
  }

  async function visit(parent: Answer, path: readonly string[]): Promise<void> {
    if (parent.references.length === 0) return;
    if (path.length > maxReferenceDepth) refuse(`its references nest past maxReferenceDepth, ${maxReferenceDepth}`);
    const references = parent.references.map((reference) => inContextOf(parent, reference));
    if (new Set([...fetched.keys(), ...references.map(keyOf)]).size > maxReferences) {
      refuse(`it has more references than maxReferences, ${maxReferences}`);
    }
    // Siblings are fetched together but visited in order, so that the result does not depend on timing.
    await Promise.all(references.map(fetchOnce));
    for (const reference of references) {
      const answer = await fetchOnce(reference);
      const identity = identityOf(answer);
      if (path.includes(identity)) {
        refuse(`its references go in a circle, back to ${describeVersion(reference.subject, reference.version)}`);
      }
      // A type can be defined once. Where two versions of it are reached, Confluent's clients also take the first.
      if (names.has(reference.name)) continue;
      names.add(reference.name);
      if (schemas.has(identity)) continue;
      await visit(answer, [...path, identity]);
      schemas.set(identity, answer.schema);
    }
  }

  await visit(root, [identityOf(root)]);
  return [...schemas.values()];
}

export function keyOf({ subject, version }: Pick<Reference, 'subject' | 'version'>): string {
  return `${version} ${subject}`;
}

export function identityOf({ context, id }: Pick<Answer, 'context' | 'id'>): string {
  return context + id;
}

function inContextOf(parent: Answer, reference: Reference): Reference {
  if (CONTEXT.test(reference.subject)) return reference;
  return { ...reference, subject: parent.context + reference.subject };
}
