import {
  BUILT_IN_LIBRARIES,
  BUILT_IN_MODULES
} from '../../../platform/catalogue/built-in';

/** A built-in jar whose packages are known, so that the linker can fetch it on demand. */
export type IKnownModule = (typeof BUILT_IN_MODULES)[number];

function modulesOf(dimension: 'spark' | 'scala'): IKnownModule[] {
  return BUILT_IN_LIBRARIES.filter(
    each => each.dimension === dimension
  ).flatMap(({ modules = [] }) => modules);
}

/** Every cluster has these two sets. */
export const SPARK_MODULES = modulesOf('spark');
export const SCALA_MODULES = modulesOf('scala');

/** These count only where the cluster's list of jars names them. */
export const OTHER_MODULES = BUILT_IN_MODULES.filter(
  module =>
    module.packages.length > 0 &&
    !SPARK_MODULES.includes(module) &&
    !SCALA_MODULES.includes(module)
);
