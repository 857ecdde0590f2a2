import type { IResolveRequest } from './resolution';
import { compareIvyVersions } from './version-order';

/** The Ivy that a Spark ships, and the Java that runs it. */
export interface IEdition {
  /** 2.4 up to Spark 3.1; 2.5.1 stands for 2.5.0 too; 2.5.3 from Spark 4. */
  readonly ivy: '2.4' | '2.5.1' | '2.5.3';
  readonly java: number;
}

export function editionOf({ spark = '3.5', java }: IResolveRequest): IEdition {
  const release = /^\d+(\.\d+)?/.exec(spark)?.[0] ?? '3.5';
  const atLeast = (version: string) =>
    compareIvyVersions(release, version) >= 0;
  return {
    ivy: atLeast('4') ? '2.5.3' : atLeast('3.2') ? '2.5.1' : '2.4',
    java: java ?? (atLeast('3.5') ? 17 : 8)
  };
}
