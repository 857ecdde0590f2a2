import type { ILibrary, IVariant } from './library';
import { allLibraries } from './lookup';

/** A library, or some builds of it, with the names by which code asks for it. */
export interface IProvider extends IVariant {
  readonly library: ILibrary;
}

/** A library's variants, and then what holds for all of its builds. */
export function providersOf(library: ILibrary): IProvider[] {
  return [...(library.variants ?? []), library].map(names => ({
    ...names,
    library
  }));
}

interface IProviderIndex {
  readonly providers: readonly IProvider[];
  readonly byClass: ReadonlyMap<string, IProvider>;
}

const indexes = new WeakMap<readonly ILibrary[], IProviderIndex>();

function currentIndex(): IProviderIndex {
  const libraries = allLibraries();
  let index = indexes.get(libraries);
  if (!index) {
    const providers = libraries.flatMap(providersOf);
    const classes = providers.flatMap(provider =>
      (provider.classes ?? []).map(name => [name, provider] as const)
    );
    // Reversed, so that the company's libraries win here as in every `find`.
    index = { providers, byClass: new Map(classes.reverse()) };
    indexes.set(libraries, index);
  }
  return index;
}

export function allProviders(): readonly IProvider[] {
  return currentIndex().providers;
}

/** The provider that lists exactly this Java package or class. */
export function providerListing(name: string): IProvider | undefined {
  return currentIndex().byClass.get(name);
}
