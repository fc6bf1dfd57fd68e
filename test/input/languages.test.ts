import { LANGUAGES } from "../../src/cells/languages";
import { mentions, type Topic } from "../../src/cells/values/words";
import { find } from "./support/sheets";
import { brief, messagesOf, readNet } from "./network/support";

/** From, to, cost, longest days, place, supply, demand, fixed cost, shortage cost, safety stock and "no limit". */
const HEADINGS: Record<keyof typeof LANGUAGES, string> = {
  DUTCH: "Van|Naar|Kosten|Max levertijd|Locatie|Aanbod|Vraag|Vaste kosten|Tekortkosten|Veiligheidsvoorraad|onbeperkt",
  ENGLISH: "From|To|Cost|Max transit days|Place|Supply|Demand|Fixed cost|Shortage cost|Safety stock|no limit",
  FRENCH:
    "Origine|Destination|Coût unitaire|Délai max|Lieu|Offre|Demande|Coût fixe|Coût de pénurie|Stock de sécurité|illimité",
  GERMAN:
    "Von|Nach|Stückkosten|Max. Laufzeit|Standort|Angebot|Bedarf|Fixkosten|Fehlmengenkosten|Sicherheitsbestand|unbegrenzt",
  INDONESIAN:
    "Dari|Ke|Biaya|Maks hari|Lokasi|Pasokan|Permintaan|Biaya tetap|Biaya kekurangan|Stok pengaman|tak terbatas",
  ITALIAN:
    "Origine|Destinazione|Costo|Giorni massimi|Nome|Offerta|Domanda|Costo fisso|Costo di ammanco|Scorta di sicurezza|illimitato",
  NORDIC: "Från|Till|Kostnad|Max ledtid|Namn|Utbud|Efterfrågan|Fast kostnad|Bristkostnad|Säkerhetslager|obegränsad",
  POLISH: "Od|Do|Koszt|Maks. dni|Nazwa|Podaż|Popyt|Koszt stały|Koszt niedoboru|Zapas bezpieczeństwa|bez limitu",
  PORTUGUESE:
    "Origem|Destino|Custo|Prazo máximo|Nome|Oferta|Procura|Custo fixo|Custo de falta|Estoque de segurança|sem limite",
  RUSSIAN:
    "Откуда|Куда|Тариф|Макс. срок|Пункт|Запас|Спрос|Постоянные затраты|Штраф за дефицит|Страховой запас|без ограничений",
  SPANISH:
    "Ciudad de origen|Ciudad de destino|Coste por unidad|Plazo máximo|Lugar|Oferta|Demanda|Coste fijo|Coste por faltante|Stock de seguridad|sin límite",
  TURKISH:
    "Nereden|Nereye|Birim maliyet|Azami gün|Şehir|Arz|Talep|Sabit maliyet|Eksiklik maliyeti|Emniyet stoku|sınırsız",
};

test("the seasons are no totals, though a German total is a Summe", () => {
  expect(["Spring", "Summer", "Autumn", "Winter", "Summe"].filter((name) => mentions(name, "total"))).toEqual([
    "Summe",
  ]);
});

describe.each(Object.entries(HEADINGS))("%s", (language, headings) => {
  const [from, to, cost, days, place, supply, demand, fixed, shortage, safety, endless] = headings.split("|");

  test("a square table has its sources where the supply is", async () => {
    const sheet = `${cost}|Ayr|Bath|${demand}; Cork|4|6|30; Derby|5|3|20; ${supply}|50|40`;
    expect(await find(sheet, "B2")).toEqual(["B2:C3 B4:C4 D2:D3 turned"]);
  });

  test("a network has the same fields, whatever the order of its columns", async () => {
    const sheet = `${to}|${from}|${days}|${cost}; Hub|Ayr|2|7; Cork|Hub|3|4;;
      ${place}|${demand}|${supply}|${shortage}|${fixed}|${safety}; Ayr||${endless}; Hub||||90; Cork|20||15||5`;
    const read = await readNet(sheet.replace(/\n/, ""), "A1:D3 / A5:F8");
    expect(brief(read)).toEqual({
      routes: ["Ayr>Hub 7", "Hub>Cork 4"],
      places: ["Ayr supply Infinity", "Cork demand 20 shortageCost 15", "Hub fixedCost 90"],
    });
    expect(messagesOf(read).map((message) => message.replace(/ \(.*/, ""))).toEqual([
      `Not used: ${days}`,
      `Not used: ${safety}`,
    ]);
  });

  test("every entry is found under its topic", () => {
    const entries = Object.entries(LANGUAGES[language as keyof typeof LANGUAGES]).flatMap(([topic, words]) =>
      (words.match(/\S+/g) ?? []).map(
        (word) => [word.replace(/[*/]/g, "").replaceAll("_", " "), topic as Topic] as const,
      ),
    );
    expect(entries.filter(([word, topic]) => !mentions(word.toUpperCase(), topic) && !mentions(word, topic))).toEqual(
      [],
    );
  });
});
