// Ways to compare JSON documents that may gain fields.

const isObject = (value) => typeof value === "object" && value !== null;

/** Every value in a document, by a path that leaves out places in lists: `levels[].violations`. */
export function valuesByPath(value, path = "", found = new Map()) {
  if (!found.has(path)) found.set(path, []);
  found.get(path).push(value);
  if (Array.isArray(value)) for (const item of value) valuesByPath(item, `${path}[]`, found);
  else if (isObject(value))
    for (const [name, field] of Object.entries(value))
      valuesByPath(field, path ? `${path}.${name}` : name, found);
  return found;
}

/** The type at each path. It is "null" only where every value is. */
export function shapeOf(document) {
  const typeOf = (value) => (Array.isArray(value) ? "list" : typeof value);
  return Object.fromEntries(
    Array.from(valuesByPath(document), ([path, values]) => {
      const types = new Set(values.filter((value) => value !== null).map(typeOf));
      return [path, [...types].sort().join(" or ") || "null"];
    }),
  );
}

/** Where `now` lacks what `kept` holds, or has another value. A number may be off by `share`. */
export function departures(kept, now, share, path = "") {
  if (isObject(kept) && isObject(now) && Array.isArray(kept) === Array.isArray(now)) {
    if (Array.isArray(kept) && kept.length !== now.length)
      return [`${path}: ${now.length} items, and there were ${kept.length}`];
    return Object.keys(kept).flatMap((key) =>
      departures(kept[key], now[key], share, `${path}/${key}`),
    );
  }
  const bothNumbers = typeof kept === "number" && typeof now === "number";
  if (bothNumbers ? Math.abs(now - kept) <= share * Math.abs(kept) : now === kept) return [];
  return [`${path}: ${JSON.stringify(now)}, and it was ${JSON.stringify(kept)}`];
}
