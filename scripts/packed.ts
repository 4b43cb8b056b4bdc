export interface Packed {
  filename: string;
  files: { path: string }[];
}

/** Reads what `npm pack --json` prints: a list up to npm 11, and then an object by package name. */
export function parsePacked(json: string): Packed {
  return Object.values(JSON.parse(json) as Record<string, Packed>)[0];
}
