const PACKAGE = /^(?:@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*(?=\/|$)/i;
const MARKER = 'node_modules/';

/** The package that an import names. Null for a path, or an alias that no package could be called. */
export function importedPackage(specifier: string): string | null {
  const name = PACKAGE.exec(specifier)?.[0];
  return name && name.length <= 214 ? name : null;
}

/** The innermost package that holds a file, whose path has forward slashes. */
export function holdingPackage(path: string): { name: string; folder: string } | null {
  const marker = `/${path}`.lastIndexOf(`/${MARKER}`);
  const name = marker === -1 ? null : importedPackage(path.slice(marker + MARKER.length));
  return name === null ? null : { name, folder: path.slice(0, marker + MARKER.length) + name };
}
