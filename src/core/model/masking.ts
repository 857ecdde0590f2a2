import { redact } from './spec/secrets';
import type { ITrans } from './translator';

/**
 * A translator that masks the secrets in every value that it fills in. All
 * wording goes through one, so a message may name any item or URI as it is.
 */
export function masking<T extends ITrans>(inner: T): T {
  const overrides: ITrans = {
    __: (text, ...values) => inner.__(text, ...values.map(masked)),
    _n: (one, many, count, ...values) =>
      inner._n(one, many, count, ...values.map(masked))
  };
  return Object.assign(Object.create(inner) as T, overrides);
}

function masked(value: unknown): string {
  return redact(String(value));
}
