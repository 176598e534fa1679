format: 1
name:
  eng: Interlibrary loan, extended
  fre: Prêt entre bibliothèques, étendu
  ger: Fernleihe, erweitert
description:
  eng: >-
    This extends the interlibrary loan profile: during a loan, the tag also names the borrower and the loan.
  fre: >-
    Comme pour le prêt entre bibliothèques, mais pendant le prêt l’étiquette désigne aussi l’emprunteur et
    la transaction.
  ger: >-
    Wie bei der Fernleihe; solange das Exemplar unterwegs ist, nennt das Etikett auch die nehmende
    Bibliothek und den Vorgang.
kind: business
source: ISO 28560-1, 7.3, example 2
year: 2011
mandatory:
  - primary_item_identifier
  - owner_institution
  - {element: ill_borrowing_institution, only_on_loan: true}
  - {element: ill_borrowing_transaction_number, only_on_loan: true}
