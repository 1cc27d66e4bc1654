/** The groups of vertices that can each reach all the others, and themselves (Tarjan's algorithm). */
export function cyclesOf<T>(edges: ReadonlyMap<T, ReadonlySet<T>>): T[][] {
  const cycles: T[][] = [];
  const lowest = new Map<T, number>();
  const stack: T[] = [];

  function visit(vertex: T): number {
    const known = lowest.get(vertex);
    if (known !== undefined) return known;
    const rank = stack.push(vertex) - 1;
    lowest.set(vertex, rank);
    let low = rank;
    for (const next of edges.get(vertex) ?? []) low = Math.min(low, visit(next));
    lowest.set(vertex, low);
    if (low < rank) return low;
    const group = stack.splice(rank);
    for (const member of group) lowest.set(member, Infinity);
    if (group.length > 1 || edges.get(vertex)?.has(vertex)) cycles.push(group);
    return Infinity;
  }
  for (const vertex of edges.keys()) visit(vertex);
  return cycles;
}
