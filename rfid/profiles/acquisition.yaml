format: 1
name:
  eng: Acquisition
  fre: Acquisition
  ger: Erwerbung
description:
  eng: >-
    For new items that a supplier tags before delivery, so that the library's machines can match each to its
    order. The item need not have an identifier yet.
  fre: >-
    Pour les nouveautés que le fournisseur équipe avant la livraison, afin que les automates de la
    bibliothèque retrouvent la commande de chacune. L’exemplaire peut ne pas avoir encore d’identifiant.
  ger: >-
    Für Neuzugänge, die der Lieferant vor der Lieferung ausstattet, damit die Automaten der Bibliothek jeden
    seiner Bestellung zuordnen können. Das Exemplar braucht noch keine Kennung.
kind: business
source: ISO 28560-1, 7.3, example 3
year: 2011
mandatory: [supplier_identifier, order_number]
optional:
  - element: supply_chain_stage
    note:
      eng: >-
        The example ends with this element, after a passage that was not available to us. It may require
        this element, and may name others.
      fre: >-
        L’exemple se termine par cet élément, après un passage dont nous ne disposions pas. Il se peut qu’il
        l’exige, et qu’il en cite d’autres.
      ger: >-
        Das Beispiel endet mit diesem Element, nach einer Stelle, die uns nicht vorlag. Es könnte dieses
        Element verlangen und weitere nennen.
