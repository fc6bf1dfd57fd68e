/** A random supply chain, and the many ways in which a company would lay it out. */
import type { Cell } from "../../../src/cells/sheet/grid";
import type { SupplyChain } from "../../../src/core/chain/chain";
import { seeded } from "../../support/random";
import type { Sheets } from "./support";

const TERMS =
  "plant dc customer product month capacity demand cost fixed from to name city lanes order date quantity".split(" ");

/** The last two are languages whose words we do not know. */
const LANGUAGES = [
  "Plant|Warehouse|Customer|Product|Month|Capacity|Demand|Cost per unit|Fixed cost|From|To|Name|City|Lanes|Order no|Date|Quantity",
  "plant_id|dc_id|customer_id|sku|period|capacity|demand|unit_cost|fixed_cost|origin|destination|name|city|freight|order_id|order_date|qty",
  "Werk|Lager|Kunde|Produkt|Monat|Kapazität|Bedarf|Kosten|Fixkosten|Von|Nach|Name|Stadt|Frachten|Auftrag|Datum|Menge",
  "Planta|Almacén|Cliente|Producto|Mes|Capacidad|Demanda|Costo|Costo fijo|Origen|Destino|Nombre|Ciudad|Rutas|Pedido|Fecha|Cantidad",
  "Usine|Entrepôt|Client|Produit|Mois|Capacité|Demande|Coût|Coût fixe|Origine|Destination|Nom|Ville|Liaisons|Commande|Date|Quantité",
  "Fábrica|Armazém|Cliente|Produto|Mês|Capacidade|Demanda|Custo|Custo fixo|Origem|Destino|Nome|Cidade|Rotas|Pedido|Data|Quantidade",
  "Stabilimento|Magazzino|Cliente|Prodotto|Mese|Capacità|Domanda|Costo|Costo fisso|Origine|Destinazione|Nome|Città|Tratte|Ordine|Data|Quantità",
  "Fabriek|Magazijn|Klant|Product|Maand|Capaciteit|Vraag|Kosten|Vaste kosten|Van|Naar|Naam|Stad|Routes|Order|Datum|Aantal",
  "Fabryka|Magazyn|Klient|Produkt|Miesiąc|Pojemność|Popyt|Koszt|Koszt stały|Skąd|Dokąd|Nazwa|Miasto|Trasy|Zamówienie|Data|Ilość",
  "Fabrik|Lager|Kund|Produkt|Månad|Kapacitet|Efterfrågan|Kostnad|Fast kostnad|Från|Till|Namn|Stad|Rutter|Order|Datum|Antal",
  "Fabrika|Depo|Müşteri|Ürün|Ay|Kapasite|Talep|Maliyet|Sabit maliyet|Kaynak|Hedef|Adı|Şehir|Rotalar|Sipariş|Tarih|Miktar",
  "Pabrik|Gudang|Pelanggan|Produk|Bulan|Kapasitas|Permintaan|Biaya|Biaya tetap|Asal|Tujuan|Nama|Kota|Rute|Pesanan|Tanggal|Jumlah",
  "Завод|Склад|Клиент|Продукт|Месяц|Мощность|Спрос|Стоимость|Постоянные затраты|Откуда|Куда|Название|Город|Маршруты|Заказ|Дата|Количество",
  "工場|倉庫|顧客|製品|月|能力|需要|運賃|固定費|出発地|到着地|名称|都市|経路|注文番号|日付|数量",
  "Tehdas|Varasto|Asiakas|Tuote|Kuukausi|Enimmäismäärä|Kysyntä|Hinta|Kiinteä kulu|Lähtö|Kohde|Nimi|Kaupunki|Reitit|Tilaus|Päivä|Määrä",
].map((words) => Object.fromEntries(words.split("|").map((word, at) => [TERMS[at], word])));

const TOWNS = "Leeds Cork Ghent Turin Lyon Porto Graz Malmo Brno Split Basel Bergen Cadiz Riga".split(" ");

