import type { ICoordinate } from '../../model';
import type { IFirstUse, IProvided } from './library';
import { findLibrary, inScope } from './lookup';
import { providersOf } from './providers';

/** The first use of a build: that of its variant, or else that of its library. */
export function findFirstUse(coordinate: ICoordinate): IFirstUse | undefined {
  const library = findLibrary(coordinate);
  return (library ? providersOf(library) : [])
    .filter(provider => inScope(coordinate, provider))
    .map(firstUseIn)
    .find(Boolean);
}

export function firstUseIn({
  firstUse,
  jdbc
}: IProvided): IFirstUse | undefined {
  if (firstUse || !jdbc?.address) {
    return firstUse;
  }
  // Java finds no driver by its URL alone if the jar came with the session.
  const { driver, protocol, address } = jdbc;
  const url = `jdbc:${protocol}:${address}`;
  const options = { driver, url, dbtable: '<table>' };
  return { read: { format: 'jdbc', options } };
}
