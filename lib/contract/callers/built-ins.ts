// Members that JavaScript or React gives a value, so that no shim has to.

const OF_ANY_VALUE = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  ...['call', 'apply', 'bind', 'length', 'then', 'catch', 'finally'],
  ...['__esModule', 'displayName', 'propTypes', 'defaultProps'],
]);
// A list, not the prototypes: the answer must not depend on the version of Node.
const OF_DATA = new Set(
  `at charAt charCodeAt concat endsWith every filter find findIndex flat flatMap forEach includes indexOf join
   lastIndexOf localeCompare map match padEnd padStart reduce repeat replace replaceAll slice some split startsWith
   substr substring toFixed toLowerCase toUpperCase trim trimEnd trimStart`.split(/\s+/),
);
const NAME_OF_DATA = /^[A-Z\d_]+$|(?:Path|Dir|Directory|Url|URL|Version|Id)$/;

/** How much of `path` is the package's own. */
export function ownLength(path: string[]): number {
  const index = path.findIndex((name, at) => {
    if (at === 0) return name === '__esModule';
    // `Config.API_URL.replace` is a string's method, while `StackActions.replace` is the package's.
    const parent = path[at - 1]!;
    return (
      OF_ANY_VALUE.has(name) || (OF_DATA.has(name) && parent !== 'prototype' && (at > 1 || NAME_OF_DATA.test(parent)))
    );
  });
  return index === -1 ? path.length : index;
}
