let decoder: { decode(bytes: Uint8Array): string } | undefined;

export function textFrom(line: Uint8Array, start: number): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  return decoder.decode(line.subarray(start));
}

export function latin1Until(line: Uint8Array, end: number): string {
  let text = '';
  for (let index = 0; index < end; index++) text += String.fromCharCode(line[index] as number);
  return text;
}

export function utf8AsLatin1(text: string): string {
  const bytes = new TextEncoder().encode(text);
  return latin1Until(bytes, bytes.length);
}
