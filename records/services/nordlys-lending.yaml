# An example: everything in this record is invented.
name:
  nor: Utlån og lesesal
  eng: Lending and reading room at the Northern Lights Library
type: general
function: loan
description: Staffed all year, with longer evenings while the sun is away.
service_times:
  - key: usual
    time_zone: Europe/Oslo
    hours:
      - {day: mon-fri, open: "10:00-17:00"}
      - {day: sat, open: "11:00-15:00"}
      - {day: sun, open: closed}
  - key: polar-night
    description: The dark season.
    time_zone: Europe/Oslo
    date_range: --11-27/--01-15
    hours:
      - {day: mon-fri, open: "09:00-22:00"}
      - {day: sat-sun, open: "11:00-18:00"}
    suspension: {date_range: --12-24/--12-26, notes: Christmas.}
protocol_information: {protocol: ISO 28560-3, supported_profile: acquisition}
relation: {type: is managed by, target: nordlys-library}
notes:
  note:
    eng: This record is an invented example.
    fre: Cette notice est un exemple fictif.
    ger: Dieser Eintrag ist ein erfundenes Beispiel.
