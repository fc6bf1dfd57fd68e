import type { ReactElement } from "react";
import type { SiteUse } from "../../../core/sites/summary";
import { fullness } from "../../../report/sites/outcome";
import { numberText } from "../../../report/words";
import { Bars, type Bar } from "../../parts/Bars";
import { useShared } from "../../parts/styles";

const MOST_BARS = 20;

/** How full each open site is or, where one has no limit, what each sends. */
export default function OpenSites({ sites }: { sites: readonly SiteUse[] }): ReactElement | null {
  const shared = useShared();
  const hasCandidates = sites.some(({ isCandidate }) => isCandidate);
  const open = sites.filter((site) => site.open && (site.isCandidate || !hasCandidates));
  const haveLimits = open.every((site) => fullness(site) !== undefined);
  const barOf = (site: SiteUse): Bar => {
    const [full, load] = [fullness(site), numberText(site.load)];
    const details = [
      full === undefined ? site.limit === Infinity && "No limit" : `${load} of ${numberText(site.limit)}`,
      site.fixedCost !== 0 && `fixed cost ${numberText(site.fixedCost)}`,
      site.forced && "forced open",
    ];
    const figure = haveLimits ? `${Math.round(100 * full!)}% full` : load;
    return {
      name: site.name,
      length: haveLimits ? full! : site.load,
      figure,
      detail: details.filter(Boolean).join(" · "),
    };
  };
  if (open.length === 0) return null;
  return (
    <>
      <Bars label="Open sites" bars={open.slice(0, MOST_BARS).map(barOf)} whole={haveLimits ? 1 : undefined} />
      {open.length > MOST_BARS && <p className={shared.muted}>The sheet has {open.length - MOST_BARS} more.</p>}
    </>
  );
}
