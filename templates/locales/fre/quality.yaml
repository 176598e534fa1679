Every record has all the information that this page checks.: Aucune notice ne présente les lacunes que relève cette page.
'Records with missing information: {lacking} of {records}.': 'Notices à compléter : {lacking} sur {records}.'
? The records that are hardest to contact or to find come first. Records that have closed or ended are not listed. If you know what is missing, please add it.
: Ce qui est le plus difficile à joindre ou à trouver vient en premier. Ce qui a fermé ou pris fin est omis. Si vous savez ce qui manque, merci de l’ajouter.
What is missing: Ce qui manque
Records|that lack it: Notices
Record|that lacks something: Notice
What to write: Ce qu’il faut écrire
Where to add it: Où l’ajouter
An institution’s opening hours are written in its own record, or in that of a service that it manages.: Les horaires d’un établissement s’écrivent dans sa propre notice, ou dans celle d’un service qu’il gère.
Records with the most missing information: Les plus incomplètes d’abord
Edit|a record: Modifier
street address|lacking: adresse
e-mail or phone|lacking: courriel ou téléphone
holder|lacking: détenteur
who runs it|lacking: responsable
description|lacking: description
coordinates|lacking: coordonnées géographiques
identifier|lacking: identifiant
subjects|lacking: sujets
dates|lacking: dates
opening hours|lacking: horaires
languages|lacking: langues
size|lacking: importance matérielle
terms of use|lacking: conditions d’accès
type|lacking: type
website|lacking: site web
description of a collection (Research Data Australia refuses a collection without one): description d’une collection (Research Data Australia refuse toute collection qui n’en a pas)
A collection without a description is listed even if it has closed.: Une collection sans description figure dans la liste même si elle est fermée.
