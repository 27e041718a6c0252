import { DecodeError } from '../errors/errors.js';
import { textDecoderClass } from './bytes.js';

/** What Node 20 misreads or lacks. Node 24 still has `big5`, `euc-jp`, `euc-kr` and `shift_jis` wrong. */
const MISREAD =
  /^(?:big5|euc-..|shift_jis|iso-2022-jp|ibm866|koi8-u|iso-8859-16|windows-(?:874|125[35])|x-user-defined)$/;
/** What Node makes of the characters that it lacks: controls, and those for private use. */
const MISREADING = /[\x80-\x9f\ue000-\uf8ff]/;

type DecoderClass = typeof TextDecoder;

let library: DecoderClass | undefined;

/** The class that reads an encoding as the standard says. Where the platform's own is right, that is all it takes. */
export function decoderClassFor(encoding: string): DecoderClass {
  if (!MISREAD.test(encoding)) return textDecoderClass();
  library ??= load();
  return library;
}

/** Not `import()`, since `text()` is synchronous. */
function load(): DecoderClass {
  try {
    // The form that a bundler can follow.
    return require('@exodus/bytes/encoding.js').TextDecoder;
  } catch {}
  try {
    // Jest's `require` and `createRequire` refuse an ES module, so this takes Node's own.
    const host: typeof process = process.getBuiltinModule('node:vm').runInThisContext('process');
    const { createRequire } = host.getBuiltinModule('node:module');
    return createRequire(import.meta.url ?? __filename)('@exodus/bytes/encoding.js').TextDecoder;
  } catch (cause) {
    return class extends textDecoderClass() {
      override decode(...input: Parameters<InstanceType<DecoderClass>['decode']>): string {
        const text = super.decode(...input);
        if (!MISREADING.test(text)) return text;
        throw new DecodeError(`This ${this.encoding} text needs the package @exodus/bytes, which is missing`, {
          cause,
        });
      }
    };
  }
}
