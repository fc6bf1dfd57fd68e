import type { Vocabulary } from "./topics";

// prettier-ignore
export const POLISH: Vocabulary = {
  supply: "podaż dostępn*", stock: "zapas*", demand: "popyt zapotrzebowanie", capacity: "pojemność zdolnoś*",
  maximum: "maks*", minimum: "minimaln*", throughput: "przepustowość", net: "netto saldo", unit: "sztuki",
  budget: "budżet",
  cost: "koszt*", price: "cena", rate: "stawka", freight: "fracht", extra: "opłat* dopłat* myto", tax: "podatek cło",
  discount: "upust", profit: "zysk* marża", revenue: "przych*", selling: "sprzedaż*", loss: "strata straty",
  fixed: "stały stałe czynsz", facility: "otwarcia", once: "ryczałt* jednorazow*", shortage: "niedob*",
  penalty: "kara_za kary", production: "produkcj*", buying: "zakup*", handling: "przeładun*", operating: "zmienn*",
  holding: "magazynowani* składowani*", safety: "bezpieczeństwa", initial: "początkow*", leftover: "niesprzedan*",
  distance: "odległoś*", time: "czas", leadTime: "czas_dostawy", size: "ładowność rozmiar",
  trip: "ciężarówk* pojazd kurs", emission: "emisj*", share: "procent* udział", priority: "priorytet",
  plan: "ilość", total: "razem suma", subtotal: "razem suma", actual: "wysłan* otrzyman*", outcome: "nadwyżk*",
  objective: "wynik*", maximise: "maksymaliz*", assigning: "przydział*", dummy: "fikcyjn*",
  source: "z od dostawc*", destination: "do odbiorc*", place: "magazyn magazyny miasto nazwa", hub: "miejsce",
  route: "trasa", carrier: "przewoźni*", position: "współrzędn*",
  product: "produkt towar", period: "miesiąc tydzień rok okres", date: "data_dostawy", identifier: "numer kod",
  type: "typ rodzaj",
  currency: "waluta", status: "aktywn*", closed: "zamknięt*", required: "obowiązkow*", bothWays: "dwukierunkow*",
  order: "zamówienie faktura", band: "próg",
  descriptor: "kraj adres uwagi",
  per: "/jednostkowy", by: "za na", filler: "dla", yes: "tak", no: "nie", noLimit: "bez_limitu nieograniczona",
  tonnes: "tona tonę", kg: "kilogramy", litres: "litr litry", units: "szt sztuka sztukę sztuki",
  pallets: "paleta paletę palety", cases: "kartony", loads: "ładunki", km: "kilometr", miles: "mila", minutes: "minuty",
  hours: "godzina godziny", days: "dzień dni /dzienn*", weeks: "tydzień /tygodniow*", months: "miesiąc /miesięczn*",
  years: "rok /roczn*", thousands: "tys", millions: "mln",
};
