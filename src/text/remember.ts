const LIMIT = 100;

/**
 * Returns the cached value for a key, or makes and caches it. The cache is cleared at LIMIT entries, since keys may
 * come from a request.
 */
export function remember<Key, T>(cache: Map<Key, T>, key: Key, make: (key: Key) => T): T {
  const kept = cache.get(key);
  if (kept !== undefined || cache.has(key)) return kept as T;
  const made = make(key);
  if (cache.size >= LIMIT) cache.clear();
  cache.set(key, made);
  return made;
}
