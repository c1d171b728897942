/** `subject` says where the value was given. */
export function mismatch(subject: string, wanted: string, value: unknown): TypeError {
  const isPlain = ['number', 'bigint', 'boolean', 'undefined'].includes(typeof value) || value === null;
  const found = isPlain ? String(value) : `${typeof value === 'object' ? 'an' : 'a'} ${typeof value}`;
  return new TypeError(`${subject} must be ${wanted}, not ${found}`);
}
