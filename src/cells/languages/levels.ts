/** High, medium and low, in all our languages. */
export const LEVELS = [
  "hoog high haute élevée hoch tinggi alta hög høy høj wysoki высокий yüksek",
  "gemiddeld medium normal moyenne mittel sedang media medel middels mellem średni média средний orta",
  "laag low basse faible niedrig rendah bassa låg lav niski baixa низкий baja düşük",
];
