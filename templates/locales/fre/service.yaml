# A service's hours, rules, fees and calculator.
Request|what is asked of a service: Demande
Kind of user: Catégorie d’usager
User's location: Lieu de l’usager
Party concerned: Organisme ou personne
Collection concerned: Collection visée
Activity concerned: Activité visée
Resource concerned: Ressource visée
Kind of material: Type de document
Service level: Niveau de service
Product: Produit
Ordering: Commande
Delivery: Livraison
Billing: Facturation
Payment: Paiement
Open all day: Ouvert 24 h sur 24
Closed|a day: Fermé
No hours given: Horaires non indiqués
Open now: Ouvert en ce moment
Closed now: Fermé en ce moment
Temporarily closed: Fermeture temporaire
'Closed: no opening hours apply today': 'Fermé : aucun horaire en vigueur'
No hours given for today: Horaires du jour non indiqués
'Closes: {when}': 'Fermeture : {when}'
'Opens: {when}': 'Ouverture : {when}'
It is {time} there.: Sur place, il est {time}.
'Closed: {dates}': 'Fermé : {dates}'
'Time zone: {zone}': 'Fuseau horaire : {zone}'
Usual hours: Horaires habituels
Opening hours: Horaires
If several rules apply and one of them refuses, the request is refused.: Si plusieurs règles s’appliquent, tout refus l’emporte.
If several rules apply and one of them permits, the request is permitted.: Si plusieurs règles s’appliquent, toute autorisation l’emporte.
If several rules apply, the first one decides.: Si plusieurs règles s’appliquent, la première l’emporte.
If several rules apply, there is no decision.: Si plusieurs règles s’appliquent, la question reste ouverte.
Every request, from anyone.: Toute demande, de qui que ce soit.
Only if: Seulement si
Fees and terms: Tarifs et conditions
Who may use it: Qui peut en bénéficier
Rule {number}: Règle {number}
Permitted: Autorisé
Not permitted: Non autorisé
Products: Produits
Kind of product: Type de produit
Made from: À partir de
Supplied as: Fourni en
'{count} page':
  one: '{count} page'
  other: '{count} pages'
'{count} sheet':
  one: '{count} feuille'
  other: '{count} feuilles'
'{count} image':
  one: '{count} image'
  other: '{count} images'
'{count} minute':
  one: '{count} minute'
  other: '{count} minutes'
'{count} hour':
  one: '{count} heure'
  other: '{count} heures'
'{count} day':
  one: '{count} jour'
  other: '{count} jours'
'{count} week':
  one: '{count} semaine'
  other: '{count} semaines'
