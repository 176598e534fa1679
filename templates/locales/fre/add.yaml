This form needs JavaScript. Without it, copy the file of a similar record, and change that.: Ce formulaire nécessite JavaScript. À défaut, copiez le fichier d’une notice semblable et modifiez-le.
The records’ files: Les fichiers des notices
Add another: En ajouter
Fill in what you know. The form writes the record’s file, which the maintainers then review.: Indiquez ce que vous savez. Le formulaire rédige le fichier de la notice, que les responsables relisent ensuite.
About it: Présentation
Write each day as 09:00-12:00, 13:00-17:00, or as “closed”. Leave it empty if you do not know.: Pour chaque jour, écrivez par exemple 09:00-12:00, 13:00-17:00, ou « fermé ». Laissez vide si vous ne savez pas.
The file: Le fichier
Written in: Langue de rédaction
The language of the name and the description.: La langue du nom et de la description.
This becomes the file’s name and the record’s permanent address. Leave it empty to use the key that is shown.: Le nom du fichier, et l’adresse définitive de la notice. Laissez vide pour garder la clé proposée.
Propose it on GitHub: Proposer sur GitHub
Download the file: Télécharger le fichier
Copy|a verb: Copier
You can also send the file to {address}.: Vous pouvez aussi envoyer le fichier à {address}.
Is it already in the directory?: Y figure-t-elle déjà ?
closed|as a day’s hours are typed: fermé
'Still needed: {names}.': 'Il manque encore : {names}.'
'This registry also requires elements that are not in this form. Add them to the file by hand: {names}.': 'Ce répertoire exige aussi des éléments absents du formulaire. Ajoutez-les au fichier à la main : {names}.'
'Left out until it is corrected: {names}.': 'Omis jusqu’à correction : {names}.'
This is too long to send to GitHub in a link. Copy it, and paste it into the page that opens.: Ce texte est trop long pour être transmis à GitHub par un lien. Copiez-le, puis collez-le dans la page qui s’ouvre.
Copied.: Copié.
'This also needs: {names}.': 'Il faut aussi : {names}.'
Write a whole web address, as in https://example.org/.: Écrivez une adresse web complète, comme https://example.org/.
Write one e-mail address, as in name@example.org.: Écrivez une seule adresse électronique, comme nom@example.org.
An address that would run code is not allowed.: Une adresse qui exécuterait du code n’est pas admise.
'Write a year or a day, with a slash between start and end: 1888/ or 1888-05-17/1954.': 'Écrivez une année ou un jour, avec une barre oblique entre le début et la fin : 1888/ ou 1888-05-17/1954.'
'Write latitude, then longitude, in degrees: 60.17, 24.95.': 'Écrivez la latitude, puis la longitude, en degrés : 60.17, 24.95.'
Write a whole number above zero.: Écrivez un nombre entier supérieur à zéro.
Write the region’s name, or a code of the chosen country, such as DE-BY.: Écrivez le nom de la région, ou un code du pays choisi, comme DE-BY.
Choose a time zone from the list, such as Europe/Rome.: Choisissez un fuseau horaire dans la liste, comme Europe/Rome.
Use the 24-hour clock, as in 09:00-17:00.: Écrivez les heures de 0 à 24, comme 09:00-17:00.
This is not a valid {authority}. Copy it again from its source.: Cet identifiant {authority} est mal formé. Recopiez-le depuis sa source.
Only a collection has an ISCI, and only one.: Seule une collection a un ISCI, et elle n’en a qu’un.
The record {key} has this already.: La notice {key} l’utilise déjà.
No record has this key. Type a name, and choose from the list.: Aucune notice n’a cette clé. Tapez un nom et choisissez dans la liste.
What it is or was called. The official name comes first.: Son nom, actuel ou ancien. Le nom officiel vient en premier.
Person or group (the default), then finer types such as public library.: Personne ou groupe (par défaut), puis des types plus précis, comme bibliothèque publique.
What sort of collection it is, such as repository.: Le genre de collection, par exemple un dépôt.
What sort of activity it is, such as project.: Le genre d’activité, par exemple un projet.
What the service is mainly for, such as interlending.: L’objet principal du service, par exemple le prêt entre bibliothèques.
A code by which others know it, such as "ISIL DE-1" or "ISCI [FI-H]Hebraica".: Un code sous lequel d’autres le connaissent, comme « ISIL DE-1 » ou « ISCI [FI-H]Hebraica ».
Something that the service does, such as copy or loan.: Ce que fait le service, par exemple copier ou prêter.
When it existed or, for a collection, when it was gathered, such as 1888/1954.: Sa période d’existence ou, pour une collection, de constitution, comme 1888/1954.
'A language of the thing itself: a collection''s items, a service''s staff.': 'Une langue qui lui est propre : celle des documents d’une collection, du personnel d’un service.'
A topic that it deals with, as a word or a class number.: Un sujet traité, sous forme de mot ou d’indice de classification.
An account of it in prose.: Une présentation rédigée.
Copyright and other rights in the collection.: Droits d’auteur et autres droits sur la collection.
The street and number.: La rue et le numéro.
An ISO 3166-2 code such as AU-TAS, or the region's name.: Un code ISO 3166-2, comme AU-TAS, ou le nom de la région.
'Its point on the map: latitude, then longitude, as in "60.17, 24.95".': 'Son point sur la carte : latitude, puis longitude, comme « 60.17, 24.95 ».'
A web address, beginning with https://.: Une adresse web, commençant par https://.
A telephone number, best with its country code.: Un numéro de téléphone, de préférence avec l’indicatif du pays.
How many units there are.: Le nombre d’unités.
What the numbers count, such as items or shelf metres.: Ce qui est compté, par exemple des documents ou des mètres linéaires.
The kind of material counted. Leave it out for the whole collection.: Le type de documents comptés. Laissez vide pour toute la collection.
An IANA name, such as Europe/Rome. By default, that of the registry or of the country.: Un nom IANA, comme Europe/Rome. Par défaut, celui du répertoire ou du pays.
How the two are tied, read from this record outward, such as "is part of".: Le lien, lu à partir de cette notice, comme « fait partie de ».
Type the other record’s name, and choose from the list; or give a web address.: Tapez le nom de l’autre notice et choisissez dans la liste, ou indiquez une adresse web.
