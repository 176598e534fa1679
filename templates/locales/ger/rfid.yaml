# The RFID reference. Words that end in |rfid come from rfid/ and the layouts, or are too short to share.
bits {bits}: Bits {bits}
bit {bit}: Bit {bit}
'{count} byte':
  one: '{count} Byte'
  other: '{count} Bytes'
What a library's RFID tag can hold, how it is laid out in memory, and what groups of libraries have agreed to put on it.: Was das RFID-Etikett einer Bibliothek enthalten kann, wie sein Speicher aufgebaut ist und worauf sich Gruppen von Bibliotheken geeinigt haben.
? A dash means that the profile says nothing, so the standard applies. An element is excluded when a mandatory one rules it out.
: Ein Strich bedeutet, dass das Profil nichts festlegt; dann gilt die Norm. Ein Element ist ausgeschlossen, wenn es mit einem Pflichtelement unvereinbar ist.
Scroll the table sideways for the other profiles.: Schieben Sie die Tabelle seitwärts, um die übrigen Profile zu sehen.
ISO 28560-1 defines 26 elements, and reserves the numbers 27 to 31.: ISO 28560-1 definiert 26 Elemente und reserviert die Nummern 27 bis 31.
Never with {elements}: Nie zusammen mit {elements}
Should agree with {elements}: Sollte zu {elements} passen
'Element 5, in hexadecimal: a main qualifier, then any sub-qualifier. Other codes are reserved.': 'Element 5, hexadezimal: ein Hauptmerkmal, dann gegebenenfalls ein Untermerkmal. Andere Codes sind reserviert.'
'Element 4, by example: the number of parts, then the number of this part.': 'Element 4, an Beispielen: die Zahl der Teile, dann die Nummer dieses Teils.'
Element {number}, in decimal. Other codes are reserved.: Element {number}, dezimal. Andere Codes sind reserviert.
The application family identifier lies outside user memory, and tells a library's tags from all others.: Die Kennung der Anwendungsfamilie liegt außerhalb des Nutzspeichers und unterscheidet Bibliotheksetiketten von allen anderen.
The data storage format identifier lies outside user memory, and names the encoding.: Die Kennung des Speicherformats liegt außerhalb des Nutzspeichers und nennt die Kodierung.
? Memory holds a basic block of 34 bytes, then any extension blocks, then a zero byte. A tag of 32 bytes holds a shortened basic block alone. Text is UTF-8.
: Der Speicher enthält einen Basisblock von 34 Bytes, etwaige Erweiterungsblöcke und dann ein Nullbyte. Ein Etikett mit 32 Bytes enthält nur einen verkürzten Basisblock. Text ist UTF-8.
Fields in order; a zero byte ends each text: Felder der Reihe nach; ein Nullbyte beendet jeden Text
? 'Memory holds a data set for each element: first the item identifier, then an index of the others. A zero byte ends them. There is no checksum.'
: 'Der Speicher enthält einen Datensatz je Element: zuerst die Exemplarkennung, dann einen Index der übrigen. Ein Nullbyte schließt sie ab. Eine Prüfsumme gibt es nicht.'
Compaction schemes; a writer takes the first that suits: Verdichtungsverfahren; beim Schreiben gilt das erste passende
'Download this table:': 'Diese Tabelle herunterladen:'
? The encodings follow public implementations, real tags and published extracts of the standard. Nothing here is certified, and ISO 28560-4 (UHF) is not covered.
: Die Kodierungen folgen öffentlichen Implementierungen, echten Etiketten und veröffentlichten Auszügen der Norm. Nichts hiervon ist zertifiziert, und ISO 28560-4 (UHF) wird nicht behandelt.
'One of: {values}': 'Einer der Werte: {values}'
Begins with {prefix}: Beginnt mit {prefix}
At most {count} character:
  one: Höchstens {count} Zeichen
  other: Höchstens {count} Zeichen
'Header: {name}': 'Kopf: {name}'
'Padding: {name}': 'Füllung: {name}'
Needs {count} byte.:
  one: Benötigt {count} Byte.
  other: Benötigt {count} Bytes.
