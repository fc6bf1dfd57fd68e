/** Apart from site-options.ts, which the pane's page loads: matching names would bring every language's words with it. */
import { keyOf } from "../../cells/values/names";
import type { SiteRules } from "../../core/sites/problem";
import type { Instance } from "../instance";

/** The user's rules over those that the lists state. A site may be named by its id or by its label. */
export function withSiteChoices<Rules extends SiteRules>(instance: Instance, rules: Rules): Rules {
  if (instance.kind !== "network" || !(instance.labels ?? instance.siteChoices)) return rules;
  const { labels = [], siteChoices = {}, network } = instance;
  const places = new Set(network.places.map(({ name }) => name));
  const nameOf = (text: string): string => {
    const [byId, byLabel] = (["id", "label"] as const).map((part) =>
      labels.filter((own) => places.has(own.name) && keyOf(own[part]) === keyOf(text)),
    );
    return byId[0]?.name ?? (byLabel.length === 1 ? byLabel[0].name : text);
  };
  const forcedShut = rules.forcedShut?.map(nameOf);
  const listed = siteChoices.forcedOpen?.filter((name) => !forcedShut?.includes(name)) ?? [];
  const forcedOpen = [...new Set([...listed, ...(rules.forcedOpen?.map(nameOf) ?? [])])];
  return {
    ...rules,
    sites: rules.sites ?? siteChoices.sites,
    forcedShut,
    ...(forcedOpen.length > 0 && { forcedOpen }),
  };
}
