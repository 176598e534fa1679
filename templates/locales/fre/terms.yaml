# The terms of the vocabularies, and the relation types. Names such as MARC need no translation.
permit: autoriser
deny: refuser
deny-overrides: le refus l’emporte
ordered-deny-overrides: le refus l’emporte, dans l’ordre
permit-overrides: l’autorisation l’emporte
ordered-permit-overrides: l’autorisation l’emporte, dans l’ordre
first-applicable: la première règle applicable
only-one-applicable: une seule règle applicable
deposit: dépôt
donation: don
item creation: production propre
license: licence
loan: prêt
purchase: achat
annual: annuelle
biennial: tous les deux ans
bimonthly: tous les deux mois
biweekly: toutes les deux semaines
completely irregular: irrégulière
continuously updated: continue
daily: quotidienne
monthly: mensuelle
quarterly: trimestrielle
semiannual: semestrielle
semimonthly: deux fois par mois
semiweekly: deux fois par semaine
three times a month: trois fois par mois
three times a week: trois fois par semaine
three times a year: trois fois par an
triennial: tous les trois ans
weekly: hebdomadaire
active: active
closed: close
partial: partielle
passive: passive
award: distinction
course: cours
event: événement
program: programme
project: projet
audit: audit
conference: congrès
construction: construction
creation: création
digitization: numérisation
exhibition: exposition
festival: festival
grant: subvention
implementation: mise en œuvre
lecture: conférence
meeting: réunion
prize: prix
research: recherche
seminar: séminaire
training: formation
workshop: atelier
address line: ligne d’adresse
address line 1: ligne d’adresse 1
address line 2: ligne d’adresse 2
address line 3: ligne d’adresse 3
care of: aux bons soins de
location within building: emplacement dans le bâtiment
house name: nom du bâtiment
street: rue
post office box: boîte postale
district: quartier
city: ville
region: région
country: pays
postal code: code postal
area code: indicatif régional
county: comté
host name: nom d’hôte
international access code: préfixe international
local number: numéro local
locality: localité
port: port
system name: nom du système
street address: adresse
postal address: adresse postale
service charge: frais de service
service level charge: frais selon le niveau de service
function charge: frais selon la fonction
method charge: frais selon le mode
product charge: frais selon le produit
damage charge: frais de détérioration
loss charge: frais de perte
overdue charge: pénalité de retard
renewal charge: frais de prolongation
collective work: œuvre collective
repository: fonds de conservation
catalogue or index: catalogue ou index
registry: registre
analytic finding aid: instrument de recherche analytique
hierarchic finding aid: instrument de recherche hiérarchique
indexing finding aid: instrument de recherche par index
collection: collection
dataset: jeu de données
fonds: fonds
series: série
subject: sujet
chronological: période
geographical (about which): lieu traité
geographical (within which): lieu d’origine
language: langue
brief: résumé
full: description complète
custodial history: historique de la conservation
access rights: conditions d’accès
audience: public visé
column heading: titre de colonne
creator: producteur
extent: importance matérielle
history: histoire
note: note
age: âge
amount of use: fréquence d’usage
uniqueness: rareté
website: site web
email: courriel
phone: téléphone
fax: télécopie
mobile: portable
toll-free phone: numéro gratuit
telex: télex
establishment: fondation
incorporation: constitution
dissolution: dissolution
merger: fusion
relocation: déménagement
renaming: changement de nom
birth: naissance
death: décès
marriage: mariage
qualification: diplôme
copy: copie
digitize: numérisation
estimate: devis
locate: localisation
reference: renseignement
renew: prolongation
reserve: réservation
search: recherche
visit: visite
ILL symbol: code de PEB
ILL protocol symbol: code du protocole de PEB
local record number: numéro local de notice
standard business number: numéro d’entreprise
union catalogue symbol: code de catalogue collectif
catalogue: catalogue
charter: charte
equipment: équipement
facility: installation
finding aid: instrument de recherche
icon: icône
logo: logo
minutes: procès-verbaux
policy: politique
publication: publication
staff directory: annuaire du personnel
equivalent: équivalent
translated: traduit
transliterated: translittéré
transcribed: transcrit
main building: bâtiment principal
business location: adresse professionnelle
delivery location: adresse de livraison
home location: domicile
invoice location: adresse de facturation
mailing address: adresse de correspondance
term location: adresse pendant l’année scolaire
notification location: adresse de notification
titles: titres
items: documents
volumes: volumes
boxes: boîtes
shelf metres: mètres linéaires
shelf meters: mètres linéaires
shelf feet: pieds linéaires
page: page
sheet: feuille
image: image
frame: vue
exposure: prise de vue
kilobyte: kilooctet
megabyte: mégaoctet
gigabyte: gigaoctet
year: an
month: mois
week: semaine
day: jour
hour: heure
minute: minute
kilogram: kilogramme
air mail: poste aérienne
courier: coursier
express mail: courrier express
ILL system: système de PEB
mail: courrier
pickup: retrait sur place
web form: formulaire en ligne
bills not issued: sans facture
invoice: facture
invoice to follow: facture à suivre
invoice with item: facture jointe
periodic payment: paiement périodique
bank transfer: virement
card: carte
cash: espèces
cheque: chèque
deposit account: compte de dépôt
prepaid: paiement d’avance
reciprocal agreement: accord de réciprocité
voucher: coupon
forename: prénom
surname: nom
family name: nom de famille
numeration: numérotation
title: titre
corporate name: nom de collectivité
jurisdiction name: nom de territoire
subordinate unit: collectivité subordonnée
official: officiel
alternative: variante
abbreviation: abréviation
acronym: sigle
former: ancien
person: personne
group: groupe
family: famille
organization: organisme
archive: service d’archives
college: école supérieure
documentation centre: centre de documentation
documentation center: centre de documentation
document supplier: fournisseur de documents
gallery: galerie
government: administration
library: bibliothèque
local government: collectivité territoriale
museum: musée
publisher: éditeur
school: école
university: université
academic library: bibliothèque d’enseignement supérieur
art library: bibliothèque d’art
branch library: bibliothèque annexe
college library: bibliothèque d’école supérieure
corporate library: bibliothèque d’entreprise
government library: bibliothèque administrative
historical library: bibliothèque patrimoniale
hospital library: bibliothèque d’hôpital
law library: bibliothèque juridique
library consortium: réseau de bibliothèques
medical library: bibliothèque de médecine
mobile library: bibliobus
music library: bibliothèque musicale
national library: bibliothèque nationale
parliamentary library: bibliothèque parlementaire
private library: bibliothèque privée
public library: bibliothèque publique
regional library: bibliothèque régionale
research library: bibliothèque de recherche
school library: bibliothèque scolaire
special collections library: bibliothèque de fonds spéciaux
special library: bibliothèque spécialisée
state library: bibliothèque d’État
university library: bibliothèque universitaire
other: autre
answer: réponse
bibliography: bibliographie
digital copy: copie numérique
index: index
microfiche: microfiche
microfilm: microfilm
photocopy: photocopie
photograph: photographie
sound recording: enregistrement sonore
transcript: transcription
archives: archives
electronic resources: ressources électroniques
manuscripts: manuscrits
maps: cartes
microforms: microformes
monographs: monographies
multimedia: multimédia
newspapers: journaux
photographs: photographies
pictures: images
rare material: documents rares
reference material: usuels
serials: périodiques
sound recordings: enregistrements sonores
normal: normal
priority: prioritaire
rush: urgent
express: express
when convenient: sans urgence
discovery: recherche documentaire
general: général
interlending: prêt entre bibliothèques
publishing: édition
record status: statut de la notice
review status: statut de la relecture
new: nouveau
updated: mis à jour
flagged for deletion: à supprimer
deleted: supprimé
submitted: soumis
pending: en attente
rejected: refusé
approved: approuvé
newline delimited text: texte en lignes
carriage-return: retour chariot
add: ajout
modify: modification
delete: suppression
non-library: autre qu’une bibliothèque
public: grand public
researcher: chercheur
staff: personnel
student: étudiant
has association with: est en lien avec
has part: comprend
is part of: fait partie de
replaces: remplace
is replaced by: a pour successeur
owns: possède
is owned by: appartient à
manages: gère
is managed by: a pour gestionnaire
is contact for: est le contact pour
has contact: a pour contact
funds: finance
is funded by: a pour financeur
has member: a pour membre
is member of: est membre de
has position: comporte le poste
is position in: est un poste de
has role: a pour rôle
is role for: est un rôle de
has parent: a pour parent
is parent of: est parent de
has spouse: a pour conjoint
is spouse of: est conjoint de
has partner: a pour partenaire
is partner of: est partenaire de
absorbs: absorbe
is absorbed by: a été repris par
amalgamates: regroupe
is amalgamated with: a fusionné avec
has jurisdiction for: a compétence sur
is jurisdiction of: relève de
has reciprocal relationship with: a un accord de réciprocité avec
collects: rassemble
is collected by: a été rassemblée par
holds rights in: détient des droits sur
has rights holder: a pour ayant droit
is rights holder contact for: est le contact pour les droits de
has rights holder contact: a pour contact pour les droits
is location for: conserve
is located at: se trouve à
runs: mène
is run by: est menée par
is participant in: participe à
has participant: a pour participant
is user of: utilise
has user: a pour usager
is customer of: est client de
has customer: a pour client
describes: décrit
is described by: est décrite par
describes items in: décrit les documents de
has items described by: a ses documents décrits par
contains: contient
is contained in: est contenue dans
has output: produit
is output of: résulte de
is available via: est accessible par
makes available: donne accès à
