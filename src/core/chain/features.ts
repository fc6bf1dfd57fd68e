/** Tells the simpler kinds of chain from the rest, since each kind has its own engine. */

import { fieldsAmong } from "../fields/present";
import { attributesWith } from "../model/attributes";
import type { SiteRules } from "../sites/problem";
import type { Network } from "../sparse/network";
import type { ChainOptions, SupplyChain } from "./chain";

const PLACE_FIELDS = attributesWith({ owner: "place", model: "network" });
const CHAIN_PLACE_FIELDS = attributesWith({ owner: "place", model: "chain" });

/** Whether the chain has no products, periods, lists of entries or fields that a network lacks. It may be invalid. */
export function isPlainNetwork(chain: SupplyChain): chain is SupplyChain & Network {
  const { places, routes, products, periods } = chain ?? {};
  if (products != null || periods != null) return false;
  if (!Array.isArray(places) || !Array.isArray(routes)) return true;
  const isGiven = fieldsAmong(places);
  const ofChains = CHAIN_PLACE_FIELDS.filter(isGiven);
  const ofNetworks = PLACE_FIELDS.filter(isGiven);
  return (
    chain.places.every(
      (place) =>
        (place?.priority ?? place?.minFill) == null &&
        ofChains.every((id) => place?.[id] == null) &&
        ofNetworks.every((id) => !Array.isArray(place?.[id])),
    ) &&
    // There may be millions of routes, so their fields are read by name.
    chain.routes.every(
      (route) =>
        (route?.leadTime ?? route?.tripCost ?? route?.tripSize) == null &&
        !(Array.isArray(route?.cost) || Array.isArray(route?.capacity) || Array.isArray(route?.minimum)),
    )
  );
}

/** Whether there are sites or feeders to choose. The chain may be invalid. */
export function choosesSites(chain: SupplyChain, { sites, singleSource, forcedOpen, forcedShut }: SiteRules): boolean {
  const hasRules = sites != null || Boolean(singleSource || forcedOpen?.length || forcedShut?.length);
  return hasRules || (Array.isArray(chain?.places) && chain.places.some((place) => place?.fixedCost != null));
}

/** Whether the options ask for what only a chain's engines know, even of a plain network. They may be invalid. */
export function hasRules({ rules, wholeUnits, fair }: Pick<ChainOptions, "rules" | "wholeUnits" | "fair">): boolean {
  return (rules != null && rules.length !== 0) || Boolean(wholeUnits || fair);
}
