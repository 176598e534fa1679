# The frame, the lists, a record's page, the ISCI index and the element reference.
Skip to the content: Aller au contenu
Main menu: Menu principal
Search: Rechercher
Search the directory: Rechercher dans le répertoire
Name, place or identifier: Nom, lieu ou identifiant
Map: Carte
Pages: Pages
Previous: Précédent
Next: Suivant
page {number} of {total}: page {number} sur {total}
Institutions and people: Institutions et personnes
Institution or person: Institution ou personne
Collections: Collections
Activities: Activités
Services: Services
Reference: Référence
Look up an identifier: Chercher un identifiant
ISCI index: Index des ISCI
RFID reference: Référence RFID
Print edition: Édition imprimable
Contribute: Contribuer
Add a record: Ajouter une notice
Data quality: Qualité des données
Element reference: Référence des éléments
Reuse: Réutiliser
Download the data: Télécharger les données
For harvesters: Pour les moissonneurs
Recent changes: Modifications récentes
There are no records here yet.: Il n’y a pas encore de notice ici.
More in this directory: Voir aussi
See every record that has coordinates on a map.: Chaque notice dotée de coordonnées, à sa place.
Collections by their international identifier, under each holder.: Les collections de chaque détenteur, par identifiant international.
The directory as a book, with its indexes.: Le répertoire sous forme de livre, avec ses index.
What a library’s tags hold, and the profiles in use.: Le contenu des étiquettes d’une bibliothèque et les profils en usage.
Every record, for spreadsheets, catalogues and programs.: Toutes les notices, pour tableurs, catalogues et programmes.
Is something missing? Describe it in a short form.: Il manque quelque chose ? Décrivez-le dans un court formulaire.
Page not found: Page introuvable
? There is no page at this address. The address may have a typo, or the record may have a new key. Search for its name or an identifier.
: Cette adresse ne mène à rien. Elle est peut-être mal saisie, ou la notice a une autre clé. Essayez son nom ou un identifiant.
Go to the home page: Aller à l’accueil
Browse: Parcourir
'{count} record': {one: '{count} notice', other: '{count} notices'}
By name: Par nom
By type: Par type
By place: Par lieu
Order of the list: Ordre de la liste
All types: Tous les types
All places: Tous les lieux
Initial letters: Initiales
Country not given: Pays non indiqué
Town not given: Ville non indiquée
No longer active: N’est plus en activité
since {name}: depuis {name}
until {name}: 'fin : {name}'
current: en vigueur
no longer current: n’est plus en vigueur
'Source: {name}': 'Source : {name}'
preferred: à privilégier
'yes': oui
'no': non
Details: En bref
Contact: Contact
Where to find it: Où la trouver
Other locations: Autres adresses
Whom to ask: À qui s’adresser
In {name}|a language: En {name}
Other names: Autres noms
Suggest a correction: Proposer une correction
Its collections in the ISCI index: Ses collections dans l’index des ISCI
Accumulated: Constitution
Taken from {name}: Repris de {name}
Held at {name}: 'Lieu de conservation : {name}'
Contact details of {name}: Coordonnées de {name}
Permanently closed: Fermeture définitive
Closed or ended: Fermé ou terminé
Kind of entry: Type de notice
from {name}|a date: 'à partir de : {name}'
Planned: En projet
Its owner has closed: Son propriétaire a fermé
Its owner has not opened yet: Son propriétaire n’a pas encore ouvert
Now see {name}: Voir désormais {name}
Its owner or manager, {name}, has not opened yet.: Son propriétaire ou gestionnaire, {name}, n’a pas encore ouvert.
Its owner or manager, {name}, is no longer active.: Son propriétaire ou gestionnaire, {name}, n’est plus en activité.
Its owner or manager, {name}, has closed. This information may be out of date.: Son propriétaire ou gestionnaire, {name}, a fermé. Ces informations ne sont peut-être plus à jour.
These hours do not apply at present.: Ces horaires ne s’appliquent pas actuellement.
Upcoming changes: Changements à venir
Ends: Fin prévue
In use: En usage
c/o: c/o
PO Box: BP
Branches and departments: Annexes et départements
Parts: Parties
'{count} part': {one: '{count} partie', other: '{count} parties'}
See all {count}: Voir les {count}
Relations: Relations
The nearest relations, as a diagram: Schéma des relations les plus proches
Strengths by subject, from 0 to 5: Niveau de la collection par sujet, de 0 à 5
out of scope: hors champ
minimal: minimal
basic information: information de base
study: étude
research: recherche
comprehensive: exhaustif
History|of an institution: Histoire
Protocols: Protocoles
About this record: À propos de cette notice
Edit this record: Modifier cette notice
History of changes: Historique des modifications
This record as JSON: Cette notice en JSON
An International Standard Collection Identifier (ISO 27730) is the ISIL of a holder, in square brackets, and the holder’s own code for a collection.: Un identifiant international normalisé de collection (ISO 27730) réunit l’ISIL d’un détenteur, entre crochets, et le code que celui-ci donne à la collection.
Look up an ISCI: Chercher un ISCI
Go to the record: Aller à la notice
Holder: Détenteur
Not in this registry: Absent de ce registre
No collection here has an ISCI yet.: Aucune collection n’a encore d’ISCI.
The holder of this ISIL is not in this registry.: Le détenteur de cet ISIL ne figure pas dans ce registre.
'{count} collection': {one: '{count} collection', other: '{count} collections'}
'{count} former ISCI': {one: '{count} ancien ISCI', other: '{count} anciens ISCI'}
formerly {isci}: anciennement {isci}
Former ISCIs: Anciens ISCI
Former ISCI: Ancien ISCI
Current ISCI: ISCI actuel
none|ISCI: aucun
'{has} of {all} mandatory': 'obligatoires : {has} sur {all}'
'{has} of {all} recommended': 'recommandés : {has} sur {all}'
Mandatory and present: Obligatoires, présents
Mandatory but missing: Obligatoires, manquants
Recommended and present: Recommandés, présents
Recommended but missing: Recommandés, manquants
Title|ISCI: Titre
Description|ISCI: Description
Language|ISCI: Langue
Collection Identifier|ISCI: Identifiant de la collection
Is Located At|ISCI: Localisation
Is Accessed Via|ISCI: Moyen d’accès
Custodial History|ISCI: Historique de la conservation
Date Collection Accumulated|ISCI: Dates de constitution
Owner|ISCI: Propriétaire
Type|ISCI: Type
Subject|ISCI: Sujet
Collector|ISCI: Collectionneur
Item Type|ISCI: Type des documents
Item Format|ISCI: Format des documents
Sub-Collection|ISCI: Sous-collection
Super-Collection|ISCI: Collection parente
Associated Collection|ISCI: Collection associée
Relation|ISCI: Relation
Every element that a record may have, with its clause in ISO 2146:2010.: Tous les éléments qu’une notice peut avoir, avec leur paragraphe dans l’ISO 2146:2010.
An element that repeats takes one value or a list. A main part may stand alone for its whole element.: Un élément répétable prend une valeur ou une liste. Une partie principale peut tenir lieu de l’élément entier.
On this page: Sur cette page
Every record: Toute notice
Kinds of value: Sortes de valeurs
Relation types: Types de relation
Vocabularies: Vocabulaires
Schema files: Fichiers du schéma
Element: Élément
Written as: Forme
Meaning: Signification
Clause: Paragraphe
required|element: obligatoire
repeats: répétable
main part: partie principale
See the terms: Voir les termes
'Write a relation once, on either side: its inverse is derived.': 'Écrivez une relation une seule fois, d’un côté ou de l’autre : son inverse en est déduite.'
Inverse: Inverse
From|a class: De
To|a class: Vers
any class: toute classe
the same class: la même classe
A closed list allows only its own terms. The other lists also allow terms that are not listed.: Une liste fermée n’admet rien d’autre. Les autres acceptent tout terme supplémentaire.
closed list: liste fermée
? If you give your editor the JSON Schema of a record’s class, it completes and checks the record as you type. There is a separate schema for record.json.
: 'Donnez à un éditeur le schéma JSON de la classe d’une notice : il complète et vérifie pendant la saisie. Les programmes qui lisent record.json ont leur propre schéma.'
