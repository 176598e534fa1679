Every record with every element, one on each line (JSON Lines). The only format that loses nothing.: Alle Datensätze mit allen Elementen, einer je Zeile (JSON Lines). Das einzige Format ohne Verlust.
Libraries, archives and other parties, as a table for a spreadsheet.: Bibliotheken, Archive und andere Akteure als Tabelle für die Tabellenkalkulation.
Collections, as a table for a spreadsheet.: Sammlungen als Tabelle für die Tabellenkalkulation.
Projects, events and other activities, as a table for a spreadsheet.: Projekte, Veranstaltungen und andere Aktivitäten als Tabelle für die Tabellenkalkulation.
Services, as a table for a spreadsheet.: Dienste als Tabelle für die Tabellenkalkulation.
A point for each location that has coordinates, for maps (GeoJSON).: Ein Punkt für jeden Standort mit Koordinaten, für Karten (GeoJSON).
Every record in RIF-CS 1.6, for other registries. It has no hours, policies or fees.: Alle Datensätze in RIF-CS 1.6, für andere Verzeichnisse. Ohne Öffnungszeiten, Zugangsregeln und Gebühren.
Parties in ISO 2709 with the tags of ISO 2146:1988, for library systems.: Akteure in ISO 2709 mit den Feldkennungen der ISO 2146:1988, für Bibliothekssysteme.
These files hold the whole registry. They are updated whenever a record changes, and their addresses stay the same.: Das ganze Verzeichnis, bei jeder Änderung eines Datensatzes neu erzeugt. Die Adressen bleiben gleich.
Checking a download: Einen Download prüfen
'Save {file} in the same folder, and run:': 'Speichern Sie {file} im selben Ordner und führen Sie aus:'
In a spreadsheet: In der Tabellenkalkulation
? The tables are in UTF-8, with commas between the columns and a vertical bar between several values in one cell. An apostrophe stands before any text that a spreadsheet would take for a formula or would change, such as a telephone number that begins with a plus.
: Die Tabellen sind in UTF-8, mit Kommas zwischen den Spalten (beim Import als Trennzeichen wählen) und einem senkrechten Strich zwischen mehreren Werten einer Zelle. Ein Apostroph steht vor jedem Text, den eine Tabellenkalkulation als Formel lesen oder verändern würde, etwa vor einer Telefonnummer mit Pluszeichen.
To fetch only what has changed, see the page for harvesters.: Wie Sie nur Änderungen abrufen, steht auf der Seite für Harvester.
Every record can be harvested by OAI-PMH, the protocol of the Open Archives Initiative.: Alle Datensätze lassen sich über OAI-PMH abrufen, das Protokoll der Open Archives Initiative.
'There is nothing to harvest yet: an OAI-PMH static repository cannot be empty. It appears with the first record.': 'Noch gibt es nichts abzurufen: Ein statisches OAI-PMH-Repositorium darf nicht leer sein. Es erscheint mit dem ersten Datensatz.'
There is no OAI-PMH repository, because base_url or admin_email is not set in registry.yaml.: Es gibt kein OAI-PMH-Repositorium, weil base_url oder admin_email in registry.yaml fehlt.
OAI-PMH base URL: OAI-PMH-Basis-URL
Static repository: Statisches Repositorium
An OAI identifier: Ein OAI-Identifikator
Atom feed of changes: Atom-Feed der Änderungen
Sitemap: Sitemap
All records at once: Alle Datensätze auf einmal
Write to: Kontaktadresse
Metadata formats: Metadatenformate
Every record, in simple Dublin Core.: Alle Datensätze in einfachem Dublin Core.
Collections, in the Dublin Core Collections Application Profile, as ISO 27730 asks.: Sammlungen im Dublin Core Collections Application Profile, wie es ISO 27730 verlangt.
Every record, in RIF-CS 1.6.: Alle Datensätze in RIF-CS 1.6.
Reading the static repository: Das statische Repositorium lesen
'It is one XML file with every record in every format:': 'Es ist eine einzige XML-Datei mit allen Datensätzen in allen Formaten:'
'Perl’s HTTP::OAI (in Debian, libhttp-oai-perl) reads such a file directly:': 'Das Perl-Modul HTTP::OAI (in Debian libhttp-oai-perl) liest eine solche Datei direkt:'
'To take the records into a Repertory registry of your own, run this in its folder:': 'Um die Datensätze in ein eigenes Repertory-Verzeichnis zu übernehmen, führen Sie in dessen Ordner aus:'
Live OAI-PMH: Dynamisches OAI-PMH
'Most harvesters need a gateway. Give them the base URL above. This asks for what has changed since a day:': 'Die meisten Harvester brauchen ein Gateway. Geben Sie ihnen die Basis-URL oben. So fragen Sie nach den Änderungen seit einem Tag:'
'You can run a gateway on your own computer. It answers all six verbs, with sets and deleted records:': 'Sie können ein Gateway auf dem eigenen Rechner betreiben. Es beantwortet alle sechs Verben, mit Sets und gelöschten Datensätzen:'
'While it runs, this asks for what has changed since a day:': 'Solange es läuft, fragen Sie so nach den Änderungen seit einem Tag:'
Datestamps: Datumsstempel
? A datestamp is the day, in UTC, on which a record’s metadata last changed. The cause may be the record itself, a related record, or a start or end date that has passed. Publication can be late, so let your visits overlap by a few days.
: Der Datumsstempel ist der Tag (UTC), an dem sich die Metadaten eines Datensatzes zuletzt geändert haben. Ursache kann der Datensatz selbst sein, ein verknüpfter Datensatz oder ein erreichtes Anfangs- oder Enddatum. Die Veröffentlichung kann sich verzögern; lassen Sie Ihre Abrufe daher um einige Tage überlappen.
'{count} byte':
  one: '{count} Byte'
  other: '{count} Bytes'
Every current or former identifier, with the record to which it leads.: Alle aktuellen und früheren Kennungen, jeweils mit dem Datensatz, zu dem sie führen.
A description of these files and their columns, for programs (Frictionless data package).: Eine Beschreibung dieser Dateien und ihrer Spalten, für Programme (Frictionless-Datenpaket).
'The data may be used under these terms: {terms}': 'Die Daten dürfen unter diesen Bedingungen genutzt werden: {terms}'
Harvesting without a gateway: Ohne Gateway abrufen
? Give your harvester one of these addresses as the base URL. Each answers every request with the complete list of one format, including deleted records.
: Geben Sie Ihrem Harvester eine dieser Adressen als Basis-URL. Jede beantwortet jede Anfrage mit der vollständigen Liste eines Formats, einschließlich gelöschter Datensätze.
