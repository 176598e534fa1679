# The terms of the vocabularies, and the relation types. Names such as MARC need no translation.
permit: erlauben
deny: ablehnen
deny-overrides: Ablehnung geht vor
ordered-deny-overrides: Ablehnung geht vor, der Reihe nach
permit-overrides: Erlaubnis geht vor
ordered-permit-overrides: Erlaubnis geht vor, der Reihe nach
first-applicable: die erste zutreffende Regel
only-one-applicable: nur eine zutreffende Regel
deposit: Depositum
donation: Schenkung
item creation: eigene Herstellung
license: Lizenz
loan: Ausleihe
purchase: Kauf
annual: jährlich
biennial: alle zwei Jahre
bimonthly: alle zwei Monate
biweekly: alle zwei Wochen
completely irregular: unregelmäßig
continuously updated: laufend
daily: täglich
monthly: monatlich
quarterly: vierteljährlich
semiannual: halbjährlich
semimonthly: zweimal im Monat
semiweekly: zweimal in der Woche
three times a month: dreimal im Monat
three times a week: dreimal in der Woche
three times a year: dreimal im Jahr
triennial: alle drei Jahre
weekly: wöchentlich
active: aktiv
closed: abgeschlossen
partial: teilweise
passive: passiv
award: Auszeichnung
course: Kurs
event: Veranstaltung
program: Programm
project: Projekt
audit: Prüfung
conference: Tagung
construction: Bau
creation: Erstellung
digitization: Digitalisierung
exhibition: Ausstellung
festival: Festival
grant: Förderung
implementation: Einführung
lecture: Vortrag
meeting: Treffen
prize: Preis
research: Forschung
seminar: Seminar
training: Schulung
workshop: Workshop
address line: Adresszeile
address line 1: Adresszeile 1
address line 2: Adresszeile 2
address line 3: Adresszeile 3
care of: per Adresse
location within building: Lage im Gebäude
house name: Gebäudename
street: Straße
post office box: Postfach
district: Ortsteil
city: Stadt
region: Region
country: Land
postal code: Postleitzahl
area code: Vorwahl
county: Kreis
host name: Hostname
international access code: internationale Vorwahl
local number: Rufnummer
locality: Ortschaft
port: Port
system name: Systemname
street address: Hausanschrift
postal address: Postanschrift
service charge: Grundgebühr
service level charge: Gebühr für die Servicestufe
function charge: Gebühr für die Leistung
method charge: Gebühr für das Verfahren
product charge: Gebühr für das Produkt
damage charge: Gebühr bei Beschädigung
loss charge: Gebühr bei Verlust
overdue charge: Säumnisgebühr
renewal charge: Verlängerungsgebühr
collective work: Sammelwerk
repository: Bestand
catalogue or index: Katalog oder Register
registry: Verzeichnis
analytic finding aid: analytisches Findmittel
hierarchic finding aid: hierarchisches Findmittel
indexing finding aid: indexierendes Findmittel
collection: Sammlung
dataset: Datensatz
fonds: Archivbestand
series: Serie
subject: Thema
chronological: Zeitraum
geographical (about which): behandelter Raum
geographical (within which): Herkunftsraum
language: Sprache
brief: Kurzfassung
full: ausführliche Fassung
custodial history: Bestandsgeschichte
access rights: Zugangsbedingungen
audience: Zielgruppe
column heading: Spaltentitel
creator: Urheber
extent: Umfang
history: Geschichte
note: Anmerkung
age: Alter
amount of use: Nutzungshäufigkeit
uniqueness: Einzigartigkeit
website: Website
email: E-Mail
phone: Telefon
fax: Fax
mobile: Mobiltelefon
toll-free phone: gebührenfreie Nummer
telex: Telex
establishment: Gründung
incorporation: Eintragung
dissolution: Auflösung
merger: Zusammenschluss
relocation: Umzug
renaming: Umbenennung
birth: Geburt
death: Tod
marriage: Heirat
qualification: Abschluss
copy: Kopie
digitize: Digitalisierung
estimate: Kostenvoranschlag
locate: Standortnachweis
reference: Auskunft
renew: Verlängerung
reserve: Vormerkung
search: Recherche
visit: Besuch
ILL symbol: Fernleihsigel
ILL protocol symbol: Sigel im Fernleihprotokoll
local record number: lokale Datensatznummer
standard business number: Unternehmensnummer
union catalogue symbol: Sigel im Verbundkatalog
catalogue: Katalog
charter: Satzung
equipment: Ausstattung
facility: Räumlichkeit
finding aid: Findmittel
icon: Symbol
logo: Logo
minutes: Sitzungsprotokolle
policy: Richtlinie
publication: Veröffentlichung
staff directory: Personalverzeichnis
equivalent: gleichwertig
translated: übersetzt
transliterated: transliteriert
transcribed: transkribiert
main building: Hauptgebäude
business location: Geschäftsadresse
delivery location: Lieferadresse
home location: Privatadresse
invoice location: Rechnungsadresse
mailing address: Postadresse
term location: Semesteranschrift
notification location: Adresse für Mitteilungen
titles: Titel
items: Stücke
volumes: Bände
boxes: Kartons
shelf metres: Regalmeter
shelf meters: Regalmeter
shelf feet: Regalfuß
page: Seite
sheet: Blatt
image: Bild
frame: Einzelbild
exposure: Aufnahme
kilobyte: Kilobyte
megabyte: Megabyte
gigabyte: Gigabyte
year: Jahr
month: Monat
week: Woche
day: Tag
hour: Stunde
minute: Minute
kilogram: Kilogramm
air mail: Luftpost
courier: Kurier
express mail: Eilpost
ILL system: Fernleihsystem
mail: Post
pickup: Abholung
web form: Webformular
bills not issued: ohne Rechnung
invoice: Rechnung
invoice to follow: Rechnung folgt
invoice with item: Rechnung liegt bei
periodic payment: Sammelzahlung
bank transfer: Überweisung
card: Karte
cash: Barzahlung
cheque: Scheck
deposit account: Guthabenkonto
prepaid: Vorkasse
reciprocal agreement: Gegenseitigkeitsabkommen
voucher: Gutschein
forename: Vorname
surname: Nachname
family name: Familienname
numeration: Zählung
title: Titel
corporate name: Körperschaftsname
jurisdiction name: Name der Gebietskörperschaft
subordinate unit: untergeordnete Einheit
official: offiziell
alternative: abweichend
abbreviation: Abkürzung
acronym: Akronym
former: früher
person: Person
group: Gruppe
family: Familie
organization: Organisation
archive: Archiv
college: Hochschule
documentation centre: Dokumentationsstelle
documentation center: Dokumentationsstelle
document supplier: Dokumentlieferdienst
gallery: Galerie
government: Behörde
library: Bibliothek
local government: Kommune
museum: Museum
publisher: Verlag
school: Schule
university: Universität
academic library: wissenschaftliche Bibliothek
art library: Kunstbibliothek
branch library: Zweigbibliothek
college library: Hochschulbibliothek
corporate library: Firmenbibliothek
government library: Behördenbibliothek
historical library: historische Bibliothek
hospital library: Krankenhausbibliothek
law library: juristische Bibliothek
library consortium: Bibliotheksverbund
medical library: Medizinbibliothek
mobile library: Fahrbibliothek
music library: Musikbibliothek
national library: Nationalbibliothek
parliamentary library: Parlamentsbibliothek
private library: Privatbibliothek
public library: öffentliche Bibliothek
regional library: Regionalbibliothek
research library: Forschungsbibliothek
school library: Schulbibliothek
special collections library: Bibliothek mit Sondersammlungen
special library: Spezialbibliothek
state library: Staatsbibliothek
university library: Universitätsbibliothek
other: Sonstiges
answer: Antwort
bibliography: Bibliografie
digital copy: Digitalisat
index: Register
microfiche: Mikrofiche
microfilm: Mikrofilm
photocopy: Fotokopie
photograph: Fotografie
sound recording: Tonaufnahme
transcript: Abschrift
archives: Archivalien
electronic resources: elektronische Ressourcen
manuscripts: Handschriften
maps: Karten
microforms: Mikroformen
monographs: Monografien
multimedia: Multimedia
newspapers: Zeitungen
photographs: Fotografien
pictures: Bilder
rare material: Rara
reference material: Nachschlagewerke
serials: Periodika
sound recordings: Tonaufnahmen
normal: normal
priority: bevorzugt
rush: eilig
express: Express
when convenient: bei Gelegenheit
discovery: Suchdienst
general: allgemein
interlending: Fernleihe
publishing: Publikationsdienst
record status: Status des Eintrags
review status: Prüfstatus
new: neu
updated: aktualisiert
flagged for deletion: zum Löschen vorgemerkt
deleted: gelöscht
submitted: eingereicht
pending: ausstehend
rejected: abgelehnt
approved: freigegeben
newline delimited text: Text in Zeilen
carriage-return: Wagenrücklauf
add: Anlage
modify: Änderung
delete: Löschung
non-library: keine Bibliothek
public: Öffentlichkeit
researcher: Forschende
staff: Personal
student: Studierende
has association with: steht in Verbindung mit
has part: umfasst
is part of: ist Teil von
replaces: ersetzt
is replaced by: ist ersetzt durch
owns: besitzt
is owned by: gehört
manages: betreibt
is managed by: wird betrieben von
is contact for: ist Kontakt für
has contact: hat als Kontakt
funds: finanziert
is funded by: wird finanziert von
has member: hat als Mitglied
is member of: ist Mitglied von
has position: hat die Stelle
is position in: ist eine Stelle bei
has role: hat die Rolle
is role for: ist eine Rolle von
has parent: hat als Elternteil
is parent of: ist Elternteil von
has spouse: ist verheiratet mit
is spouse of: ist Ehepartner von
has partner: hat als Partner
is partner of: ist Partner von
absorbs: übernimmt
is absorbed by: ist aufgegangen in
amalgamates: vereinigt
is amalgamated with: ist vereinigt mit
has jurisdiction for: ist zuständig für
is jurisdiction of: untersteht
has reciprocal relationship with: hat ein Abkommen auf Gegenseitigkeit mit
collects: sammelt
is collected by: wurde gesammelt von
holds rights in: hält Rechte an
has rights holder: hat als Rechteinhaber
is rights holder contact for: ist Kontakt in Rechtefragen für
has rights holder contact: hat als Kontakt in Rechtefragen
is location for: verwahrt
is located at: befindet sich in
runs: führt durch
is run by: wird durchgeführt von
is participant in: nimmt teil an
has participant: hat als Teilnehmer
is user of: nutzt
has user: wird genutzt von
is customer of: ist Kunde von
has customer: hat als Kunden
describes: beschreibt
is described by: wird beschrieben von
describes items in: verzeichnet Objekte aus
has items described by: ist verzeichnet in
contains: enthält
is contained in: ist enthalten in
has output: bringt hervor
is output of: ist Ergebnis von
is available via: ist zugänglich über
makes available: macht zugänglich
