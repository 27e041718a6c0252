import { ConfigError, reasonOf } from '../errors/errors.js';

interface Emitter {
  on(event: string, listener: (value: never) => void): unknown;
}

interface Source extends Emitter {
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  destroy?(): void;
}

/** A form of the `form-data` package: a stream of Node's oldest kind, which cannot be iterated. */
export interface PackageForm extends Emitter {
  readonly _streams: readonly unknown[];
  readonly _released?: boolean;
  readonly error?: unknown;
  getBoundary(): string;
  getBuffer(): Uint8Array;
  getLengthSync(): number;
  hasKnownLength?(): boolean;
  pause(): void;
  resume(): void;
}

const streams = new WeakMap<PackageForm, FormStream>();

export function isPackageForm(body: unknown): body is PackageForm {
  const form = body as Partial<PackageForm> | null | undefined;
  return typeof form?.getBoundary === 'function' && Array.isArray(form._streams);
}

/** Makes a form an ordinary body, and describes it in `headers`: bytes where it holds no stream, else a stream. */
export function unpackForm(
  form: PackageForm,
  headers?: { set(name: string, value: string): unknown },
): Uint8Array | FormStream {
  if (form.error) throw new ConfigError(`The form is faulty: ${reasonOf(form.error)}`, { cause: form.error });
  if (form._released) {
    throw new ConfigError('This form has been sent already. To send it again, pass a function that makes it afresh');
  }
  headers?.set('content-type', `multipart/form-data; boundary=${form.getBoundary()}`);
  // Each field is a header, a value and a footer.
  const values = form._streams.filter((_part, index) => index % 3 === 1);
  if (values.some((value) => typeof value === 'boolean')) {
    throw new ConfigError('A form of the form-data package cannot hold a boolean. Append it as text');
  }
  const sources = values.flatMap((value) => (value as { source?: Source }).source ?? []);
  if (values.every((value) => typeof value === 'string' || ArrayBuffer.isView(value))) return form.getBuffer();
  if (form.hasKnownLength?.() && sources.length > 0) headers?.set('content-length', String(form.getLengthSync()));
  const stream = streams.get(form) ?? new FormStream(form, sources);
  streams.set(form, stream);
  return stream;
}

/** Reads a form once. Left to itself, a form waits for ever on a source that has ended or been closed. */
export class FormStream implements AsyncIterable<Uint8Array | string> {
  readonly form: PackageForm;
  /** The boundary to write, where the headers were made for another form. */
  boundary: string;
  readonly #sources: readonly Source[];

  constructor(form: PackageForm, sources: readonly Source[]) {
    this.form = form;
    this.boundary = form.getBoundary();
    this.#sources = sources;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array | string> {
    const { form } = this;
    const pieces: (Uint8Array | string)[] = [];
    let failure: unknown;
    let isOver = false;
    let wake = (): void => {};
    const fail = (error: unknown): void => {
      failure ??= error ?? new Error('a stream in the form failed');
      wake();
    };
    form.on('data', (piece: Uint8Array | string) => {
      pieces.push(typeof piece === 'string' ? piece.replace(form.getBoundary(), () => this.boundary) : piece);
      // No reading ahead: a source may write over a piece once it has been taken.
      form.pause();
      wake();
    });
    form.on('end', () => {
      isOver = true;
      wake();
    });
    form.on('error', fail);
    for (const source of this.#sources) {
      if (source.readableEnded || source.destroyed)
        fail(source.errored ?? new Error('a stream in the form is used up'));
      source.on('error', fail);
      source.on('close', () => source.readableEnded === false && fail(new Error('a stream in the form was closed')));
    }
    try {
      for (;;) {
        if (failure !== undefined) throw failure;
        const piece = pieces.shift();
        if (piece !== undefined) yield piece;
        else if (isOver) return;
        else {
          await new Promise<void>((resolve) => {
            wake = resolve;
            form.resume();
          });
        }
      }
    } finally {
      this.destroy();
    }
  }

  /** Closes the form's files. */
  destroy(): void {
    for (const source of this.#sources) if (!source.readableEnded) source.destroy?.();
  }
}
