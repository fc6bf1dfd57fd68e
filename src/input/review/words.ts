/** The words that show what a cell beside a table is for. They are kept apart from those of the frozen finder. */

import { lexiconOf, mentions } from "../../cells/values/words";

export const { mentions: says } = lexiconOf({
  charge: `toll tolls duty duties customs tax taxes fee fees surcharge* charge charges handling insurance levy discount*
    rebate* penalt* fixed setup overhead* holding storage wage* maut zoll* gebuhr* zuschlag* rabatt* fix* peage* douane
    frais taxe* peaje* arancel* fijo* fixo* pedagio* dazi* fiss* toeslag*`,
  perUnit: "per each rate rates pro je par por fee fees fixed flat factor multiplier satz taux tasa",
  limit: "budget* quota* threshold* allowed permitted",
  result: `objective optimal optimum optimi* minimi* maximi* result* answer* saving* ziel* objectif objetivo obiettivo z
    balance* difference surplus excess shortfall leftover check net met produced utili*`,
  identifier: `id no nr num number code* zip* post* plz index rank* year* date* phone* lat lat*itude lon lng long*itude x y
    coord* sku`,
  status: `status state active open enabled available availability allowed permitted use include* valid closed blocked
    aktiv* actif activ* attiv* statut estado stato`,
  closed: `closed shut inactive blocked suspended discontinued disabled unavailable cancel*ed expired banned forbidden
    prohibited embargo* gesperrt geschlossen inaktiv ferme fermee cerrad* fechad* chius* gesloten закрыт*`,
  profit: `profit profits profitability margin margins revenue* contribution* earning* income gain gains payoff* *gewinn*
    deckungsbeitr* *erlos* umsatz ertrag* marge marges benefice* recette* beneficio* ganancia* utilidad* ingreso* margen
    lucro* margem receita* profitt* ricav* guadagn* margine winst* opbrengst* zysk* vinst* прибыл* доход* выручк*`,
  maximise: "maximis* maximiz* maximier* score scores rating ratings",
  effort: "time times hours minutes days duration emission*",
  loss: "lost loss losses forgone foregone minimis* minimiz* minimier* verlust* perte* perdida*",
});

/** Whether a text speaks of money that is paid or earned on what is shipped. */
export const isAboutMoney = (text: string): boolean => mentions(text, "cost") || says(text, "charge", "profit");

/** Whether a text speaks of a limit. */
export const isAboutLimits = (text: string): boolean => mentions(text, "capacity", "minimum") || says(text, "limit");

/** Whether a text heads something that was worked out from a plan. */
export const isAboutResults = (text: string): boolean =>
  mentions(text, "total", "actual") || says(text, "result") || /\((min|max)\)/i.test(text);
