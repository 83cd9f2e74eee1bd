/**
 * The `@x` scope on the registries is not ours, so a tarball must not make a package manager look
 * there. Each of them may fetch a dependency or a peer, and npm even an optional peer. None fetches
 * a name that is only in `peerDependenciesMeta`, and each links it if the project has installed it.
 */
function beforePacking({ devDependencies: _, ...manifest }) {
  for (const field of ["dependencies", "peerDependencies"]) {
    for (const name of Object.keys(manifest[field] ?? {})) {
      if (!name.startsWith("@x/")) continue;
      delete manifest[field][name];
      manifest.peerDependenciesMeta = {
        ...manifest.peerDependenciesMeta,
        [name]: { optional: true },
      };
    }
  }
  return manifest;
}

module.exports = { hooks: { beforePacking } };
