// Class files write `java/util/Map$Entry`, and people `java.util.Map$Entry`.

export function dotted(name: string): string {
  return name.replaceAll('/', '.');
}

export function slashed(name: string): string {
  return name.replaceAll('.', '/');
}

export function packageOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}

export function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

export function qualify(folder: string, simpleName: string): string {
  return folder ? `${folder}/${simpleName}` : simpleName;
}
