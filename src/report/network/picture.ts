/** A network's plan as flows for a picture with a column for each tier. Small places are grouped within their tier. */
import { groupArcs } from "../../core/sparse/adjacency";
import type { Network, NetworkPlan } from "../../core/sparse/network";
import type { Flow, Flows } from "../flows";
import { counted, numberText, sum } from "../words";
import { type Ledger, ledgerOf } from "./ledger";

const MOST_IN_TIER = 10;
const MOST_TIERS = 8;

export function networkFlows(network: Network, plan: NetworkPlan, ledger = ledgerOf(network, plan)): Flows {
  const tierOf = tiersOf(ledger);
  const members: number[][] = [];
  tierOf.forEach((tier, place) => tier >= 0 && (members[tier] ??= []).push(place));
  if (members.length > MOST_TIERS) {
    return { places: [], flows: [], note: `The flows run through ${members.length} tiers, which is too many to draw.` };
  }
  const [places, tiers, barOf]: [string[], number[], number[]] = [[], [], []];
  const size = (place: number): number => Math.max(ledger.sent[place], ledger.received[place]);
  members.forEach((all, tier) => {
    const small = all.length > MOST_IN_TIER ? [...all].sort((a, b) => size(b) - size(a)).slice(MOST_IN_TIER - 1) : [];
    const addBar = (name: string): number => (tiers.push(tier), places.push(name) - 1);
    const grouped = new Set(small);
    for (const place of all) if (!grouped.has(place)) barOf[place] = addBar(network.places[place].name);
    const others = small.length > 0 ? addBar(`${numberText(small.length)} others`) : -1;
    for (const place of small) barOf[place] = others;
  });

  const flows = new Map<number, Flow>();
  let backwards = 0;
  for (const { route, ...ends } of ledger.used) {
    const [from, to] = [barOf[ends.from], barOf[ends.to]];
    const { quantity = 0, shipments = 0 } = flows.get(from * places.length + to) ?? {};
    if (tiers[from] >= tiers[to]) backwards++;
    else
      flows.set(from * places.length + to, {
        from,
        to,
        quantity: sum([quantity, plan.flows[route]]),
        shipments: shipments + 1,
      });
  }
  const notes = [
    members.some(({ length }) => length > MOST_IN_TIER) && "The smaller places of a crowded tier are grouped.",
    backwards > 0 && `Not drawn: ${counted(backwards, "flow")} back round a cycle.`,
  ];
  return { places, tiers, flows: [...flows.values()], note: notes.filter(Boolean).join(" ") || null };
}

/**
 * Each place comes one tier after the last of those that feed it, and those that send nothing come last of all. An idle
 * place has -1. A cycle is cut at the first place that it holds up.
 */
function tiersOf({ used, sent, received }: Ledger): Int32Array {
  const { first, arcs } = groupArcs(
    sent.length,
    Int32Array.from(used, ({ from }) => from),
  );
  const waiting = new Int32Array(sent.length);
  for (const { to } of used) waiting[to]++;
  const tier = new Int32Array(sent.length);
  const ready = [...sent.keys()].filter((place) => waiting[place] === 0);
  for (let done = 0, heldUp = 0; done < sent.length; done++) {
    if (done === ready.length) {
      while (waiting[heldUp] === 0 || sent[heldUp] === 0) heldUp++;
      waiting[heldUp] = 0;
      ready.push(heldUp);
    }
    for (const arc of arcs.subarray(first[ready[done]], first[ready[done] + 1])) {
      const { from, to } = used[arc];
      if (waiting[to] === 0) continue;
      tier[to] = Math.max(tier[to], tier[from] + 1);
      if (--waiting[to] === 0) ready.push(to);
    }
  }
  const last = tier.reduce((most, own) => Math.max(most, own), 0);
  return tier.map((own, place) => (sent[place] > 0 ? own : received[place] > 0 ? last : -1));
}