export function laidOut(seed: number): { chain: SupplyChain; sheets: Sheets; traits: string } {
  const random = seeded(seed);
  const int = (least: number, most: number) => least + Math.floor(random.next() * (most - least + 1));
  const chance = (share: number) => random.next() < share;
  const shuffled = <T>(items: T[]) =>
    items
      .map((item) => [random.next(), item] as const)
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const words = LANGUAGES[seed % LANGUAGES.length];
  const naming = ["codes", "numbers", "towns"][int(0, 2)];
  const towns = shuffled(TOWNS);
  const tier = (role: string, count: number) =>
    Array.from({ length: count }, (_, at) => ({
      role,
      name: `${role} ${at}`,
      id: naming === "numbers" ? at + 1 : naming === "codes" ? `${role[0].toUpperCase()}${100 + at}` : towns.pop()!,
    }));
  const tiers = [tier("plant", int(2, 3)), tier("dc", chance(0.5) ? int(2, 3) : 0), tier("customer", int(4, 6))].filter(
    ({ length }) => length,
  );
  const [plants, customers] = [tiers[0], tiers.at(-1)!];
  const dcs = tiers.length > 2 ? tiers[1] : [];
  const products = chance(0.4) ? ["Cola", "Water", "Juice"].slice(0, int(2, 3)) : [];
  const periods = chance(0.4) ? ["2027-01", "2027-02", "2027-03"] : [];
  const slots = (products.length ? products : [undefined]).flatMap((product) =>
    (periods.length ? periods : [undefined]).map((period) => ({ product, period })),
  );
  const demands = customers.map(() => slots.map((slot) => ({ ...slot, value: int(10, 40) })));
  const most = 40 * customers.length * (products.length || 1);
  const supplies = plants.map(() => Math.ceil(most / plants.length) + int(0, 20));
  const limits = dcs.map(() => Math.ceil(most / 2) + int(0, 30));
  const fixed = chance(0.3) ? dcs.map(() => int(100, 900)) : [];
  const stages = tiers
    .slice(1)
    .map((ends, at) => tiers[at].flatMap((from) => ends.map((to) => ({ from, to, cost: int(2, 40) / 2 }))));
  const chain = {
    places: [
      ...plants.map(({ name }, at) => ({ name, supply: supplies[at] })),
      ...dcs.map(({ name }, at) => ({ name, throughput: limits[at], fixedCost: fixed[at] })),
      ...customers.map(({ name }, at) => ({ name, demand: demands[at] })),
    ],
    routes: stages.flat().map(({ from, to, cost }) => ({ from: from.name, to: to.name, cost })),
    ...(products.length > 0 && { products: products.map((name) => ({ name })) }),
    ...(periods.length > 0 && { periods }),
  };

  const sheets: [string, Cell[][]][] = [];
  const traits = [words.plant, naming];
  const has = (trait: string, share: number) => chance(share) && traits.push(trait) > 0;
  const [isShuffled, isTitled, hasGaps, isUpper, hasStrays] = ["shuffled", "titled", "gaps", "upper", "strays"].map(
    (trait) => has(trait, 0.35),
  );
  function add(name: string, headings: Cell[], rows: Cell[][], isWide = false) {
    const order = isShuffled && !isWide ? shuffled([...headings.keys()]) : [...headings.keys()];
    const top = headings.map((heading) =>
      isUpper && typeof heading === "string" && !isWide ? heading.toUpperCase() : heading,
    );
    const lines = [top, ...(isShuffled ? shuffled(rows) : rows)].map((row) => order.map((at) => row[at]));
    if (hasGaps && rows.length > 3) lines.splice(3, 0, []);
    sheets.push([name, isTitled ? [["Export 2027"], [], ...lines] : lines]);
  }
  function addPlaces(places: typeof plants, columns: [string, Cell[]][]) {
    const { role } = places[0];
    const strays: [string, Cell[]][] = [[words.city, places.map(() => TOWNS[int(0, 3)] + " Nord")]];
    if (naming !== "towns") strays.push([words.name, places.map((_, at) => `Firm ${role} ${TOWNS[at]}`)]);
    const all = [...(hasStrays ? strays : []), ...columns];
    const parts = columns.length > 1 && has("split places", 0.4) ? [all.slice(0, -1), all.slice(-1)] : [all];
    parts.forEach((own, part) =>
      add(
        words[role] + (part ? " 2" : ""),
        [words[role], ...own.map(([heading]) => heading)],
        places.map(({ id }, at) => [id, ...own.map(([, cells]) => cells[at])]),
      ),
    );
  }
  addPlaces(plants, [[words.capacity, supplies]]);
  if (dcs.length > 0)
    addPlaces(dcs, [[words.capacity, limits], ...(fixed.length > 0 ? [[words.fixed, fixed] as [string, Cell[]]] : [])]);
  if (hasStrays) addPlaces(customers, []);

  const keys = [words.customer, ...(products.length ? [words.product] : [])];
  const records = customers.flatMap(({ id }, at) =>
    demands[at].map((own) => ({ ...own, keys: [id, ...(own.product ? [own.product] : [])] })),
  );
  if (periods.length > 0 && has("wide", 0.5)) {
    const rows = records.flatMap((own, at) =>
      at % 3 ? [] : [[...own.keys, ...records.slice(at, at + 3).map(({ value }) => value)]],
    );
    add(words.demand, [...keys, ...periods], rows, true);
  } else if (periods.length === 0 && has("orders", 0.35)) {
    const lines = records.flatMap((own) => [
      [...own.keys, 4],
      [...own.keys, own.value - 4],
    ]);
    const spell = [(day: number) => 46400 + day, (day: number) => `2027-01-${day}`, (day: number) => `${day}.01.2027`][
      int(0, 2)
    ];
    add(
      words.order,
      [words.order, words.date, ...keys, words.quantity],
      lines.map((line, at) => [70001 + at, spell(int(13, 28)), ...line]),
    );
  } else {
    const rows = records.map((own) => [...own.keys, ...(own.period ? [own.period] : []), own.value]);
    const headings = [...keys, ...(periods.length ? [words.month] : []), words.demand];
    const cut = has("split demand", 0.25) ? 2 * slots.length : 0;
    if (cut) add(`${words.demand} 2`, headings, rows.slice(0, cut));
    add(words.demand, headings, rows.slice(cut));
  }

  const laneRows = (lanes: (typeof stages)[number]) => lanes.map(({ from, to, cost }) => [from.id, to.id, cost]);
  if (naming !== "numbers" && has("merged", 0.4))
    add(words.lanes, [words.from, words.to, words.cost], laneRows(stages.flat()));
  else if (naming !== "numbers" && has("matrices", 0.35))
    stages.forEach((lanes, at) =>
      add(
        `${words.cost} ${at + 1}`,
        [words[tiers[at][0].role], ...tiers[at + 1].map(({ id }) => id)],
        tiers[at].map((own) => [own.id, ...lanes.filter(({ from }) => from === own).map(({ cost }) => cost)]),
        true,
      ),
    );
  else
    stages.forEach((lanes, at) =>
      add(
        `${words.lanes} ${at + 1}`,
        [words[lanes[0].from.role], words[lanes[0].to.role], words.cost],
        laneRows(lanes),
      ),
    );
  traits.push(`${tiers.length} tiers, ${products.length} products, ${periods.length} periods`);
  return { chain, sheets: Object.fromEntries(shuffled(sheets)), traits: traits.join(", ") };
}
