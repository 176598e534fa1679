# A service's hours, rules, fees and calculator.
Request|what is asked of a service: Anliegen
Kind of user: Nutzergruppe
User's location: Aufenthaltsort
Party concerned: Einrichtung oder Person
Collection concerned: Betroffene Sammlung
Activity concerned: Betroffene Aktivität
Resource concerned: Betroffene Ressource
Kind of material: Materialart
Service level: Servicestufe
Product: Produkt
Ordering: Bestellung
Delivery: Lieferung
Billing: Abrechnung
Payment: Zahlung
Open all day: Ganztägig geöffnet
Closed|a day: Geschlossen
No hours given: Keine Angabe
Open now: Jetzt geöffnet
Closed now: Jetzt geschlossen
Temporarily closed: Vorübergehend geschlossen
'Closed: no opening hours apply today': 'Geschlossen: derzeit keine Öffnungszeiten'
No hours given for today: Für heute keine Angabe
'Closes: {when}': 'Schließt: {when}'
'Opens: {when}': 'Öffnet: {when}'
It is {time} there.: Dort ist es {time} Uhr.
'Closed: {dates}': 'Geschlossen: {dates}'
'Time zone: {zone}': 'Zeitzone: {zone}'
Usual hours: Übliche Öffnungszeiten
Opening hours: Öffnungszeiten
If several rules apply and one of them refuses, the request is refused.: Treffen mehrere Regeln zu, geht jede Ablehnung vor.
If several rules apply and one of them permits, the request is permitted.: Treffen mehrere Regeln zu, geht jede Erlaubnis vor.
If several rules apply, the first one decides.: Treffen mehrere Regeln zu, entscheidet die erste.
If several rules apply, there is no decision.: Treffen mehrere Regeln zu, bleibt die Frage offen.
Every request, from anyone.: Jedes Anliegen, für alle.
Only if: Nur wenn
Fees and terms: Gebühren und Bedingungen
Who may use it: Wer den Dienst nutzen darf
Rule {number}: Regel {number}
Permitted: Erlaubt
Not permitted: Nicht erlaubt
Products: Produkte
Kind of product: Produktart
Made from: Vorlage
Supplied as: Geliefert als
'{count} page':
  one: '{count} Seite'
  other: '{count} Seiten'
'{count} sheet':
  one: '{count} Blatt'
  other: '{count} Blatt'
'{count} image':
  one: '{count} Bild'
  other: '{count} Bilder'
'{count} minute':
  one: '{count} Minute'
  other: '{count} Minuten'
'{count} hour':
  one: '{count} Stunde'
  other: '{count} Stunden'
'{count} day':
  one: '{count} Tag'
  other: '{count} Tage'
'{count} week':
  one: '{count} Woche'
  other: '{count} Wochen'
