# Holidays by their English names, for countries whose holidays the `holidays` package lacks in this language.
New Year's Day|a holiday: Jour de l’an
New Year Holiday|a holiday: Congé du Nouvel An
Epiphany|a holiday: Épiphanie
Women's Day|a holiday: Journée des femmes
International Women's Day|a holiday: Journée internationale des femmes
Saint Patrick's Day|a holiday: Saint-Patrick
Saint Joseph's Day|a holiday: Saint-Joseph
Carnival|a holiday: Carnaval
Maundy Thursday|a holiday: Jeudi saint
Good Friday|a holiday: Vendredi saint
Holy Saturday|a holiday: Samedi saint
Easter Saturday|a holiday: Samedi saint
Easter Sunday|a holiday: Pâques
Easter Monday|a holiday: Lundi de Pâques
Labor Day|a holiday: Fête du Travail
Labour Day|a holiday: Fête du Travail
May Day|a holiday: Fête de mai
Victory Day|a holiday: Fête de la Victoire
Liberation Day|a holiday: Fête de la Libération
Ascension Day|a holiday: Ascension
Pentecost|a holiday: Pentecôte
Pentecost Monday|a holiday: Lundi de Pentecôte
Whit Sunday|a holiday: Pentecôte
Whit Monday|a holiday: Lundi de Pentecôte
Corpus Christi|a holiday: Fête-Dieu
Spring Bank Holiday|a holiday: Jour férié de printemps
Summer Bank Holiday|a holiday: Jour férié d’été
Late Summer Bank Holiday|a holiday: Jour férié de fin d’été
Midsummer Day|a holiday: Fête de la Saint-Jean
National Day|a holiday: Fête nationale
Independence Day|a holiday: Fête de l’Indépendance
Constitution Day|a holiday: Jour de la Constitution
Republic Day|a holiday: Fête de la République
National Unity Day|a holiday: Jour de l’unité nationale
German Unity Day|a holiday: Jour de l’unité allemande
King's Day|a holiday: Fête du Roi
King's Birthday|a holiday: Anniversaire du roi
Assumption Day|a holiday: Assomption
Assumption Of Mary Day|a holiday: Assomption
World Children's Day|a holiday: Journée mondiale de l’enfance
Reformation Day|a holiday: Fête de la Réformation
All Saints' Day|a holiday: Toussaint
Armistice Day|a holiday: Armistice
Repentance and Prayer Day|a holiday: Jour de pénitence et de prière
Thanksgiving Day|a holiday: Action de grâce
Immaculate Conception|a holiday: Immaculée Conception
Christmas Eve|a holiday: Veille de Noël
Christmas Day|a holiday: Noël
Second Day of Christmas|a holiday: Lendemain de Noël
Boxing Day|a holiday: Lendemain de Noël
Saint Stephen's Day|a holiday: Saint-Étienne
New Year's Eve|a holiday: Saint-Sylvestre
Eid al-Fitr|a holiday: Aïd el-Fitr
Eid al-Adha|a holiday: Aïd el-Adha
