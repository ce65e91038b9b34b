/** The released commits, oldest first. */
export const releases = ['9bcdf60', '43144b1'];

/** The releases among some arguments of the command line, or all if none is named. */
export function releasesNamedIn(words) {
  const named = releases.filter((release) => words.includes(release));
  return named.length ? named : releases;
}
