/** Text as one word of a POSIX shell. */
export function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command that writes these bytes, given as Latin-1. It is printable ASCII on one line, whatever they are. */
export function printBytes(bytes: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `printf ${quote(bytes.replace(/^-|[^ -~]|[%\\]/g, (byte) => (byte === '\n' ? '\\n' : octal(byte))))}`;
}

/** A header as one word. Its characters are bytes on the wire, and not UTF-8. */
export function quoteHeader(line: string): string {
  return /^[ -~]*$/.test(line) ? quote(line) : `"$(${printBytes(line)})"`;
}
