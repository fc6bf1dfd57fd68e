/**
 * The words that people put on the parts of a table, in English, German, French, Spanish, Portuguese, Italian, Dutch,
 * Polish, the Nordic languages, Russian, Turkish and Indonesian. They are written without accents, and `*` stands for any ending or
 * beginning. They only ever settle what structure and shared labels leave open.
 */

const DISTANCE = "distan* miles mileage km entfernung* afstand* mesafe* jarak";

export const VOCABULARY = {
  supply: `supply supplies avail* stock stocks inventor* production output offer* *angebot* vorrat *bestand produktion
    verfugbar* offre* disponib* oferta* produccion producao produzione existencia* estoque aanbod voorraad podaz
    tilbud utbud udbud запас* предложени* наличи* arz
    pasokan persediaan penawaran suplai`,
  demand: `demand* requir* need needs needed order orders *bedarf* nachfrage* besoin* commande* requer* pedido* necesidad*
    necessidade* procura domand* richiest* fabbisogn* vraag behoefte popyt zapotrzebowanie efterfragan etterspørsel
    efterspørgsel behov спрос потребност* заявк* talep talebi permintaan kebutuhan`,
  capacity: `capac* cap *kapazit* kapacit* kapasit* max maxim* massim* maks* limit limits limite upper ub obergrenze мощност* макс*`,
  minimum: `min minim* mindest* lower lb untergrenze мин миним*`,
  cost: `cost costs costo costos costi price* rate rates freight tarif* fare fares profit* margin* *kosten* *preis*
    gewinn* cout couts prix coste costes precio* flete* beneficio* custo custos preco* frete* lucro* prezz* prijs
    koszt* cena kostnad* omkostning* стоимост* тариф* затрат* цена цены maliyet* biaya
    ongkos ${DISTANCE}`,
  distance: DISTANCE,
  plan: `plan shipment* shipped ship load loads flow* allocat* assign* decision* variable* solution* quantit* qty amount* volume*
    *menge* losung *transportplan* solucion* solucao soluzione cantidad* envio* asignacion* quantidade* flux fluss*
    oplossing hoeveelhe* ilosc план* решени*`,
  unit: "units tons tonnes pallets",
  total: `total* totaal sum sums summe* gesamt* somme suma soma somma razem итого всего сумма toplam`,
  actual: `sent shipped received delivered used actual inflow outflow lhs unused unmet slack left remaining enviado*
    recibido* recebido* geliefert erhalten recu* livre livres`,
  source: `from source* origin* plant plants factor* supplier* mill mills von quelle* werk werke fabri* lieferant* de
    depuis origine* usine* fournisseur* desde origen* planta* fuente* proveedor* origem fornecedor* da stabiliment*
    van bron* herkomst z od dostawc* fra fran откуда поставщик*`,
  destination: `to dest* customer* client* store stores market* retailer* shop* sink* nach ziel* kunde* senke*
    filiale* vers magasin* hacia hasta mercado* tienda* para loja* negozi* naar bestemming* klant* do odbiorc* til till
    куда потребител*`,
  place: `warehouse* depot* dc site* location* city cities node* name* id no nr lager* entrepot* almacen* armazem`,
};

export type Topic = keyof typeof VOCABULARY;

const TOPICS = Object.keys(VOCABULARY) as Topic[];

const LONGEST_CAPTION = 120;

/** The words and numbers of a text, in lower case and without accents: `UnitCost_2` gives unit, cost and 2. */
export function wordsOf(text: string): string[] {
  // Most labels are ASCII, for which the patterns are far quicker to compile and to run.
  if (!/[^ -~]/.test(text))
    return (
      text
        .replace(/([a-z])([A-Z])/g, "$1 $2")
        .toLowerCase()
        .match(/[a-z]+|\d+/g) ?? []
    );
  const spaced = text.normalize("NFKD").replace(/\p{M}/gu, "");
  return (
    spaced
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

/** The same few words come up over and over, so what is known of them is kept, until there are this many. */
const MOST_KEPT = 50_000;
const LAST_DIGIT = "9".charCodeAt(0);

function remembered<T extends object>(work: (text: string) => T): (text: string) => T {
  const kept = new Map<string, T>();
  return (text) => {
    let result = kept.get(text);
    if (!result) {
      if (kept.size >= MOST_KEPT) kept.clear();
      kept.set(text, (result = work(text)));
    }
    return result;
  };
}

const wordsOfCaption = remembered((text) => wordsOf(text.slice(0, LONGEST_CAPTION)));

export interface Lexicon<T extends string> {
  /** Whether any word of the text is on one of the topics. */
  readonly mentions: (text: string, ...topics: T[]) => boolean;
  /** Whether every word is on one of the topics, which tells a heading (`Plant`, `From \ To`) from a name (`Plant 1`). */
  readonly saysOnly: (text: string, ...topics: T[]) => boolean;
}

/** The tests for a vocabulary, which gives each topic its words, written as above. */
export function lexiconOf<T extends string>(vocabulary: Readonly<Record<T, string>>): Lexicon<T> {
  const patterns = (Object.entries(vocabulary) as [T, string][]).map(([topic, words]) => ({
    topic,
    pattern: new RegExp(`^(${words.split(/\s+/).join("|").replaceAll("*", ".*")})$`),
  }));
  const topicsOf = remembered((word) => patterns.filter(({ pattern }) => pattern.test(word)).map(({ topic }) => topic));
  const isOn = (word: string, topics: readonly T[]): boolean =>
    word.charCodeAt(0) > LAST_DIGIT && topicsOf(word).some((topic) => topics.includes(topic));
  return {
    mentions: (text, ...topics) => wordsOfCaption(text).some((word) => isOn(word, topics)),
    saysOnly: (text, ...topics) => wordsOfCaption(text).every((word) => isOn(word, topics)),
  };
}

export const { mentions, saysOnly } = lexiconOf(VOCABULARY);

/** The topics that head a line of supply or demand. */
export const AMOUNTS = ["supply", "demand", "capacity"] as const;

/** Whether a label heads a line of totals, supplies or demands, and so names no place. */
export function isSummary(label: string): boolean {
  if (!mentions(label, ...AMOUNTS, "total", "actual")) return false;
  return saysOnly(label.replace(/\(.*\)|\[.*\]|\bgrand\b/gi, ""), ...TOPICS);
}
