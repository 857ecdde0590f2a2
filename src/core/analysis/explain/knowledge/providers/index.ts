import { ANALYTICS } from './analytics';
import { CLOUDS } from './clouds';
import { DATABASES } from './databases';
import { FORMATS } from './formats';
import type { IProvider } from './provider';

export const PROVIDERS: readonly IProvider[] = [
  ...FORMATS,
  ...CLOUDS,
  ...DATABASES,
  ...ANALYTICS
];

/** The library whose Python code is among the files of a traceback. */
export function wrapperIn(files: readonly string[]): IProvider | undefined {
  return PROVIDERS.find(({ python }) =>
    python?.some(module =>
      files.some(file => file.includes(`/${module.replaceAll('.', '/')}/`))
    )
  );
}
