/** The platform's own class, which on the web reads every encoding as the standard says. */
export function decoderClassFor(_encoding: string): typeof TextDecoder {
  return TextDecoder;
}
