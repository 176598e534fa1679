This record was withdrawn from the registry.: Dieser Eintrag wurde aus dem Verzeichnis entfernt.
Withdrawn on: Entfernt am
Replaced by: Was an seine Stelle getreten ist
