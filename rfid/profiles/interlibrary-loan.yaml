format: 1
name:
  eng: Interlibrary loan
  fre: Prêt entre bibliothèques
  ger: Fernleihe
description:
  eng: >-
    The minimum for lending an item to another library. Together the two elements identify the item
    worldwide, and show the borrowing library that the item is not its own.
  fre: >-
    Le minimum pour qu’un exemplaire voyage. Ensemble, les deux éléments le rendent unique au monde et
    montrent à la bibliothèque emprunteuse qu’il n’est pas à elle.
  ger: >-
    Das Mindeste, damit ein Exemplar reisen kann. Zusammen machen die beiden Elemente es weltweit eindeutig
    und zeigen der nehmenden Bibliothek, dass es nicht ihr gehört.
kind: business
source: ISO 28560-1, 7.3, example 1
year: 2011
mandatory: [primary_item_identifier, owner_institution]
