declare module 'node-gyp-build' {
  const nodeGypBuild: {
    /** The path of the best binary under `packageRoot`. Throws if there is none. */
    resolve(packageRoot: string): string;
  };
  export = nodeGypBuild;
}