including {sum} tax: dont {sum} de taxes
tax included: taxes comprises
plus {sum} tax: plus {sum} de taxes
plus tax: hors taxes
'{sum} per {units}': '{sum} par {units}'
(from {least} to {most}): (de {least} à {most})
(from {least} on): (à partir de {least})
(up to {most}): (jusqu’à {most})
From this quantity on, this rate applies to the whole quantity.: Une fois atteint, ce tarif vaut pour toute la quantité.
'{name}: {value}|a fee': '{name} : {value}'
Not offered: Non proposé
No charge stated: Aucun tarif indiqué
This is charged only if it happens. It is not part of a quote.: Le cas échéant seulement ; hors devis.
'Service level: {level}': 'Niveau de service : {level}'
For|a fee: Objet
Charge|a fee: Tarif
Details|a fee: Précisions
none of these: aucun de ces choix
Quantity ({unit}): Quantité ({unit})
Check eligibility and cost: Vérifier les conditions et le coût
Is this true? {condition}: Est-ce le cas ? {condition}
Yes|an answer: Oui
No|an answer: Non
I do not know: Je ne sais pas
No rule covers this request: Aucune règle ne couvre cette demande
'Undecided: more than one rule applies': 'Indéterminé : plusieurs règles s’appliquent'
'Undecided: it depends on a condition': 'Indéterminé : cela dépend d’une condition'
No rules of access are stated: Aucune règle d’accès n’est indiquée
'To see an answer, choose: {fields}': 'Pour obtenir une réponse, précisez : {fields}'
A quantity must be a number of zero or more.: Une quantité doit être un nombre positif ou nul.
'Rule {number} may permit it, depending on: {fields}': 'La règle {number} peut l’autoriser, selon : {fields}'
'Rule {number} may refuse it, depending on: {fields}': 'La règle {number} peut l’interdire, selon : {fields}'
Charges|a quote: Frais
if it is permitted: si la demande est autorisée
Total|a quote: Total
'Not offered: {subject}': 'Non proposé : {subject}'
'More may be charged, depending on: {fields}': 'D’autres frais sont possibles, selon : {fields}'
'Your choice is not listed, so no charge is counted for: {fields}': 'Votre choix ne figure pas au tarif ; rien n’est compté pour : {fields}'
More is charged by quantity ({unit}).: Des frais s’ajoutent selon la quantité ({unit}).
The rates do not cover this whole quantity ({unit}). The rest is not counted.: Le tarif s’arrête avant cette quantité ({unit}) ; le reste n’est pas compté.
Tax is to be added; its amount is not stated.: Les taxes sont en sus ; leur montant n’est pas indiqué.
Public holidays: Jours fériés
'{name} (observed)': '{name} (jour de remplacement)'
'{name} (estimated)': '{name} (date estimée)'
'{dates}, every year': '{dates}, chaque année'
'Only for: {users}': 'Réservé à : {users}'
Not for the public: Non ouvert au public
This page knows the public holidays ({place}) until {date}. It does not know later ones.: Cette page connaît les jours fériés ({place}) jusqu’au {date}. Elle ne connaît pas les suivants.
Regional holidays are not included.: Les jours fériés régionaux ne sont pas pris en compte.
This page does not know the dates of the public holidays here.: Cette page ne connaît pas les dates des jours fériés de ce lieu.
The next seven days: Les sept prochains jours
This page does not know whether today is a public holiday: Cette page ne sait pas si aujourd’hui est un jour férié
unless it is a public holiday: sauf si c’est un jour férié
Day of the request: Jour de la demande
Choose a day, or leave the field empty for today.: Choisissez un jour, ou laissez le champ vide pour aujourd’hui.
For everyone: Pour tous
'Rule {number} refuses these requests: {target}': 'La règle {number} refuse ces demandes : {target}'
Rule {number} refuses every request.: La règle {number} refuse toute demande.
Rule {number} does not apply on this day.: La règle {number} ne s’applique pas ce jour-là.
'The service does not offer this. It offers: {functions}': 'Le service ne propose pas cela. Il propose : {functions}'
That service level is not listed, so these are the charges without it.: Ce niveau de service ne figure pas au tarif ; voici les frais sans ce niveau.
'This may also be charged, but it is not in the total: {type}': 'Ces frais peuvent s’ajouter, mais ne sont pas dans le total : {type}'
The rates ({unit}) overlap or are incomplete, so this total may be wrong.: Les tarifs ({unit}) se chevauchent ou sont incomplets ; ce total peut donc être faux.
The quantity is too large. The maximum is {limit} ({unit}).: La quantité est trop grande. Le maximum est de {limit} ({unit}).
The quantity is too small. The minimum is {limit} ({unit}).: La quantité est trop petite. Le minimum est de {limit} ({unit}).
The service has ended.: Le service a pris fin.
The service has ended ({date}).: Le service a pris fin ({date}).
The service has not started yet. Its start date is {date}.: 'Le service n’a pas encore commencé. Date de début : {date}.'
The owner or manager of this service has closed.: Le propriétaire ou le gestionnaire de ce service a fermé.
The owner or manager of this service has not opened yet.: Le propriétaire ou le gestionnaire de ce service n’a pas encore ouvert.
The service is suspended.: Le service est suspendu.
It resumes on {date}.: Reprise le {date}.
No day is given on which it resumes.: Aucune date de reprise n’est indiquée.
'That service level is not offered, so there is no price. The levels are: {levels}': 'Ce niveau de service n’est pas proposé ; il n’y a donc pas de prix. Niveaux proposés : {levels}'
'The total depends on the quantity': 'Le total dépend de la quantité'
'Only on this condition: {condition}': 'Seulement à cette condition : {condition}'
