type Value = string | Blob;
export type Field = [name: string, value: Value];

/** A `FormData` of these fields. The platform's own would turn a file of another make into "[object Blob]". */
export function toFormData(fields: readonly Field[]): FormData {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  const isIntact = Array.from(form.values()).every((value, index) => typeof value === typeof fields[index]?.[1]);
  return isIntact ? form : (new MixedForm(fields) as unknown as FormData);
}

/** Has the methods of `FormData`, and keeps files as they are given. */
class MixedForm {
  #fields: Field[];

  constructor(fields: readonly Field[]) {
    this.#fields = [...fields];
  }

  get [Symbol.toStringTag](): string {
    return 'FormData';
  }

  append(name: string, value: Value, filename?: string): void {
    const own = new FormData();
    if (filename === undefined) own.append(name, value);
    else own.append(name, value, filename);
    const made = own.get(name) as Value;
    this.#fields.push([name, typeof made === 'string' && typeof (value as Blob)?.size === 'number' ? value : made]);
  }

  set(name: string, value: Value, filename?: string): void {
    const place = this.#fields.findIndex(([key]) => key === name);
    this.delete(name);
    this.append(name, value, filename);
    if (place !== -1) this.#fields.splice(place, 0, this.#fields.pop() as Field);
  }

  delete(name: string): void {
    this.#fields = this.#fields.filter(([key]) => key !== name);
  }

  get(name: string): Value | null {
    return this.getAll(name)[0] ?? null;
  }

  getAll(name: string): Value[] {
    return this.#fields.filter(([key]) => key === name).map(([, value]) => value);
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  forEach(callback: (value: Value, name: string, form: this) => void): void {
    for (const [name, value] of this) callback(value, name, this);
  }

  keys(): Iterator<string> {
    return this.#fields.map(([name]) => name).values();
  }

  values(): Iterator<Value> {
    return this.#fields.map(([, value]) => value).values();
  }

  entries(): Iterator<Field> {
    return this.#fields.map((field): Field => [...field]).values();
  }

  [Symbol.iterator](): Iterator<Field> {
    return this.entries();
  }
}
