/** A reply as a store gives it. Anything but bytes would be a miss on every call, so it is the store's failure. */
export function bytesOfReply(reply: Uint8Array | null | undefined, advice: string): Uint8Array | undefined {
  if (reply === null || reply === undefined) return undefined;
  if (ArrayBuffer.isView(reply)) return reply;
  throw new Error(`The client's reply is not bytes: ${advice}`);
}
