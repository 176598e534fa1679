format: 1
name:
  eng: Norwegian profile
  fre: Profil norvégien
  ger: Norwegisches Profil
description:
  eng: >-
    Norway's profile of the Danish data model. A tag of 32 bytes is enough, but equipment must read 34. On
    another library's tag, only the basic block has to be read. This profile is based on a single source.
  fre: >-
    Le profil norvégien du modèle de données danois. Une étiquette de 32 octets suffit, mais les appareils
    doivent en lire 34. De l’étiquette d’une autre bibliothèque, seul le bloc de base doit être lu. Tout
    ceci repose sur une seule source.
  ger: >-
    Norwegens Profil des dänischen Datenmodells. Ein Etikett mit 32 Bytes genügt, doch Geräte müssen 34
    lesen. Vom Etikett einer anderen Bibliothek muss nur der Basisblock gelesen werden. All dies beruht auf
    einer einzigen Quelle.
kind: regional
source: The Norwegian RFID profile and its comments (biblev.no)
year: 2006
encoding: ISO 28560-3
tag_size: 32
mandatory:
  - {element: primary_item_identifier, max_length: 16}
  - element: content_parameter
    note:
      eng: The same version as in Denmark.
      fre: La même version qu’au Danemark.
      ger: Dieselbe Version wie in Dänemark.
  - element: owner_institution
    prefix: NO-
    example: NO-0000000
    note:
      eng: The Base Bibliotek number of the library that issued the tag. It is kept when libraries merge.
      fre: >-
        Le numéro Base Bibliotek de la bibliothèque qui a émis l’étiquette. Il est conservé en cas de
        fusion.
      ger: >-
        Die Base-Bibliotek-Nummer der Bibliothek, die das Etikett ausgegeben hat. Sie bleibt bei
        Zusammenschlüssen erhalten.
  - set_information
  - element: type_of_usage
    note:
      eng: A library that has no use for it writes 1 on items and 8 on patron cards.
      fre: >-
        Une bibliothèque qui n’en a pas l’usage écrit 1 sur les exemplaires et 8 sur les cartes de lecteur.
      ger: Eine Bibliothek, die es nicht braucht, schreibt 1 auf Exemplare und 8 auf Ausweise.
optional:
  - supplier_identifier
  - order_number
  - product_identifier_local
  - media_format_other
  - supplier_invoice_number
forbidden: alternative_item_identifier
locking: {is_forbidden: true}