including {sum} tax: einschließlich {sum} Steuer
tax included: einschließlich Steuer
plus {sum} tax: zuzüglich {sum} Steuer
plus tax: zuzüglich Steuer
'{sum} per {units}': '{sum} je {units}'
(from {least} to {most}): (von {least} bis {most})
(from {least} on): (ab {least})
(up to {most}): (bis {most})
From this quantity on, this rate applies to the whole quantity.: Sobald er erreicht ist, gilt dieser Satz für die ganze Menge.
'{name}: {value}|a fee': '{name}: {value}'
Not offered: Nicht angeboten
No charge stated: Keine Gebühr angegeben
This is charged only if it happens. It is not part of a quote.: Nur falls sie anfällt; nicht Teil der Berechnung.
'Service level: {level}': 'Servicestufe: {level}'
For|a fee: Wofür
Charge|a fee: Gebühr
Details|a fee: Hinweise
none of these: nichts davon
Quantity ({unit}): Menge ({unit})
Check eligibility and cost: Berechtigung und Kosten prüfen
Is this true? {condition}: Trifft das zu? {condition}
Yes|an answer: Ja
No|an answer: Nein
I do not know: Weiß ich nicht
No rule covers this request: Für dieses Anliegen gibt es keine Regel
'Undecided: more than one rule applies': 'Offen: mehrere Regeln treffen zu'
'Undecided: it depends on a condition': 'Offen: es hängt von einer Bedingung ab'
No rules of access are stated: Es sind keine Zugangsregeln angegeben
'To see an answer, choose: {fields}': 'Für eine Antwort bitte wählen: {fields}'
A quantity must be a number of zero or more.: Eine Menge muss eine Zahl ab null sein.
'Rule {number} may permit it, depending on: {fields}': 'Regel {number} kann es erlauben, je nach: {fields}'
'Rule {number} may refuse it, depending on: {fields}': 'Regel {number} kann es ausschließen, je nach: {fields}'
Charges|a quote: Gebühren
if it is permitted: falls erlaubt
Total|a quote: Summe
'Not offered: {subject}': 'Nicht angeboten: {subject}'
'More may be charged, depending on: {fields}': 'Weitere Gebühren sind möglich, je nach: {fields}'
'Your choice is not listed, so no charge is counted for: {fields}': 'Ihre Wahl ist nicht aufgeführt; nichts berechnet für: {fields}'
More is charged by quantity ({unit}).: Weitere Gebühren richten sich nach der Menge ({unit}).
The rates do not cover this whole quantity ({unit}). The rest is not counted.: Die Sätze reichen nicht bis zu dieser Menge ({unit}); der Rest ist nicht berechnet.
Tax is to be added; its amount is not stated.: Die Steuer kommt hinzu; ihre Höhe ist nicht angegeben.
Public holidays: Feiertage
'{name} (observed)': '{name} (Ersatztag)'
'{name} (estimated)': '{name} (voraussichtlich)'
'{dates}, every year': '{dates}, jedes Jahr'
'Only for: {users}': 'Nur für: {users}'
Not for the public: Nicht für die Öffentlichkeit
This page knows the public holidays ({place}) until {date}. It does not know later ones.: Diese Seite kennt die Feiertage ({place}) bis zum {date}. Spätere kennt sie nicht.
Regional holidays are not included.: Regionale Feiertage sind nicht berücksichtigt.
This page does not know the dates of the public holidays here.: Diese Seite kennt die Daten der Feiertage an diesem Ort nicht.
The next seven days: Die nächsten sieben Tage
This page does not know whether today is a public holiday: Diese Seite weiß nicht, ob heute ein Feiertag ist
unless it is a public holiday: außer an einem Feiertag
Day of the request: Tag der Anfrage
Choose a day, or leave the field empty for today.: Wählen Sie einen Tag, oder lassen Sie das Feld für heute leer.
For everyone: Für alle
'Rule {number} refuses these requests: {target}': 'Regel {number} lehnt diese Anfragen ab: {target}'
Rule {number} refuses every request.: Regel {number} lehnt jede Anfrage ab.
Rule {number} does not apply on this day.: Regel {number} gilt an diesem Tag nicht.
'The service does not offer this. It offers: {functions}': 'Der Dienst bietet dies nicht an. Er bietet an: {functions}'
That service level is not listed, so these are the charges without it.: Diese Servicestufe ist nicht aufgeführt. Dies sind die Gebühren ohne sie.
'This may also be charged, but it is not in the total: {type}': 'Dies kann hinzukommen, ist aber nicht in der Summe enthalten: {type}'
The rates ({unit}) overlap or are incomplete, so this total may be wrong.: Die Preisstufen ({unit}) überschneiden sich oder sind unvollständig. Die Summe kann daher falsch sein.
The quantity is too large. The maximum is {limit} ({unit}).: Die Menge ist zu groß. Die Höchstmenge ist {limit} ({unit}).
The quantity is too small. The minimum is {limit} ({unit}).: Die Menge ist zu klein. Die Mindestmenge ist {limit} ({unit}).
The service has ended.: Der Dienst wurde eingestellt.
The service has ended ({date}).: Der Dienst wurde eingestellt ({date}).
The service has not started yet. Its start date is {date}.: 'Der Dienst hat noch nicht begonnen. Beginn: {date}.'
The owner or manager of this service has closed.: Der Eigentümer oder Betreiber dieses Dienstes hat geschlossen.
The owner or manager of this service has not opened yet.: Der Eigentümer oder Betreiber dieses Dienstes hat noch nicht eröffnet.
The service is suspended.: Der Dienst ist unterbrochen.
It resumes on {date}.: Wiederaufnahme am {date}.
No day is given on which it resumes.: Ein Tag der Wiederaufnahme ist nicht angegeben.
'That service level is not offered, so there is no price. The levels are: {levels}': 'Diese Servicestufe wird nicht angeboten, daher gibt es keinen Preis. Angeboten werden: {levels}'
'The total depends on the quantity': 'Die Summe hängt von der Menge ab'
'Only on this condition: {condition}': 'Nur unter dieser Bedingung: {condition}'
