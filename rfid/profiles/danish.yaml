format: 1
name:
  eng: Danish data model
  fre: Modèle de données danois
  ger: Dänisches Datenmodell
description:
  eng: >-
    The national model on which ISO 28560-3 is based. This is not DS/INF 28560, Denmark's later profile of the
    ISO standard, which was not available to us.
  fre: >-
    Le modèle national dont est issue l’ISO 28560-3. Il ne s’agit pas de DS/INF 28560, le profil danois
    ultérieur de la norme ISO, dont nous ne disposions pas.
  ger: >-
    Das nationale Modell, aus dem ISO 28560-3 hervorging. Dies ist nicht DS/INF 28560, das spätere dänische
    Profil der ISO-Norm, das uns nicht vorlag.
kind: regional
source: DS/INF 163, RFID Data Model for Libraries (Danish Standard S24/u4)
year: 2005-2009
encoding: ISO 28560-3
tag_size: 32
mandatory:
  - element: primary_item_identifier
    note:
      eng: Up to 16 characters; a longer one goes into block 1.
      fre: Jusqu’à 16 caractères ; au-delà, il va dans le bloc 1.
      ger: Bis zu 16 Zeichen; eine längere Kennung steht in Block 1.
  - element: content_parameter
    note:
      eng: The version of the model.
      fre: La version du modèle.
      ger: Die Version des Modells.
  - element: owner_institution
    example: DK-000000
    note:
      eng: It is written as a country code and a library code.
      fre: Un code de pays et un code de bibliothèque.
      ger: Als Ländercode und Bibliothekscode.
  - set_information
  - {element: type_of_usage, value: ["0", "1", "2", "7", "8"]}
optional:
  - supplier_identifier
  - order_number
  - product_identifier_local
  - media_format_other
  - supplier_invoice_number
  - alternative_item_identifier
