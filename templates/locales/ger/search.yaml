'Results: {count}': 'Treffer: {count}'
'No exact matches. Similar results: {count}': 'Kein Eintrag enthält genau diese Wörter. Ähnliche Treffer: {count}'
Nothing found. Try fewer words, or a part of a name.: Nichts gefunden. Versuchen Sie es mit weniger Wörtern oder einem Teil des Namens.
Show all results: Alle Treffer anzeigen
Type a name, a place, a subject or an identifier, or choose a filter.: Geben Sie einen Namen, einen Ort, ein Thema oder eine Kennung ein, oder wählen Sie einen Filter.
formerly {identifier}: früher {identifier}
The printed directory, with indexes of names, places and identifiers: Das gedruckte Verzeichnis, mit Registern der Namen, Orte und Kennungen
Show more: Mehr anzeigen
Remove the filter {name}: Filter {name} entfernen
Filters: Filter
Loading…: Wird geladen …
The index could not be loaded. Check the connection, and try again.: Der Index konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.
'The search needs JavaScript. Without it, look in these lists:': 'Die Suche braucht JavaScript. Ohne JavaScript helfen diese Listen weiter:'
Show on the map: Auf der Karte zeigen
'Looking up an identifier needs JavaScript. Without it, look in these lists:': 'Das Nachschlagen einer Kennung braucht JavaScript. Ohne JavaScript helfen diese Listen weiter:'
Give a record’s key, or its ISIL, ISCI or any other identifier, current or former.: Geben Sie den Schlüssel eines Eintrags an, seine ISIL, seine ISCI oder eine andere Kennung, auch eine frühere.
Look up: Nachschlagen
No record has the identifier “{identifier}”.: Kein Eintrag hat die Kennung „{identifier}“.
'Several records have the identifier “{identifier}”:': 'Mehrere Einträge haben die Kennung „{identifier}“:'
'No record has the identifier “{identifier}”, but these have one like it:': 'Kein Eintrag hat die Kennung „{identifier}“, aber diese haben eine ähnliche:'
Search for it instead: Stattdessen danach suchen
