/**
 * The words of a list of rules and of a tender. Each is a whole heading or a whole part of a cell, and phrases are apart
 * by commas. They are kept out of the general lexicon, where "for each" would hide the "each" of "Cost for each unit".
 */

// prettier-ignore
export type RuleTopic =
  | "each" | "where" | "measure" | "atLeast" | "atMost" | "count" | "sum" | "share" | "and" | "or" | "is" | "isNot"
  | "current" | "incumbent" | "bid" | "bidder";

// prettier-ignore
export const RULE_WORDS: Readonly<Record<string, Readonly<Record<RuleTopic, string>>>> = {
  dutch: {
    each: "voor elke, voor elk", where: "waar, voorwaarde", measure: "maat, maatstaf",
    atLeast: "minstens, ten minste, minimaal", atMost: "hoogstens, ten hoogste, maximaal", count: "aantal",
    sum: "som van, totaal", share: "aandeel", and: "en", or: "of", is: "is", isNot: "is niet",
    current: "huidig, huidige", incumbent: "huidige vervoerder", bid: "bod, offerte", bidder: "inschrijver",
  },
  english: {
    each: "for each, each, per, for every, group by, by",
    where: "where, when, if, filter, condition, only, applies to", measure: "measure, metric, what, limit on",
    atLeast: "at least, min, minimum, least, lower, lower limit, lower bound, no less than",
    atMost: "at most, max, maximum, most, upper, upper limit, upper bound, no more than",
    count: "count of, number of, no of, count, distinct", sum: "sum of, total of, total, sum",
    share: "share, percent, percentage, share of volume, volume share", and: "and", or: "or", is: "is, in, equals",
    isNot: "is not, not in, not", current: "current, today, existing, baseline, incumbent, old, previous, last year",
    incumbent: "incumbent", bid: "bid, bids, quote, offer", bidder: "bidder, provider, lsp",
  },
  french: {
    each: "pour chaque, par", where: "où, si, filtre", measure: "mesure",
    atLeast: "au moins", atMost: "au plus", count: "nombre de", sum: "somme de", share: "part",
    and: "et", or: "ou", is: "est", isNot: "sauf", current: "actuel, actuelle", incumbent: "titulaire, sortant",
    bid: "offre", bidder: "soumissionnaire",
  },
  german: {
    each: "für jede, für jeden, für jedes, je, pro", where: "wo, wenn, bedingung",
    measure: "maß, mass, kennzahl, messgröße", atLeast: "mindestens, untergrenze", atMost: "höchstens, obergrenze",
    count: "anzahl der, anzahl von, anzahl", sum: "summe der, summe von, summe", share: "anteil",
    and: "und", or: "oder", is: "ist", isNot: "ist nicht",
    current: "aktuell, aktuelle, aktueller, bisher, bisherige, bisheriger", incumbent: "bestandsspediteur",
    bid: "gebot, angebot", bidder: "bieter, frachtführer",
  },
  indonesian: {
    each: "untuk setiap, setiap", where: "di mana, jika, syarat", measure: "ukuran",
    atLeast: "paling sedikit, minimal", atMost: "paling banyak, maksimal", count: "banyaknya", sum: "jumlah dari",
    share: "pangsa", and: "dan", or: "atau", is: "adalah", isNot: "bukan", current: "saat ini", incumbent: "petahana",
    bid: "penawaran", bidder: "penawar",
  },
  italian: {
    each: "per ogni", where: "dove, se, condizione", measure: "misura",
    atLeast: "almeno, minimo", atMost: "al massimo, massimo", count: "numero di", sum: "somma di, totale", share: "quota",
    and: "e", or: "o", is: "è", isNot: "non è", current: "attuale", incumbent: "uscente", bid: "offerta", bidder: "offerente",
  },
  nordic: {
    each: "för varje, for hver", where: "där, hvor, villkor", measure: "mått, mål",
    atLeast: "minst, mindst", atMost: "högst, høyst, højst", count: "antal, antall", sum: "summa, sum av", share: "andel",
    and: "och, og", or: "eller", is: "är, er", isNot: "är inte, er ikke", current: "nuvarande, nåværende, nuværende",
    incumbent: "nuvarande transportör", bid: "anbud, bud", bidder: "anbudsgivare, tilbyder",
  },
  polish: {
    each: "dla każdego, dla każdej", where: "gdzie, warunek", measure: "miara",
    atLeast: "co najmniej", atMost: "co najwyżej, najwyżej", count: "liczba", sum: "suma", share: "udział",
    and: "oraz", or: "lub", is: "jest", isNot: "nie jest", current: "obecny, obecna", incumbent: "dotychczasowy",
    bid: "oferta", bidder: "oferent",
  },
  portuguese: {
    each: "para cada, por", where: "onde, condição", measure: "medida",
    atLeast: "pelo menos, no mínimo", atMost: "no máximo", count: "número de, contagem de", sum: "soma de",
    share: "participação", and: "e", or: "ou", is: "é", isNot: "não é", current: "atual", incumbent: "titular",
    bid: "lance, proposta", bidder: "licitante",
  },
  russian: {
    each: "для каждого, для каждой", where: "где, условие", measure: "показатель, мера",
    atLeast: "не менее, минимум", atMost: "не более, максимум", count: "число", sum: "сумма", share: "доля",
    and: "и", or: "или", is: "равно", isNot: "не равно", current: "текущий, текущая", incumbent: "действующий",
    bid: "заявка", bidder: "участник",
  },
  spanish: {
    each: "para cada, por cada", where: "donde, condición", measure: "medida",
    atLeast: "al menos, como mínimo, mínimo", atMost: "como máximo, a lo sumo, máximo", count: "número de, recuento de",
    sum: "suma de", share: "cuota, participación", and: "y", or: "o", is: "es", isNot: "no es", current: "actual, vigente",
    incumbent: "titular", bid: "oferta, puja", bidder: "licitador",
  },
  turkish: {
    each: "her, her biri için", where: "koşul", measure: "ölçü", atLeast: "en az",
    atMost: "en fazla, en çok", count: "sayısı", sum: "toplam", share: "pay", and: "ve", or: "veya", is: "eşittir",
    isNot: "değil", current: "mevcut", incumbent: "mevcut taşıyıcı", bid: "teklif", bidder: "teklif veren",
  },
};
