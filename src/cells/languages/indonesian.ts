import type { Vocabulary } from "./topics";

// prettier-ignore
export const INDONESIAN: Vocabulary = {
  supply: "pasokan penawaran suplai", stock: "persediaan stok", demand: "permintaan kebutuhan", capacity: "kapasitas",
  maximum: "maks*", minimum: "minimal", throughput: "daya_tampung", net: "neto", unit: "satuan", budget: "anggaran",
  cost: "biaya ongkos", price: "harga", rate: "tarif", freight: "ongkir", extra: "tol asuransi",
  tax: "pajak bea_masuk ppn", discount: "diskon", profit: "laba keuntungan", revenue: "pendapatan",
  selling: "jual penjualan", loss: "kerugian susut", fixed: "tetap sewa", facility: "pembukaan", once: "sekali",
  shortage: "kekurangan", penalty: "denda penalti", production: "produksi", buying: "pembelian beli",
  handling: "penanganan", operating: "operasional variabel",
  holding: "penyimpanan simpan", safety: "pengaman", initial: "awal", leftover: "sisa",
  distance: "jarak", time: "waktu durasi", leadTime: "waktu_tunggu waktu_pengiriman", size: "ukuran",
  trip: "truk kendaraan", emission: "emisi", share: "persen* ppn", priority: "prioritas",
  plan: "alokasi kuantitas", total: "jumlah_total", subtotal: "jumlah_total", actual: "dikirim diterima",
  outcome: "terpenuhi kelebihan", objective: "hasil", maximise: "maksimalkan", assigning: "penugasan", dummy: "semu",
  source: "dari asal sumber pabrik pemasok", destination: "ke tujuan pelanggan toko", place: "gudang kota nama lokasi",
  hub: "pusat", route: "rute", carrier: "pengangkut ekspedisi", position: "",
  latitude: "lintang", longitude: "bujur", warehouse: "gudang", leg: "tahap", roadFactor: "faktor_jalan",
  product: "produk barang", period: "bulan minggu tahun periode", date: "tanggal", identifier: "kode nomor",
  type: "jenis",
  currency: "mata_uang", status: "aktif", closed: "tutup ditutup", required: "wajib", bothWays: "dua_arah",
  order: "pesanan faktur", band: "tingkat",
  descriptor: "wilayah negara alamat catatan",
  per: "tiap setiap", by: "", filler: "yang", yes: "ya", no: "tidak", noLimit: "tak_terbatas tidak_terbatas",
  tonnes: "ton", kg: "kilogram", litres: "liter", units: "buah", pallets: "palet", cases: "kotak dus", loads: "muatan",
  km: "kilometer", miles: "mile", minutes: "menit", hours: "jam", days: "hari /harian", weeks: "minggu /mingguan",
  months: "bulan /bulanan", years: "tahun /tahunan", thousands: "ribu ribuan", millions: "juta",
};