Fits tags of {sizes} bytes.: Passt auf Etiketten mit {sizes} Bytes.
Too large for {sizes}.: Zu groß für {sizes}.
Tags are not locked.: Etiketten werden nicht gesperrt.
'To be removed once the item joins the collection: {elements}': 'Zu entfernen, sobald das Exemplar in den Bestand kommt: {elements}'
All other elements are forbidden.: Alle anderen Elemente sind verboten.
For all other elements, the standard applies.: Für alle anderen Elemente gilt die Norm.
An example tag: Ein Beispieletikett
The mandatory elements, with invented values. Bytes stand in blocks of four, each above the number of its element.: Die Pflichtelemente mit erfundenen Werten. Die Bytes stehen in Viererblöcken, jedes über der Nummer seines Elements.
Services that use it: Dienste, die es verwenden
No service in this registry names this profile.: Kein Dienst in diesem Verzeichnis nennt dieses Profil.
Check a tag against it: Ein Etikett daran prüfen
On this page: Auf dieser Seite
Code|rfid: Code
Meaning|rfid: Bedeutung
Field|rfid: Feld
Offset|rfid: Position
Size|rfid: Größe
Content|rfid: Inhalt
Varies|rfid: Variabel
Profiles|rfid: Profile
Profiles by element|rfid: Profile nach Element
Element|rfid: Element
While on loan|rfid: Während der Ausleihe
Data elements|rfid: Datenelemente
Status|rfid: Status
Format|rfid: Format
Code lists|rfid: Codelisten
Type of usage|rfid: Nutzungsart
Set information|rfid: Angaben zum Medienpaket
Media format (other)|rfid: Medienformat (sonstiges)
Supply chain stage|rfid: Stufe der Lieferkette
Fixed length|rfid: Feste Länge
Basic block|rfid: Basisblock
The start of an extension block|rfid: Der Anfang eines Erweiterungsblocks
Extension blocks|rfid: Erweiterungsblöcke
Block|rfid: Block
Data sets|rfid: Datensätze
One data set|rfid: Ein Datensatz
Scheme|rfid: Verfahren
Used for|rfid: Verwendet für
Mandatory|rfid: Pflicht
Optional|rfid: Optional
Forbidden|rfid: Verboten
Excluded|rfid: Ausgeschlossen
Not stated|rfid: Nicht festgelegt
End of the data|rfid: Ende der Daten
CRC|rfid: CRC
Key|rfid: Schlüssel
Source|rfid: Quelle
Year|rfid: Jahr
Encoding|rfid: Kodierung
Smallest tag|rfid: Kleinstes Etikett
Locking|rfid: Sperren
Privacy|rfid: Datenschutz
Local data|rfid: Lokale Daten
Checksum|rfid: Prüfsumme
Relation|rfid: Beziehung
Value|rfid: Wert
Bytes|rfid: Bytes
Details|rfid: Einzelheiten
Regional profile|rfid: Regionales Profil
Business profile|rfid: Anwendungsprofil
Profile|rfid: Profil
low nibble|rfid: unteres Halbbyte
high nibble|rfid: oberes Halbbyte
see the library block|rfid: siehe Bibliotheksblock
a national code|rfid: ein nationaler Code
another code|rfid: ein anderer Code
Primary item identifier|rfid: Primäre Exemplarkennung
Tells the item from every other in its library. Often the number on the bar code.|rfid: Unterscheidet das Exemplar von allen anderen seiner Bibliothek. Oft die Nummer des Strichcodes.
Mandatory for items that circulate|rfid: Pflicht für ausleihbare Exemplare
Text|rfid: Text
Content parameter|rfid: Inhaltsparameter
Says how the rest of the tag is arranged. The encoder works it out.|rfid: Gibt an, wie der Rest des Etiketts aufgebaut ist. Er wird beim Kodieren berechnet.
As the encoding requires|rfid: Je nach Kodierung
A version, or an index|rfid: Eine Version oder ein Index
Owner institution (ISIL)|rfid: Besitzende Einrichtung (ISIL)
Whose item it is. With element 1, it makes the item unique in the world.|rfid: Wem das Exemplar gehört. Zusammen mit Element 1 wird es weltweit eindeutig.
Strongly recommended|rfid: Dringend empfohlen
ISIL, up to 16 characters|rfid: ISIL, bis zu 16 Zeichen
How many parts the item has, and which of them bears this tag.|rfid: Wie viele Teile das Exemplar hat und welcher dieses Etikett trägt.
Two numbers from 0 to 255|rfid: Zwei Zahlen von 0 bis 255
What the tagged thing is for, and how machines should treat it.|rfid: Wozu der Gegenstand dient und wie Automaten ihn behandeln sollen.
One or two hexadecimal digits|rfid: Eine oder zwei Hexadezimalziffern
Shelf location|rfid: Standort
Where the owner shelves the item, in the owner's own notation.|rfid: Wo der Besitzer das Exemplar aufstellt, in seiner eigenen Notation.
ONIX media format|rfid: ONIX-Medienformat
The item's product form in the ONIX code lists.|rfid: Die Produktform nach den ONIX-Codelisten.
Two letters|rfid: Zwei Buchstaben
MARC media format|rfid: MARC-Medienformat
Positions 6 and 7 of the leader of the item's MARC 21 record.|rfid: Die Positionen 6 und 7 der Satzkennung in MARC 21.
Supplier identifier|rfid: Lieferantenkennung
Who supplied the item.|rfid: Wer das Exemplar geliefert hat.
Order number|rfid: Bestellnummer
The order, by a number that library and supplier both know.|rfid: Die Bestellung, unter einer Nummer, die Bibliothek und Lieferant kennen.
ILL borrowing institution (ISIL)|rfid: Nehmende Einrichtung der Fernleihe (ISIL)
The library that has the item on interlibrary loan.|rfid: Die Bibliothek, die das Exemplar per Fernleihe entliehen hat.
ILL borrowing transaction number|rfid: Vorgangsnummer der Fernleihe
The interlibrary loan, as the lender's system numbers it.|rfid: Die Fernleihe, wie das System der gebenden Bibliothek sie zählt.
GS1 product identifier|rfid: GS1-Produktkennung
The product's GTIN-13, such as an ISBN. It names the edition and not the copy.|rfid: Die GTIN-13 des Produkts, etwa eine ISBN. Sie bezeichnet die Ausgabe, nicht das Exemplar.
13 digits|rfid: 13 Ziffern
Alternative unique item identifier|rfid: Alternative eindeutige Exemplarkennung
Set aside for future kinds of tag.|rfid: Künftigen Arten von Etiketten vorbehalten.
Reserved|rfid: Reserviert
Local data A|rfid: Lokale Daten A
Whatever the owner or a profile decides. Other libraries ignore it.|rfid: Was der Besitzer oder ein Profil bestimmt. Andere Bibliotheken übergehen es.
Local data B|rfid: Lokale Daten B
Title|rfid: Titel
The item's title. Anyone nearby with a reader can see it.|rfid: Der Titel des Exemplars. Wer mit einem Lesegerät in der Nähe ist, kann ihn sehen.
Product identifier local|rfid: Lokale Produktkennung
A product code of some other scheme, where no GTIN-13 will do.|rfid: Ein Produktcode eines anderen Systems, wo keine GTIN-13 passt.
The kind of carrier, by a code that is neither ONIX nor MARC.|rfid: Die Art des Trägers, nach einem Code, der weder ONIX noch MARC ist.
A code from 0 to 255|rfid: Ein Code von 0 bis 255
How far the item has come on its way from maker to library.|rfid: Wie weit das Exemplar auf dem Weg vom Hersteller zur Bibliothek ist.
Supplier invoice number|rfid: Rechnungsnummer des Lieferanten
The invoice, by a number that library and supplier both know.|rfid: Die Rechnung, unter einer Nummer, die Bibliothek und Lieferant kennen.
Alternative item identifier|rfid: Alternative Exemplarkennung
A second identifier, perhaps one that lasts only through acquisition.|rfid: Eine zweite Kennung, die vielleicht nur während der Erwerbung gilt.
Alternative owner institution|rfid: Alternative Kennung der besitzenden Einrichtung
The owner, by a code that is not an ISIL.|rfid: Der Besitzer, nach einem Code, der kein ISIL ist.
Subsidiary of an owner institution|rfid: Teil der besitzenden Einrichtung
A branch or collection inside the owner, by the owner's own code.|rfid: Eine Zweigstelle oder Sammlung des Besitzers, nach dessen eigenem Code.
Alternative ILL borrowing institution|rfid: Alternative Kennung der nehmenden Einrichtung
The borrowing library, by a code that is not an ISIL.|rfid: Die nehmende Bibliothek, nach einem Code, der kein ISIL ist.
Local data C|rfid: Lokale Daten C
Acquisition item|rfid: Exemplar in der Erwerbung
Acquisition item, to be processed automatically|rfid: Exemplar in der Erwerbung, automatisch zu bearbeiten
Acquisition item, to be processed by hand|rfid: Exemplar in der Erwerbung, von Hand zu bearbeiten
Item for circulation|rfid: Ausleihbares Exemplar
Item for circulation, may be sorted automatically|rfid: Ausleihbares Exemplar, automatisch sortierbar
Item for circulation, not to be sorted automatically|rfid: Ausleihbares Exemplar, nicht automatisch sortieren
Item for circulation, not to be issued while offline|rfid: Ausleihbares Exemplar, keine Ausleihe im Offlinebetrieb
Item for circulation, not to be returned while offline|rfid: Ausleihbares Exemplar, keine Rückgabe im Offlinebetrieb
Item for circulation, neither issued nor returned while offline|rfid: Ausleihbares Exemplar, weder Ausleihe noch Rückgabe im Offlinebetrieb
Item not for circulation|rfid: Nicht ausleihbares Exemplar
For local use|rfid: Zur lokalen Verwendung
The tag does not say|rfid: Keine Angabe auf dem Etikett
Discarded item|rfid: Ausgesondertes Exemplar
Discarded item, for sale|rfid: Ausgesondertes Exemplar, zum Verkauf
Discarded item, sold|rfid: Ausgesondertes Exemplar, verkauft
Discarded item, for disposal|rfid: Ausgesondertes Exemplar, zur Entsorgung
Patron card|rfid: Bibliotheksausweis
Patron card, adult|rfid: Bibliotheksausweis, Erwachsene
Patron card, young adult|rfid: Bibliotheksausweis, Jugendliche
Patron card, child|rfid: Bibliotheksausweis, Kinder
Library equipment|rfid: Gerät der Bibliothek
Library equipment, personal computer|rfid: Gerät der Bibliothek, Computer
Library equipment, video projector|rfid: Gerät der Bibliothek, Videoprojektor
Library equipment, overhead projector|rfid: Gerät der Bibliothek, Tageslichtprojektor
Library equipment, whiteboard|rfid: Gerät der Bibliothek, Whiteboard
Undefined|rfid: Unbestimmt
Manufacturer|rfid: Hersteller
Publisher|rfid: Verlag
Distributor|rfid: Großhändler
Jobber|rfid: Bibliothekslieferant
Library|rfid: Bibliothek
Book|rfid: Buch
CD or DVD|rfid: CD oder DVD
Magnetic tape|rfid: Magnetband
Other|rfid: Sonstiges
Other, to be handled with care|rfid: Sonstiges, vorsichtig zu behandeln
Very small item, needs special handling|rfid: Sehr kleiner Gegenstand, gesondert zu behandeln
For the library's own use|rfid: Zur Verwendung durch die Bibliothek
The only part|rfid: Der einzige Teil
Part 2 of 3|rfid: Teil 2 von 3
Part 4 of 12|rfid: Teil 4 von 12
The first of 4 parts, not all of which are tagged|rfid: Der erste von 4 Teilen, die nicht alle ein Etikett tragen
Part 3 of a set whose size is unknown or still growing|rfid: Teil 3 eines Pakets von unbekanntem oder wachsendem Umfang
Library item; on loan, where the AFI also serves for security|rfid: Bibliotheksexemplar; entliehen, wo die AFI auch der Sicherung dient
In stock, where the AFI serves for security|rfid: Im Haus, wo die AFI der Sicherung dient
Encoded by ISO 28560-2|rfid: Kodiert nach ISO 28560-2
Encoded by ISO 28560-3|rfid: Kodiert nach ISO 28560-3
Not ISO 28560; for use during a migration|rfid: Nicht ISO 28560; für die Dauer einer Umstellung
The main qualifier only|rfid: Nur das Hauptmerkmal
The version of this layout, 1|rfid: Die Version dieses Aufbaus, 1
The number of parts; 0 if unknown|rfid: Die Zahl der Teile; 0, wenn unbekannt
The number of this part|rfid: Die Nummer dieses Teils
Text. A first byte 01 points to the library block|rfid: Text. Ein erstes Byte 01 verweist auf den Bibliotheksblock
CRC-16/CCITT-FALSE of the other 32 bytes, low byte first|rfid: CRC-16/CCITT-FALSE der übrigen 32 Bytes, niederwertiges Byte zuerst
The ISIL's prefix; its hyphen is not stored|rfid: Das Präfix des ISIL; sein Bindestrich wird nicht gespeichert
? The rest of the ISIL; 9 bytes on a 32-byte tag. A first byte 01 points to the library block; 02 or 03 begins element 23|rfid
: Der Rest des ISIL; 9 Bytes auf einem Etikett mit 32 Bytes. Ein erstes Byte 01 verweist auf den Bibliotheksblock; 02 oder 03 leitet Element 23 ein
Of the whole block. 00 ends the data, and 01 is a filler|rfid: Des ganzen Blocks. 00 beendet die Daten, 01 ist ein Füllbyte
Which block this is, low byte first. Above 100 it is locally defined|rfid: Welcher Block dies ist, niederwertiges Byte zuerst. Über 100 ist er lokal definiert
'After a high byte FF: the rest of a 24-bit id|rfid': 'Nach einem höherwertigen Byte FF: der Rest einer Kennung von 24 Bit'
Makes the XOR of all the block's bytes 00|rfid: Macht das XOR aller Bytes des Blocks zu 00
Or element 1, if the basic block points here|rfid: Oder Element 1, wenn der Basisblock hierher verweist
With its hyphen; or element 23, after a byte 02 or 03|rfid: Mit Bindestrich; oder Element 23, nach einem Byte 02 oder 03
After a byte 02 (a national code) or 03|rfid: Nach einem Byte 02 (ein nationaler Code) oder 03
Whether an offset byte follows|rfid: Ob ein Offset-Byte folgt
The code of the compaction scheme|rfid: Der Code des Verdichtungsverfahrens
The element's number, 1 to 14; F for a higher one|rfid: Die Nummer des Elements, 1 bis 14; F für eine höhere
'After F: the element''s number less 15|rfid': 'Nach F: die Nummer des Elements minus 15'
How many pad bytes follow the data|rfid: Wie viele Füllbytes den Daten folgen
Of the data, in groups of 7 bits; bit 7 is set in all but the last|rfid: Der Daten, in Gruppen von 7 Bit; Bit 7 ist in allen außer der letzten gesetzt
The compacted value. The pad bytes, 00 or 80, come after it|rfid: Der verdichtete Wert. Danach folgen die Füllbytes, 00 oder 80
library block|rfid: Bibliotheksblock
acquisition block|rfid: Erwerbungsblock
library supplement block|rfid: Ergänzungsblock der Bibliothek
title block|rfid: Titelblock
interlibrary loan block|rfid: Fernleihblock
application-defined|rfid: anwendungsdefiniert
'Elements with a form of their own: 2, 3, 5, 11, 19 and 20|rfid': 'Elemente mit eigener Form: 2, 3, 5, 11, 19 und 20'
integer|rfid: Ganzzahl
2 to 19 digits, the first not 0|rfid: 2 bis 19 Ziffern, die erste nicht 0
numeric|rfid: numerisch
2 or more digits|rfid: 2 oder mehr Ziffern
5-bit|rfid: 5 Bit
3 or more capital letters|rfid: 3 oder mehr Großbuchstaben
6-bit|rfid: 6 Bit
4 or more capitals, digits and signs, the last not a space|rfid: 4 oder mehr Großbuchstaben, Ziffern und Zeichen, ohne Leerzeichen am Ende
7-bit|rfid: 7 Bit
8 or more ASCII characters|rfid: 8 oder mehr ASCII-Zeichen
octet|rfid: Oktett
Any text in ISO 8859-1|rfid: Jeder Text in ISO 8859-1
utf-8|rfid: UTF-8
Any other text|rfid: Jeder andere Text
