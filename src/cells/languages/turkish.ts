import type { Vocabulary } from "./topics";

// prettier-ignore
export const TURKISH: Vocabulary = {
  supply: "arz", stock: "stok stoku stoğu", demand: "talep talebi", capacity: "kapasit*", maximum: "maks* azami",
  minimum: "asgari", throughput: "geçiş_kapasitesi", net: "bakiye", unit: "adet", budget: "bütçe",
  cost: "maliyet*", price: "fiyat*", rate: "tarife", freight: "navlun", extra: "ücret* sigorta",
  tax: "vergi* gümrük kdv", discount: "indirim* iskonto", profit: "kâr kârı", revenue: "gelir*",
  selling: "satış satışlar",
  loss: "kayıp zarar", fixed: "sabit kira", facility: "açılış kurulum", once: "tek_seferlik",
  shortage: "eksik* karşılanmayan", penalty: "ceza*", production: "üretim*", buying: "satın_alma",
  handling: "elleçleme", operating: "işletme değişken",
  holding: "depolama", safety: "emniyet güvenlik", initial: "başlangıç", leftover: "satılmayan",
  distance: "mesafe* uzaklık", time: "süre süresi", leadTime: "teslim_süresi", size: "boyut", trip: "kamyon sefer araç",
  emission: "emisyon*", share: "yüzde oran oranı kdv", priority: "öncelik",
  plan: "miktar*", total: "toplam", subtotal: "toplam ara_toplam", actual: "gönderilen alınan", outcome: "fazla",
  objective: "amaç", maximise: "enbüyükle*", assigning: "atama*", dummy: "kukla",
  source: "nereden kaynak* tedarikçi*", destination: "nereye hedef* müşteri*", place: "depo depolar şehir",
  hub: "merkez*", route: "rota güzergah", carrier: "taşıyıcı*", position: "",
  latitude: "enlem", longitude: "boylam", warehouse: "depo depolar", leg: "etap aşama", roadFactor: "yol_katsayısı",
  product: "ürün*", period: "ay hafta yıl dönem", date: "tarih*", identifier: "kod kodu numara*", type: "tür tip",
  currency: "para_birimi", status: "durum*", closed: "kapalı", required: "zorunlu", bothWays: "çift_yön çift_yönlü",
  order: "sipariş fatura", band: "kademe",
  descriptor: "bölge ülke adres",
  per: "/birim", by: "", filler: "genel", yes: "evet", no: "hayır", noLimit: "sınırsız",
  tonnes: "ton", kg: "kilo", litres: "litre", units: "adet", pallets: "palet", cases: "koli", loads: "kamyonlar",
  km: "kilometre", miles: "mile", minutes: "dakika", hours: "saat", days: "gün /günlük", weeks: "hafta /haftalık",
  months: "/aylık", years: "yıl /yıllık", thousands: "bin_tl", millions: "milyon",
};
