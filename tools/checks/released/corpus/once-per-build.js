/** Keeps what `make` gives for each build, since a program makes its hubs and traits once. */
export function oncePerBuild(make) {
  const made = new Map();
  return (build) => {
    if (!made.has(build)) made.set(build, make(build));
    return made.get(build);
  };
}
