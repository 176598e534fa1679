This form needs JavaScript. Without it, copy the file of a similar record, and change that.: Dieses Formular braucht JavaScript. Kopieren Sie sonst die Datei eines ähnlichen Eintrags und ändern Sie sie.
The records’ files: Die Dateien der Einträge
Add another: Weitere hinzufügen
Fill in what you know. The form writes the record’s file, which the maintainers then review.: Tragen Sie ein, was Sie wissen. Das Formular schreibt die Datei des Eintrags, die dann von der Redaktion geprüft wird.
About it: Allgemeines
Write each day as 09:00-12:00, 13:00-17:00, or as “closed”. Leave it empty if you do not know.: Schreiben Sie für jeden Tag etwa 09:00-12:00, 13:00-17:00 oder „geschlossen“. Lassen Sie leer, was Sie nicht wissen.
The file: Die Datei
Written in: Geschrieben auf
The language of the name and the description.: Die Sprache des Namens und der Beschreibung.
This becomes the file’s name and the record’s permanent address. Leave it empty to use the key that is shown.: Der Name der Datei und die dauerhafte Adresse des Eintrags. Bleibt das Feld leer, gilt der Vorschlag.
Propose it on GitHub: Auf GitHub vorschlagen
Download the file: Datei herunterladen
Copy|a verb: Kopieren
You can also send the file to {address}.: Sie können die Datei auch an {address} schicken.
Is it already in the directory?: Gibt es den Eintrag schon?
closed|as a day’s hours are typed: geschlossen
'Still needed: {names}.': 'Es fehlt noch: {names}.'
'This registry also requires elements that are not in this form. Add them to the file by hand: {names}.': 'Dieses Verzeichnis verlangt auch Angaben, die im Formular fehlen. Ergänzen Sie sie von Hand in der Datei: {names}.'
'Left out until it is corrected: {names}.': 'Bis zur Korrektur weggelassen: {names}.'
This is too long to send to GitHub in a link. Copy it, and paste it into the page that opens.: Der Text ist zu lang für einen Link zu GitHub. Kopieren Sie ihn und fügen Sie ihn auf der Seite ein, die sich öffnet.
Copied.: Kopiert.
'This also needs: {names}.': 'Dazu gehört auch: {names}.'
Write a whole web address, as in https://example.org/.: Geben Sie eine vollständige Webadresse an, etwa https://example.org/.
Write one e-mail address, as in name@example.org.: Geben Sie eine einzelne E-Mail-Adresse an, etwa name@example.org.
An address that would run code is not allowed.: Eine Adresse, die Code ausführen würde, ist nicht erlaubt.
'Write a year or a day, with a slash between start and end: 1888/ or 1888-05-17/1954.': 'Geben Sie ein Jahr oder einen Tag an, mit einem Schrägstrich zwischen Anfang und Ende: 1888/ oder 1888-05-17/1954.'
'Write latitude, then longitude, in degrees: 60.17, 24.95.': 'Geben Sie erst die Breite, dann die Länge in Grad an: 60.17, 24.95.'
Write a whole number above zero.: Geben Sie eine ganze Zahl über null an.
Write the region’s name, or a code of the chosen country, such as DE-BY.: Geben Sie den Namen der Region an oder einen Code des gewählten Staates, etwa DE-BY.
Choose a time zone from the list, such as Europe/Rome.: Wählen Sie eine Zeitzone aus der Liste, etwa Europe/Rome.
Use the 24-hour clock, as in 09:00-17:00.: Schreiben Sie die Zeiten von 0 bis 24 Uhr, etwa 09:00-17:00.
This is not a valid {authority}. Copy it again from its source.: Das ist keine gültige {authority}-Kennung. Kopieren Sie sie neu aus der Quelle.
Only a collection has an ISCI, and only one.: Nur eine Sammlung hat eine ISCI, und nur eine.
The record {key} has this already.: Das verwendet schon der Eintrag {key}.
No record has this key. Type a name, and choose from the list.: Kein Eintrag hat diesen Schlüssel. Tippen Sie einen Namen und wählen Sie aus der Liste.
What it is or was called. The official name comes first.: Wie es heißt oder hieß. Der offizielle Name steht zuerst.
Person or group (the default), then finer types such as public library.: Person oder Gruppe (die Vorgabe), dann genauere Arten wie öffentliche Bibliothek.
What sort of collection it is, such as repository.: Die Art der Sammlung, etwa ein Repositorium.
What sort of activity it is, such as project.: Die Art der Aktivität, etwa ein Projekt.
What the service is mainly for, such as interlending.: Wozu der Dienst vor allem da ist, etwa Fernleihe.
A code by which others know it, such as "ISIL DE-1" or "ISCI [FI-H]Hebraica".: Ein Code, unter dem andere es kennen, etwa „ISIL DE-1“ oder „ISCI [FI-H]Hebraica“.
Something that the service does, such as copy or loan.: Was der Dienst leistet, etwa Kopie oder Ausleihe.
When it existed or, for a collection, when it was gathered, such as 1888/1954.: Wann es bestand oder, bei einer Sammlung, wann gesammelt wurde, etwa 1888/1954.
'A language of the thing itself: a collection''s items, a service''s staff.': 'Eine Sprache der Sache selbst: der Stücke einer Sammlung, des Personals eines Dienstes.'
A topic that it deals with, as a word or a class number.: Ein Thema, als Schlagwort oder Notation.
An account of it in prose.: Eine Darstellung in ganzen Sätzen.
Copyright and other rights in the collection.: Urheberrechte und andere Rechte an der Sammlung.
The street and number.: Straße und Hausnummer.
An ISO 3166-2 code such as AU-TAS, or the region's name.: Ein Code nach ISO 3166-2 wie AU-TAS oder der Name der Region.
'Its point on the map: latitude, then longitude, as in "60.17, 24.95".': 'Der Punkt auf der Karte: erst Breite, dann Länge, etwa „60.17, 24.95“.'
A web address, beginning with https://.: Eine Webadresse, die mit https:// beginnt.
A telephone number, best with its country code.: Eine Telefonnummer, am besten mit Ländervorwahl.
How many units there are.: Wie viele Einheiten es sind.
What the numbers count, such as items or shelf metres.: Was gezählt wird, etwa Stücke oder Regalmeter.
The kind of material counted. Leave it out for the whole collection.: Die Art des gezählten Materials. Für die ganze Sammlung leer lassen.
An IANA name, such as Europe/Rome. By default, that of the registry or of the country.: Ein IANA-Name wie Europe/Rome. Vorgabe ist die Zeitzone des Verzeichnisses oder des Landes.
How the two are tied, read from this record outward, such as "is part of".: Die Beziehung, von diesem Eintrag aus gelesen, etwa „ist Teil von“.
Type the other record’s name, and choose from the list; or give a web address.: Tippen Sie den Namen des anderen Eintrags und wählen Sie aus der Liste, oder geben Sie eine Webadresse an.
