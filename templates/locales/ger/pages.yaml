# The frame, the lists, a record's page, the ISCI index and the element reference.
Skip to the content: Zum Inhalt springen
Main menu: Hauptmenü
Search: Suchen
Search the directory: Im Verzeichnis suchen
Name, place or identifier: Name, Ort oder Kennung
Map: Karte
Pages: Seiten
Previous: Zurück
Next: Weiter
page {number} of {total}: Seite {number} von {total}
Institutions and people: Einrichtungen und Personen
Institution or person: Einrichtung oder Person
Collections: Sammlungen
Activities: Aktivitäten
Services: Dienste
Reference: Nachschlagen
Look up an identifier: Kennung nachschlagen
ISCI index: ISCI-Register
RFID reference: RFID-Referenz
Print edition: Druckausgabe
Contribute: Mitwirken
Add a record: Eintrag hinzufügen
Data quality: Datenqualität
Element reference: Referenz der Elemente
Reuse: Nachnutzen
Download the data: Daten herunterladen
For harvesters: Für Harvester
Recent changes: Letzte Änderungen
There are no records here yet.: Hier gibt es noch keine Einträge.
More in this directory: Außerdem
See every record that has coordinates on a map.: Jeder Eintrag mit Koordinaten an seinem Ort.
Collections by their international identifier, under each holder.: Die Sammlungen jeder Einrichtung nach ihrer internationalen Kennung.
The directory as a book, with its indexes.: Das Verzeichnis als Buch, mit Registern.
What a library’s tags hold, and the profiles in use.: Was auf den Etiketten einer Bibliothek steht und welche Profile es gibt.
Every record, for spreadsheets, catalogues and programs.: Alle Einträge, für Tabellen, Kataloge und Programme.
Is something missing? Describe it in a short form.: Fehlt etwas? Beschreiben Sie es in einem kurzen Formular.
Page not found: Seite nicht gefunden
? There is no page at this address. The address may have a typo, or the record may have a new key. Search for its name or an identifier.
: Unter dieser Adresse gibt es nichts. Vielleicht ist sie vertippt, oder der Eintrag hat einen anderen Schlüssel. Versuchen Sie es mit dem Namen oder einer Kennung.
Go to the home page: Zur Startseite
Browse: Stöbern
'{count} record': {one: '{count} Eintrag', other: '{count} Einträge'}
By name: Nach Name
By type: Nach Art
By place: Nach Ort
Order of the list: Ordnung der Liste
All types: Alle Arten
All places: Alle Orte
Initial letters: Anfangsbuchstaben
Country not given: Ohne Angabe des Landes
Town not given: Ohne Angabe des Ortes
No longer active: Nicht mehr aktiv
since {name}: seit {name}
until {name}: bis {name}
current: aktuell
no longer current: nicht mehr aktuell
'Source: {name}': 'Quelle: {name}'
preferred: bevorzugt
'yes': ja
'no': nein
Details: Steckbrief
Contact: Kontakt
Where to find it: Standort
Other locations: Weitere Standorte
Whom to ask: Auskunft
In {name}|a language: Auf {name}
Other names: Weitere Namen
Suggest a correction: Korrektur vorschlagen
Its collections in the ISCI index: Ihre Sammlungen im ISCI-Register
Accumulated: Zusammengetragen
Taken from {name}: Übernommen von {name}
Held at {name}: 'Aufbewahrt in: {name}'
Contact details of {name}: Kontaktdaten von {name}
Permanently closed: Dauerhaft geschlossen
Closed or ended: Geschlossen oder beendet
Kind of entry: Art des Eintrags
from {name}|a date: ab {name}
Planned: Geplant
Its owner has closed: Der Träger ist geschlossen
Its owner has not opened yet: Der Träger hat noch nicht eröffnet
Now see {name}: Siehe jetzt {name}
Its owner or manager, {name}, has not opened yet.: Der Eigentümer oder Betreiber, {name}, hat noch nicht eröffnet.
Its owner or manager, {name}, is no longer active.: Der Eigentümer oder Betreiber, {name}, ist nicht mehr aktiv.
Its owner or manager, {name}, has closed. This information may be out of date.: Der Eigentümer oder Betreiber, {name}, ist geschlossen. Diese Angaben sind möglicherweise veraltet.
These hours do not apply at present.: Diese Öffnungszeiten gelten zurzeit nicht.
Upcoming changes: Bevorstehende Änderungen
Ends: Endet
In use: In Gebrauch
c/o: c/o
PO Box: Postfach
Branches and departments: Zweigstellen und Abteilungen
Parts: Teile
'{count} part': {one: '{count} Teil', other: '{count} Teile'}
See all {count}: Alle {count} anzeigen
Relations: Beziehungen
The nearest relations, as a diagram: Die nächsten Beziehungen als Schaubild
Strengths by subject, from 0 to 5: Sammlungstiefe nach Fachgebiet, von 0 bis 5
out of scope: nicht gesammelt
minimal: minimal
basic information: Grundinformation
study: Studium
research: Forschung
comprehensive: umfassend
History|of an institution: Geschichte
Protocols: Protokolle
About this record: Über diesen Eintrag
Edit this record: Eintrag bearbeiten
History of changes: Änderungsverlauf
This record as JSON: Dieser Eintrag als JSON
An International Standard Collection Identifier (ISO 27730) is the ISIL of a holder, in square brackets, and the holder’s own code for a collection.: Eine internationale Standardkennung für Sammlungen (ISO 27730) besteht aus dem ISIL der besitzenden Einrichtung in eckigen Klammern und deren eigenem Kürzel für die Sammlung.
Look up an ISCI: ISCI nachschlagen
Go to the record: Zum Eintrag
Holder: Besitzende Einrichtung
Not in this registry: Nicht in diesem Verzeichnis
No collection here has an ISCI yet.: Noch keine Sammlung hat einen ISCI.
The holder of this ISIL is not in this registry.: Die Einrichtung mit diesem ISIL steht nicht in diesem Verzeichnis.
'{count} collection': {one: '{count} Sammlung', other: '{count} Sammlungen'}
'{count} former ISCI': {one: '{count} früherer ISCI', other: '{count} frühere ISCIs'}
formerly {isci}: früher {isci}
Former ISCIs: Frühere ISCIs
Former ISCI: Früherer ISCI
Current ISCI: Heutiger ISCI
none|ISCI: keiner
'{has} of {all} mandatory': '{has} von {all} Pflichtangaben'
'{has} of {all} recommended': '{has} von {all} empfohlenen'
Mandatory and present: Pflicht, vorhanden
Mandatory but missing: Pflicht, fehlt
Recommended and present: Empfohlen, vorhanden
Recommended but missing: Empfohlen, fehlt
Title|ISCI: Titel
Description|ISCI: Beschreibung
Language|ISCI: Sprache
Collection Identifier|ISCI: Kennung der Sammlung
Is Located At|ISCI: Standort
Is Accessed Via|ISCI: Zugang
Custodial History|ISCI: Bestandsgeschichte
Date Collection Accumulated|ISCI: Sammelzeitraum
Owner|ISCI: Eigentümer
Type|ISCI: Art
Subject|ISCI: Thema
Collector|ISCI: Sammler
Item Type|ISCI: Art der Objekte
Item Format|ISCI: Format der Objekte
Sub-Collection|ISCI: Teilsammlung
Super-Collection|ISCI: Übergeordnete Sammlung
Associated Collection|ISCI: Verwandte Sammlung
Relation|ISCI: Beziehung
Every element that a record may have, with its clause in ISO 2146:2010.: Alle Elemente, die ein Eintrag haben kann, mit ihrem Abschnitt in ISO 2146:2010.
An element that repeats takes one value or a list. A main part may stand alone for its whole element.: Ein wiederholbares Element nimmt einen Wert oder eine Liste auf. Ein Hauptteil darf allein für das ganze Element stehen.
On this page: Auf dieser Seite
Every record: Jeder Eintrag
Kinds of value: Arten von Werten
Relation types: Beziehungsarten
Vocabularies: Vokabulare
Schema files: Schemadateien
Element: Element
Written as: Schreibweise
Meaning: Bedeutung
Clause: Abschnitt
required|element: Pflicht
repeats: wiederholbar
main part: Hauptteil
See the terms: Zu den Begriffen
'Write a relation once, on either side: its inverse is derived.': 'Eine Beziehung wird nur einmal eingetragen, gleich auf welcher Seite: Die Umkehrung wird abgeleitet.'
Inverse: Umkehrung
From|a class: Von
To|a class: Zu
any class: jede Klasse
the same class: dieselbe Klasse
A closed list allows only its own terms. The other lists also allow terms that are not listed.: Eine geschlossene Liste lässt nichts anderes zu. In den übrigen ist jeder weitere Begriff erlaubt.
closed list: geschlossene Liste
? If you give your editor the JSON Schema of a record’s class, it completes and checks the record as you type. There is a separate schema for record.json.
: Mit dem JSON-Schema der Klasse eines Eintrags ergänzt und prüft ein Editor schon beim Tippen. Für Programme, die record.json lesen, gibt es ein eigenes Schema.
