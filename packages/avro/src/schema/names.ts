// Writers leave names unchecked, and Confluent's registry serves them so. avsc refuses them, so it gets stand-ins.

const PLAIN = /^[A-Za-z_]\w*$/;
const STAND_IN = /_0x((?:[\da-f]{4})*)_/g;

/** A field's name or a symbol that avsc takes. It also mistakes `constructor` and its like for duplicates. */
export function standInFor(name: string): string {
  if (PLAIN.test(name) && !name.includes('_0x') && !(name in Object.prototype)) return name;
  return `_0x${Buffer.from(name, 'utf16le').toString('hex')}_`;
}

/** The same for a type's name or a namespace, whose dots have a meaning. */
export function dottedStandInFor(name: string): string {
  return name.replace(/[^.]+|(?<=\.)(?=\.|$)/g, standInFor);
}

/** Puts the writer's own names back, in a name or a message. */
export function restoreNames(text: string): string {
  return text.replace(STAND_IN, (_standIn, hex: string) => Buffer.from(hex, 'hex').toString('utf16le'));
}
