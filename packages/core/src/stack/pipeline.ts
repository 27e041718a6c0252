import { ConfigError } from '../errors/errors.js';
import { whenEmptyOf } from '../errors/lazy-schema.js';
import { parseSettings } from '../errors/parse-settings.js';
import { HeaderMap } from '../message/headers.js';
import { isPlainObject, isThenable } from '../message/kinds.js';
import { type Decoder, decoderOf } from './codec.js';
import { defineMiddleware, type Layer, type LayerDefinition } from './layer.js';
import { definedOnly } from './option-table.js';
import { isKnownAs, mustWrap } from './order.js';
import { innermostRedirects, redirects } from './redirects.js';
import { createStack, type Stack } from './stack.js';

const TAKES_STREAMS = Symbol.for('scallion.takesStreams');

/** Makes a layer that gets bodies as streams though the caller asked for none, and decides which to buffer. */
export function takingStreams(definition: LayerDefinition<string, undefined, undefined>): Layer {
  return Object.freeze({ ...defineMiddleware(definition), [TAKES_STREAMS]: true });
}

/** A layer with the options that it was given, and what its schema made of them. */
export interface Step {
  readonly layer: Layer;
  readonly given: unknown;
  readonly options: never;
  readonly isSkipped: boolean;
}

/** A stack made ready to run, so that a call without layer options has nothing to work out. */
export class Pipeline {
  /** The layers that run, outermost first. */
  readonly steps: readonly Step[];
  readonly starters: readonly Step[];
  readonly finishers: readonly Step[];
  /** Innermost first, as the response meets them. */
  readonly decoders: readonly (readonly [Decoder, never])[];
  readonly takesStreams: boolean;
  readonly #accept: string;
  readonly #all: readonly Step[];

  private constructor(all: readonly Step[]) {
    this.#all = all;
    this.steps = all.filter((step) => !step.isSkipped);
    this.starters = this.steps.filter((step) => step.layer.onCall !== undefined);
    this.finishers = this.steps.filter((step) => step.layer.onAnswer !== undefined);
    this.takesStreams = this.steps.some((step) => TAKES_STREAMS in step.layer);
    const decoders: [Decoder, never][] = [];
    for (const { layer, options } of this.steps) {
      const decoder = decoderOf(layer);
      if (decoder !== undefined) decoders.push([decoder, options]);
    }
    this.#accept = [...new Set(decoders.flatMap(([decoder]) => decoder.accept))].join(', ');
    this.decoders = decoders.reverse();
  }

  /** Layers that `earlier` has under the same name keep the options they were given. */
  static of(stack: Stack, earlier?: Pipeline): Pipeline {
    const earlierSteps = earlier === undefined ? [] : earlier.#all;
    return new Pipeline(
      withRedirects(stack).map((layer) => {
        const kept = earlierSteps.find((step) => step.layer.name === layer.name);
        if (kept?.layer === layer) return kept;
        const step: Step = { layer, given: undefined, options: defaultOptions(layer), isSkipped: false };
        const configured = kept?.given === undefined ? step : configure(step, kept.given);
        return { ...configured, isSkipped: kept?.isSkipped ?? false };
      }),
    );
  }

  /** The options that layers were given, by name. */
  get given(): Record<string, unknown> {
    const configured = this.#all.filter((step) => step.isSkipped || step.given !== undefined);
    return Object.fromEntries(configured.map(({ layer, given, isSkipped }) => [layer.name, !isSkipped && given]));
  }

  /** A copy of `headers` that asks for what the codecs can read, unless it has an `accept` of its own. */
  withAccept(headers: HeaderMap): HeaderMap {
    const copy = new HeaderMap(headers);
    if (this.#accept !== '' && !copy.has('accept')) copy.set('accept', this.#accept);
    return copy;
  }

  has(name: string): boolean {
    return this.#all.some((step) => step.layer.name === name);
  }

  with(name: string, given: unknown): Pipeline {
    return new Pipeline(this.#all.map((step) => (step.layer.name === name ? configure(step, given) : step)));
  }
}

function configure(step: Step, given: unknown): Step {
  if (typeof given === 'boolean') return { ...step, isSkipped: !given };
  const { layer } = step;
  if (layer.options === undefined) throw new ConfigError(`The layer "${layer.name}" takes no options, only \`false\``);
  const merged = isPlainObject(step.given) && isPlainObject(given) ? { ...step.given, ...definedOnly(given) } : given;
  const options = parseSettings(`the option \`${layer.name}\``, layer.options, merged) as never;
  return { layer, given: merged, options, isSkipped: false };
}

function defaultOptions({ options }: Layer): never {
  if (options === undefined) return undefined as never;
  const whenEmpty = whenEmptyOf(options);
  if (whenEmpty !== undefined) return whenEmpty() as never;
  for (const nothing of [undefined, {}]) {
    const result = options['~standard'].validate(nothing);
    if (isThenable(result)) result.then(undefined, () => {});
    else if (!result.issues) return result.value as never;
  }
  return undefined as never;
}

/** Adds `redirects` as far inside as the layers' rules allow. */
function withRedirects({ layers }: Stack): readonly Layer[] {
  if (layers.some((layer) => isKnownAs(layer, 'redirects'))) return layers;
  const index = layers.findIndex((layer) => mustWrap(innermostRedirects, layer));
  return index === -1
    ? [...layers, innermostRedirects]
    : createStack(...layers.toSpliced(index, 0, redirects())).layers;
}
