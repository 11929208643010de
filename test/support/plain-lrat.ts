// The reference for LRAT: the definition, with sets and no care for speed.

/** Adds what the hints force to `truths`. True at a conflict, and null at a hint that is not a unit. */
function propagate(clauses, truths, hints) {
  for (const hint of hints) {
    if (!clauses.has(hint)) return null;
    const open = [...new Set(clauses.get(hint))].filter((literal) => !truths.has(-literal));
    if (open.length !== 1) return open.length === 0 || null;
    truths.add(open[0]);
  }
  return false;
}

function follows(clauses, clause, hints) {
  const groups = [[]];
  for (const hint of hints) hint < 0 ? groups.push([-hint]) : groups.at(-1).push(hint);
  const isConflict = (truths, units) =>
    [...truths].some((literal) => truths.has(-literal)) || propagate(clauses, truths, units);
  const truths = new Set(clause.map((literal) => -literal));
  const direct = isConflict(truths, groups.shift());
  if (direct !== false || clause.length === 0) return direct === true;
  const resolved = ([id, ...units]) => {
    const others = clauses.get(id)?.filter((literal) => literal !== -clause[0]);
    return others && isConflict(new Set([...truths, ...others.map((literal) => -literal)]), units);
  };
  return (
    groups.every((group, at) => resolved(group) && (at === 0 || groups[at - 1][0] < group[0])) &&
    [...clauses].every(([id, other]) => !other.includes(-clause[0]) || groups.some(([named]) => named === id))
  );
}

export function plainLratCheck(formula, proof) {
  const clauses = new Map(formula.map((clause, at) => [at + 1, clause]));
  const numbers = (text) => text.split(' ').filter(Boolean).map(Number);
  let [lastId, refuted] = [formula.length, false];
  for (const line of proof.split('\n').filter(Boolean)) {
    const deletion = /^-?\d+ d((?: -?[1-9]\d*)*) 0$/.exec(line);
    for (const id of numbers(deletion?.[1] ?? '')) clauses.delete(id);
    if (deletion) continue;
    const step = /^(\d+)((?: -?[1-9]\d*)*) 0((?: -?[1-9]\d*)*) 0$/.exec(line);
    if (!step || Number(step[1]) <= lastId || !follows(clauses, numbers(step[2]), numbers(step[3])))
      return false;
    lastId = Number(step[1]);
    clauses.set(lastId, numbers(step[2]));
    refuted ||= step[2] === '';
  }
  return refuted;
}
