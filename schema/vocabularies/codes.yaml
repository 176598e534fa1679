# These codes are accepted even if pycountry lacks them, so that an upgrade never makes a record invalid.
# Never remove a code from these lists.

# Withdrawn from ISO 3166-1, or in wide use without being in it.
countries:
  AN: Netherlands Antilles
  BU: Burma
  CS: Serbia and Montenegro
  DD: German Democratic Republic
  SU: Soviet Union
  TP: East Timor
  XK: Kosovo
  YD: South Yemen
  YU: Yugoslavia
  ZR: Zaire

# Withdrawn from ISO 4217.
currencies:
  [ANG, ATS, BEF, BGN, BYR, CUC, CYP, DEM, EEK, ESP, FIM, FRF, GRD, HRK, IEP, ITL, LTL, LUF, LVL, MRO, MTL, NLG,
   PTE, ROL, SIT, SKK, SLL, STD, TRL, VEF, ZMK, ZWL]

# Withdrawn or missing language codes, each with its ISO 639-2/B code.
languages: {bh: bih, bih: bih, him: him, in: ind, iw: heb, ji: yid, jw: jav, mo: rum, mol: rum, scc: srp, scr: hrv}

# Withdrawn from ISO 3166-2.
regions:
  FR-75: Paris
  NO-01: Østfold
  NO-02: Akershus
  NO-04: Hedmark
  NO-05: Oppland
  NO-06: Buskerud
  NO-07: Vestfold
  NO-08: Telemark
  NO-12: Hordaland
  NO-19: Troms
  NO-20: Finnmark
  NO-30: Viken
  NO-38: Vestfold og Telemark
  NO-54: Troms og Finnmark

# Names that people type for a country. They are not accepted as codes, but a message or an import gives the code.
country names:
  america: US
  britain: GB
  england: GB
  great britain: GB
  holland: NL
  northern ireland: GB
  scotland: GB
  uk: GB
  wales: GB
