/**
 * Tells which fields some of the holders may have. Asking each of many thousand places for a field that none of them
 * has is slow, and most of the attributes are such fields.
 */
export function fieldsAmong(holders: readonly unknown[]): (field: string) => boolean {
  const found = new Set<string>();
  // Holders mostly have the same keys in the same order, so a key that stood there before is not looked up.
  const lastKeys: string[] = [];
  for (let at = 0; at < holders.length; at++) {
    const holder = holders[at];
    // The getters of a class are not among its objects' keys.
    if (typeof holder !== "object" || holder?.constructor !== Object) return () => true;
    let slot = 0;
    for (const key in holder) {
      if (lastKeys[slot] !== key) found.add((lastKeys[slot] = key));
      slot++;
    }
  }
  return (field) => found.has(field) || (holders.length > 0 && field in (holders[0] as object));
}
