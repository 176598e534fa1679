This record was withdrawn from the registry.: Cette notice a été retirée du répertoire.
Withdrawn on: Retirée le
Replaced by: Ce qui la remplace
