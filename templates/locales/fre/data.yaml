Every record with every element, one on each line (JSON Lines). The only format that loses nothing.: Toutes les notices avec tous leurs éléments, une par ligne (JSON Lines). C’est le seul format sans perte.
Libraries, archives and other parties, as a table for a spreadsheet.: Les bibliothèques, services d’archives et autres acteurs, en tableau pour un tableur.
Collections, as a table for a spreadsheet.: Les collections, en tableau pour un tableur.
Projects, events and other activities, as a table for a spreadsheet.: Les projets, événements et autres activités, en tableau pour un tableur.
Services, as a table for a spreadsheet.: Les services, en tableau pour un tableur.
A point for each location that has coordinates, for maps (GeoJSON).: Un point pour chaque lieu doté de coordonnées, pour les cartes (GeoJSON).
Every record in RIF-CS 1.6, for other registries. It has no hours, policies or fees.: Toutes les notices en RIF-CS 1.6, pour d’autres registres. Sans horaires, règles d’accès ni tarifs.
Parties in ISO 2709 with the tags of ISO 2146:1988, for library systems.: Les acteurs en ISO 2709, avec les étiquettes de l’ISO 2146:1988, pour les systèmes de bibliothèque.
These files hold the whole registry. They are updated whenever a record changes, and their addresses stay the same.: Le registre entier, régénéré à chaque modification d’une notice. Les adresses ne changent pas.
Checking a download: Vérifier un téléchargement
'Save {file} in the same folder, and run:': 'Enregistrez {file} dans le même dossier, puis lancez :'
In a spreadsheet: Dans un tableur
? The tables are in UTF-8, with commas between the columns and a vertical bar between several values in one cell. An apostrophe stands before any text that a spreadsheet would take for a formula or would change, such as a telephone number that begins with a plus.
: Les tableaux sont en UTF-8, avec des virgules entre les colonnes (à choisir comme séparateur lors de l’import) et une barre verticale entre les valeurs d’une même cellule. Une apostrophe précède tout texte qu’un tableur prendrait pour une formule ou modifierait, comme un numéro de téléphone qui commence par un plus.
To fetch only what has changed, see the page for harvesters.: Pour ne récupérer que les modifications, voyez la page pour les moissonneurs.
Every record can be harvested by OAI-PMH, the protocol of the Open Archives Initiative.: Toutes les notices peuvent être moissonnées par OAI-PMH, le protocole de l’Open Archives Initiative.
'There is nothing to harvest yet: an OAI-PMH static repository cannot be empty. It appears with the first record.': 'Il n’y a encore rien à moissonner : un entrepôt statique OAI-PMH ne peut pas être vide. Il paraîtra avec la première notice.'
There is no OAI-PMH repository, because base_url or admin_email is not set in registry.yaml.: Il n’y a pas d’entrepôt OAI-PMH, car base_url ou admin_email manque dans registry.yaml.
OAI-PMH base URL: URL de base OAI-PMH
Static repository: Entrepôt statique
An OAI identifier: Un identifiant OAI
Atom feed of changes: Flux Atom des modifications
Sitemap: Plan du site
All records at once: Toutes les notices à la fois
Write to: Écrire à
Metadata formats: Formats de métadonnées
Every record, in simple Dublin Core.: Toutes les notices, en Dublin Core simple.
Collections, in the Dublin Core Collections Application Profile, as ISO 27730 asks.: Les collections, selon le Dublin Core Collections Application Profile, comme le demande l’ISO 27730.
Every record, in RIF-CS 1.6.: Toutes les notices, en RIF-CS 1.6.
Reading the static repository: Lire l’entrepôt statique
'It is one XML file with every record in every format:': 'C’est un seul fichier XML, avec toutes les notices dans tous les formats :'
'Perl’s HTTP::OAI (in Debian, libhttp-oai-perl) reads such a file directly:': 'Le module Perl HTTP::OAI (libhttp-oai-perl sous Debian) lit directement un tel fichier :'
'To take the records into a Repertory registry of your own, run this in its folder:': 'Pour reprendre les notices dans votre propre registre Repertory, lancez ceci dans son dossier :'
Live OAI-PMH: OAI-PMH dynamique
'Most harvesters need a gateway. Give them the base URL above. This asks for what has changed since a day:': 'La plupart des moissonneurs ont besoin d’une passerelle. Donnez-leur l’URL de base ci-dessus. Ceci demande les modifications depuis une date :'
'You can run a gateway on your own computer. It answers all six verbs, with sets and deleted records:': 'Vous pouvez lancer une passerelle sur votre ordinateur. Elle répond aux six verbes, avec les ensembles et les notices supprimées :'
'While it runs, this asks for what has changed since a day:': 'Pendant qu’elle tourne, ceci demande les modifications depuis une date :'
Datestamps: Dates de mise à jour
? A datestamp is the day, in UTC, on which a record’s metadata last changed. The cause may be the record itself, a related record, or a start or end date that has passed. Publication can be late, so let your visits overlap by a few days.
: 'La date d’une notice est le jour, en UTC, où ses métadonnées ont changé pour la dernière fois. La cause peut être la notice elle-même, une notice liée, ou une date de début ou de fin qui est passée. La publication peut tarder : faites se chevaucher vos visites de quelques jours.'
'{count} byte':
  one: '{count} octet'
  other: '{count} octets'
Every current or former identifier, with the record to which it leads.: Tous les identifiants, actuels ou anciens, avec la notice à laquelle chacun mène.
A description of these files and their columns, for programs (Frictionless data package).: Une description de ces fichiers et de leurs colonnes, pour les programmes (paquet de données Frictionless).
'The data may be used under these terms: {terms}': 'Les données sont réutilisables aux conditions suivantes : {terms}'
Harvesting without a gateway: Moissonner sans passerelle
? Give your harvester one of these addresses as the base URL. Each answers every request with the complete list of one format, including deleted records.
: Donnez l’une de ces adresses à votre moissonneur comme URL de base. Chacune répond à toute requête par la liste complète d’un format, notices supprimées comprises.
