'Results: {count}': 'Résultats : {count}'
'No exact matches. Similar results: {count}': 'Aucune notice ne contient exactement ces mots. Résultats proches : {count}'
Nothing found. Try fewer words, or a part of a name.: Aucun résultat. Essayez avec moins de mots, ou une partie d’un nom.
Show all results: Afficher tous les résultats
Type a name, a place, a subject or an identifier, or choose a filter.: Tapez un nom, un lieu, un sujet ou un identifiant, ou choisissez un filtre.
formerly {identifier}: anciennement {identifier}
The printed directory, with indexes of names, places and identifiers: Le répertoire imprimé, avec index des noms, des lieux et des identifiants
Show more: Afficher plus
Remove the filter {name}: Retirer le filtre {name}
Filters: Filtres
Loading…: Chargement…
The index could not be loaded. Check the connection, and try again.: L’index n’a pas pu être chargé. Vérifiez la connexion et réessayez.
'The search needs JavaScript. Without it, look in these lists:': 'La recherche nécessite JavaScript. À défaut, consultez ces listes :'
Show on the map: Afficher sur la carte
'Looking up an identifier needs JavaScript. Without it, look in these lists:': 'Retrouver un identifiant nécessite JavaScript. À défaut, consultez ces listes :'
Give a record’s key, or its ISIL, ISCI or any other identifier, current or former.: Indiquez la clé d’une notice, son ISIL, son ISCI ou tout autre identifiant, actuel ou ancien.
Look up: Retrouver
No record has the identifier “{identifier}”.: Aucune notice ne porte l’identifiant « {identifier} ».
'Several records have the identifier “{identifier}”:': 'Plusieurs notices portent l’identifiant « {identifier} » :'
'No record has the identifier “{identifier}”, but these have one like it:': 'Aucune notice ne porte l’identifiant « {identifier} », mais celles-ci en ont un semblable :'
Search for it instead: Lancer plutôt une recherche
