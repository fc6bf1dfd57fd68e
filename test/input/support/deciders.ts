const COSTS = "|P|Q|R; A|4|6|9; B|5|3|8";
const LISTS = "Plant|Supply; A|50; B|40;; Store|Demand; P|20; Q|30";

/** For each weight of the table finder, a sheet whose readings change when that weight is 0. */
export const DECIDERS: Record<string, string> = {
  amountsHeading: "4|6|9; 5|3|8;;;; ||||Supply|50|40;;; |Demand; |20; |30; |25",
  totalAmountsHeading: `${COSTS};;;; Plant|Total supply|Vans|Staff; A|50|7|3; B|40|9|5;; Store|Demand; P|20; Q|30; R|25;; Plant|Stock; A|5; B|9`,
  afterSign: "4|6|9; 5|3|8;; 20|0|15|35|<=|50; 0|30|10|40|<=|40; 20|30|25; =|=|=; 20|30|25",
  amountsCaption: `${COSTS};;;; Supply|12; plant|value|year; A|50|7; B|40|3;; Demand; market|value; P|20; Q|30; R|25;; Staff; A|5; B|9`,
  otherHeading:
    "|P|Q|R|Crates; A|4|6|9|50; B|5|3|8|40; Total supply|20|30|25;;;; Plant|Vans; A|7; B|9;; Plant|Stock; A|5; B|9",
  totalHeading: `${COSTS};;;; Plant|Total; A|50; B|40;; Store|Demand; P|20; Q|30; R|25`,
  headingLikeAPlace: "|Store 1|Store 2|Store 3; A|4|6|9; B|5|3|8; Demand|20|30",
  headingOfOtherData: `${COSTS};;;; Plant|Cost; A|50; B|40;; Store|Demand; P|20; Q|30; R|25`,
  badCells: `${COSTS}; Supply|50|40; Demand|20|30|25`,
  beforeSign: "4|6|9; 5|3|8;; 20|0|15||<=|50; 0|30|10|40|<=|40; 20|30|25; =|=|=; 20|30|25",
  headedAfterSign: `${COSTS};;;; Plant|||Supply; A|35|<=|50; B|38|<=|40;; Plant; A|35|<=|60; B|38|<=|70;; 7|Demand; P|20; Q|30; R|Demand`,
  equalTotals: `${COSTS};;;; Plant|Supply; A|50; B|40;; Plant|Stock; A|45; B|30;; Store|Demand; P|20; Q|30; R|25`,
  clashingHeadings: `${COSTS};;;; Plant|Supply; A|50; B|40;; Store|Stock; P|2; Q|3; R|5;; Store|Demand; P|20; Q|30; R|25`,
  planTotals: `${COSTS};;;; |P|Q|R|Total supply; A|20|0|15|35; B|0|30|10|40;; Store|Demand; P|20; Q|30; R|25`,
  headedPlanTotals: `${COSTS};;;; |P|Q|R|Output; A|20|0|15|35; B|0|30|10|40;; Plant|Supply; A|50; B|40;; Store|Demand; P|20; Q|30; R|25`,
  pastAnotherMatrix: `${COSTS};;;; |P|Q|R|Stock; A|20|0|15|36; B|0|30|10|44;; Plant|Supply; A|50; B|40;; Store|Demand; P|20; Q|30; R|25`,
  countsUp: "||1|2|3; ||20|30|50; 1|10|4|8|6; 2|40|5|9|7; 3|50|6|3|8",
  mayBeLabels: "|101|109|104; 10|4|8|6; 20|5|9|7; 30|6|3|8",
  routes:
    "From|To|Cost|Capacity; A|P|4|30; A|Q|6|30; B|Total supply|5|25; B|Q|3|25;; Plant|Crates; A|50; B|40;; Store|Demand; P|20; Q|30",
  costHeading: `From|To|Days|Cost; A|P|9|4; A|Q|7|6; B|P|8|5; B|Q|6|3;; ${LISTS}`,
  distanceHeading: `From|To|Days|Km; A|P|9|40; A|Q|7|60; B|P|8|50; B|Q|6|30;; ${LISTS}`,
  manyZeros: `A|P|4|20; A|Q|6|0; B|P|5|0; B|Q|3|30;; ${LISTS}`,
  amountsInList: "From|To|Cost|Supply|Capacity|Demand; A|P|4|50|30|20; A|Q|6|50|30|30; B|P|5|40|25|20; B|Q|3|40|25|30",
  capacityInList:
    "From|To|Cost|Capacity; A|P|4|30; A|Q|6|30; B|P|5|25; B|Q|3|25;; Plant|Crates; A|50; B|40;; Store|Demand; P|20; Q|30",
  oddLineKept: "|P|Q|R|Fixed cost|Supply; A|4|6|9|900|50; B|5|3|8|700|40; Demand|20|30|25",
  oneLineOfCosts: "|P|Q|Supply; A|4|6|50; Max|5|3|40; Demand|20|30",
  parallel: "4|6; 5|3;;;; ||||Supply|50|40;;; |Demand; |20; |30;;;; |||||||Supply; |||||||45; |||||||35",
  turned: "|P|Q; demand|0|90; supply|95|0;; cost|P|Q; P|7|2; Q|3|8",
  turnedOnWordsAlone: "Supply|90|95; |P|Q; A|6|18; B|6|1; Demand|80|85",
  lengths: "4|6|9|50; 5|3|8|40; 7|2|6|30; 9|1|4|10; 20|30|25",
  balanced: "3|4; 7|9|18; 5|8|7|14; 19|30|50|10; 70|30|40|60; 40|8|70|20",
  setApart: "7|9|20;; 19|30|50|10; 70|30|40|60; 40|8|70|20;; 5|8|7|14",
  headed: "4|6|9; 5|3|8; Supply|50|40; Demand|20|30|25;; 1|2|7; 6|4|2; Supply|15|45; Demand|10|35|15",
};
