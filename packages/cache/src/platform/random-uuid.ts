/** A version 4 UUID. Insecure origins, and older releases of jsdom, have no `randomUUID`. */
export function randomUuid(): string {
  if (crypto.randomUUID) return crypto.randomUUID();
  const random = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, at: number) => {
    const byte = random[at] as number;
    return (place === 'x' ? byte & 15 : (byte & 3) | 8).toString(16);
  });
}
