/** Counted after decompression. */
export const MAX_REPORT_MB = 64;
export const MAX_REPORT_BYTES = MAX_REPORT_MB * 2 ** 20;
/** In one upload. */
export const MAX_BUILDS = 50_000;
/** Objects and arrays in a JSON file. Each takes many times its size in memory. */
export const MAX_JSON_CONTAINERS = 1_000_000;
/** In one project. */
export const MAX_SERIES = 1000;
export const TOO_LARGE = `The file is larger than ${MAX_REPORT_MB} MB, counted after decompression. Upload the log of the bundling step alone`;
export const TOO_MANY = `An upload holds at most ${MAX_BUILDS.toLocaleString('en')} builds. Split the file`;
export const TOO_INTRICATE = `The JSON holds over ${MAX_JSON_CONTAINERS.toLocaleString('en')} objects and arrays. Split the file`;
