# Holidays by their English names, for countries whose holidays the `holidays` package lacks in this language.
New Year's Day|a holiday: Neujahr
New Year Holiday|a holiday: Neujahrsfeiertag
Epiphany|a holiday: Heilige Drei Könige
Women's Day|a holiday: Frauentag
International Women's Day|a holiday: Internationaler Frauentag
Saint Patrick's Day|a holiday: St.-Patricks-Tag
Saint Joseph's Day|a holiday: Josefstag
Carnival|a holiday: Karneval
Maundy Thursday|a holiday: Gründonnerstag
Good Friday|a holiday: Karfreitag
Holy Saturday|a holiday: Karsamstag
Easter Saturday|a holiday: Karsamstag
Easter Sunday|a holiday: Ostersonntag
Easter Monday|a holiday: Ostermontag
Labor Day|a holiday: Tag der Arbeit
Labour Day|a holiday: Tag der Arbeit
May Day|a holiday: Maifeiertag
Victory Day|a holiday: Tag des Sieges
Liberation Day|a holiday: Tag der Befreiung
Ascension Day|a holiday: Christi Himmelfahrt
Pentecost|a holiday: Pfingstsonntag
Pentecost Monday|a holiday: Pfingstmontag
Whit Sunday|a holiday: Pfingstsonntag
Whit Monday|a holiday: Pfingstmontag
Corpus Christi|a holiday: Fronleichnam
Spring Bank Holiday|a holiday: Frühlingsfeiertag
Summer Bank Holiday|a holiday: Sommerfeiertag
Late Summer Bank Holiday|a holiday: Spätsommerfeiertag
Midsummer Day|a holiday: Mittsommertag
National Day|a holiday: Nationalfeiertag
Independence Day|a holiday: Unabhängigkeitstag
Constitution Day|a holiday: Tag der Verfassung
Republic Day|a holiday: Tag der Republik
National Unity Day|a holiday: Tag der nationalen Einheit
German Unity Day|a holiday: Tag der Deutschen Einheit
King's Day|a holiday: Königstag
King's Birthday|a holiday: Geburtstag des Königs
Assumption Day|a holiday: Mariä Himmelfahrt
Assumption Of Mary Day|a holiday: Mariä Himmelfahrt
World Children's Day|a holiday: Weltkindertag
Reformation Day|a holiday: Reformationstag
All Saints' Day|a holiday: Allerheiligen
Armistice Day|a holiday: Tag des Waffenstillstands
Repentance and Prayer Day|a holiday: Buß- und Bettag
Thanksgiving Day|a holiday: Erntedankfest
Immaculate Conception|a holiday: Mariä Empfängnis
Christmas Eve|a holiday: Heiligabend
Christmas Day|a holiday: Erster Weihnachtstag
Second Day of Christmas|a holiday: Zweiter Weihnachtstag
Boxing Day|a holiday: Zweiter Weihnachtstag
Saint Stephen's Day|a holiday: Stephanstag
New Year's Eve|a holiday: Silvester
Eid al-Fitr|a holiday: Fest des Fastenbrechens
Eid al-Adha|a holiday: Opferfest
