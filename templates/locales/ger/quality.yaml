Every record has all the information that this page checks.: Keinem Eintrag fehlt etwas, wonach diese Seite sucht.
'Records with missing information: {lacking} of {records}.': 'Einträge, die sich ergänzen lassen: {lacking} von {records}.'
? The records that are hardest to contact or to find come first. Records that have closed or ended are not listed. If you know what is missing, please add it.
: Was am schwersten zu erreichen oder zu finden ist, steht oben. Geschlossenes und Beendetes ist ausgelassen. Wenn Sie wissen, was fehlt, ergänzen Sie es bitte.
What is missing: Was fehlt
Records|that lack it: Einträge
Record|that lacks something: Eintrag
What to write: Was zu schreiben ist
Where to add it: Wo ergänzen
An institution’s opening hours are written in its own record, or in that of a service that it manages.: Die Öffnungszeiten einer Einrichtung stehen in ihrem eigenen Eintrag oder im Eintrag eines Dienstes, den sie betreibt.
Records with the most missing information: Die größten Lücken zuerst
Edit|a record: Bearbeiten
street address|lacking: Anschrift
e-mail or phone|lacking: E-Mail oder Telefon
holder|lacking: besitzende Einrichtung
who runs it|lacking: Träger
description|lacking: Beschreibung
coordinates|lacking: Koordinaten
identifier|lacking: Kennung
subjects|lacking: Themen
dates|lacking: Zeitraum
opening hours|lacking: Öffnungszeiten
languages|lacking: Sprachen
size|lacking: Umfang
terms of use|lacking: Nutzungsbedingungen
type|lacking: Typ
website|lacking: Website
description of a collection (Research Data Australia refuses a collection without one): Beschreibung einer Sammlung (Research Data Australia lehnt Sammlungen ohne Beschreibung ab)
A collection without a description is listed even if it has closed.: Eine Sammlung ohne Beschreibung wird auch dann aufgeführt, wenn sie geschlossen ist.
