// form-data-encoder is not used here because it writes Bun's files and jsdom's as "[object Blob]".

import { encodeUtf8 } from './bytes.js';
import { isBlob, kindOf } from './kinds.js';

/** A piece of a body whose content is known beforehand. */
export type Part = Uint8Array | Blob;

const LINE_END = /\r\n?|\n/g;

/** A form as RFC 7578 has it. Its files are not read. */
export function toMultipart(form: FormData): { boundary: string; parts: Part[] } {
  const random = Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(16).padStart(8, '0'));
  const boundary = `scallion-${random.join('')}`;
  const parts: Part[] = [];
  let text = '';
  for (const [name, value] of form) {
    text += `--${boundary}\r\nContent-Disposition: form-data; name="${escapeName(name)}"`;
    if (isBlob(value)) {
      const type = value.type.replace(LINE_END, '') || 'application/octet-stream';
      parts.push(
        encodeUtf8(`${text}; filename="${escapeName(nameOf(value))}"\r\nContent-Type: ${type}\r\n\r\n`),
        value,
      );
      text = '\r\n';
    } else {
      text += `\r\n\r\n${String(value).replace(LINE_END, '\r\n')}\r\n`;
    }
  }
  parts.push(encodeUtf8(`${text}--${boundary}--\r\n\r\n`));
  return { boundary, parts };
}

/** It is `undefined` where a file does not know its size, as a pipe does not. */
export function lengthOf(parts: readonly Part[]): number | undefined {
  const length = parts.reduce((sum, part) => sum + (isBlob(part) ? part.size : part.length), 0);
  return Number.isFinite(length) ? length : undefined;
}

function nameOf(file: Blob & { name?: string }): string {
  return kindOf(file) === 'File' ? (file.name ?? 'blob') : file.name || 'blob';
}

function escapeName(name: string): string {
  return String(name).replace(/[\r\n"]/g, encodeURIComponent);
}
