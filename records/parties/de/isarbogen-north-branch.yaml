# An example: everything in this record is invented.
name:
  ger: Stadtteilbibliothek Nordanger
  eng: Nordanger Branch Library
type: [group, branch library]
identifier: ISIL DE-EXAMPLE1b
description: A neighbourhood library for families, and the home of the book bus.
language: [ger, tur, ukr]
location:
  address: {street: Musterweg 3, postal_code: "80939", city: München, region: DE-BY, country: DE}
  coordinates: 48.1960, 11.6100
  email: nordanger@isarbogen.example.org
  phone: +49 89 99998 140
service_times:
  - hours:
      - {day: mon, open: closed}
      - {day: tue-fri, open: ["10:00-13:00", "14:00-19:00"]}
      - {day: sat, open: "10:00-14:00"}
      - {day: [sun, holiday], open: closed}
    suspension:
      date_range: --12-24/--01-01
      notes: {note: {eng: Winter break., fre: Fermeture d’hiver., ger: Winterpause.}}
  - description: {eng: Summer hours., fre: Horaires d’été., ger: Sommeröffnungszeiten.}
    date_range: --08-01/--09-14
    hours:
      - {day: tue-fri, open: "10:00-15:00"}
      - {day: sat-mon, open: closed}
relation: {type: is part of, target: isarbogen-library}
notes:
  note:
    eng: This record is an invented example.
    fre: Cette notice est un exemple fictif.
    ger: Dieser Eintrag ist ein erfundenes Beispiel.
