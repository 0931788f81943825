const LIMIT = 100;

/** Intl's objects take far longer to build than to use. The cache is bounded, as keys may come from a request. */
export function remember<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (!cache.has(key)) {
    if (cache.size >= LIMIT) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key) as T;
}
