/** A Maven module, whatever its version. */
export interface IModule {
  readonly group: string;
  readonly artifact: string;
}

/** One release of a module: all that `spark.jars.packages` can name. */
export interface ICoordinate extends IModule {
  readonly version: string;
}

/**
 * Splits `group:artifact:version`, or gives null for any other shape. Like
 * Spark, it takes `/` for `:`.
 */
export function parseCoordinate(text: string): ICoordinate | null {
  const [group, artifact, version, ...rest] = text.split(/[:/]/);
  return group && artifact && version && rest.length === 0
    ? { group, artifact, version }
    : null;
}

export function formatCoordinate(coordinate: ICoordinate): string {
  return `${formatModule(coordinate)}:${coordinate.version}`;
}

export function formatModule(module: IModule): string {
  return `${module.group}:${module.artifact}`;
}
