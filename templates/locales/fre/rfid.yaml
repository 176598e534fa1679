# The RFID reference. Words that end in |rfid come from rfid/ and the layouts, or are too short to share.
bits {bits}: bits {bits}
bit {bit}: bit {bit}
'{count} byte':
  one: '{count} octet'
  other: '{count} octets'
What a library's RFID tag can hold, how it is laid out in memory, and what groups of libraries have agreed to put on it.: Ce que peut contenir l’étiquette RFID d’une bibliothèque, comment sa mémoire est organisée, et ce que des groupes de bibliothèques ont convenu d’y inscrire.
? A dash means that the profile says nothing, so the standard applies. An element is excluded when a mandatory one rules it out.
: 'Un tiret signifie que le profil ne dit rien : la norme s’applique. Un élément est exclu lorsqu’un élément obligatoire l’écarte.'
Scroll the table sideways for the other profiles.: Faites défiler le tableau pour voir les autres profils.
ISO 28560-1 defines 26 elements, and reserves the numbers 27 to 31.: L’ISO 28560-1 définit 26 éléments et réserve les numéros 27 à 31.
Never with {elements}: Jamais avec {elements}
Should agree with {elements}: Devrait concorder avec {elements}
'Element 5, in hexadecimal: a main qualifier, then any sub-qualifier. Other codes are reserved.': 'Élément 5, en hexadécimal : un qualificatif principal, puis un éventuel qualificatif secondaire. Les autres codes sont réservés.'
'Element 4, by example: the number of parts, then the number of this part.': 'Élément 4, par l’exemple : le nombre de parties, puis le numéro de cette partie.'
Element {number}, in decimal. Other codes are reserved.: Élément {number}, en décimal. Les autres codes sont réservés.
The application family identifier lies outside user memory, and tells a library's tags from all others.: L’identifiant de famille d’applications se trouve hors de la mémoire utilisateur et distingue les étiquettes de bibliothèque de toutes les autres.
The data storage format identifier lies outside user memory, and names the encoding.: L’identifiant de format de stockage se trouve hors de la mémoire utilisateur et désigne l’encodage.
? Memory holds a basic block of 34 bytes, then any extension blocks, then a zero byte. A tag of 32 bytes holds a shortened basic block alone. Text is UTF-8.
: La mémoire contient un bloc de base de 34 octets, d’éventuels blocs d’extension, puis un octet nul. Une étiquette de 32 octets ne contient qu’un bloc de base raccourci. Le texte est en UTF-8.
Fields in order; a zero byte ends each text: Champs dans l’ordre ; un octet nul termine chaque texte
? 'Memory holds a data set for each element: first the item identifier, then an index of the others. A zero byte ends them. There is no checksum.'
: 'La mémoire contient un ensemble de données par élément : d’abord l’identifiant de l’exemplaire, puis un index des autres. Un octet nul les termine. Il n’y a pas de somme de contrôle.'
Compaction schemes; a writer takes the first that suits: Modes de compactage ; à l’écriture, on prend le premier qui convient
'Download this table:': 'Télécharger ce tableau :'
? The encodings follow public implementations, real tags and published extracts of the standard. Nothing here is certified, and ISO 28560-4 (UHF) is not covered.
: Les encodages suivent des logiciels publics, de vraies étiquettes et des extraits publiés de la norme. Rien ici n’est certifié, et l’ISO 28560-4 (UHF) n’est pas traitée.
'One of: {values}': 'Au choix : {values}'
Begins with {prefix}: Commence par {prefix}
At most {count} character:
  one: Au plus {count} caractère
  other: Au plus {count} caractères
'Header: {name}': 'En-tête : {name}'
'Padding: {name}': 'Remplissage : {name}'
Needs {count} byte.:
  one: Occupe {count} octet.
  other: Occupe {count} octets.
Fits tags of {sizes} bytes.: Tient sur les étiquettes de {sizes} octets.
Too large for {sizes}.: Trop grand pour {sizes}.
Tags are not locked.: Les étiquettes ne sont pas verrouillées.
'To be removed once the item joins the collection: {elements}': 'À effacer quand l’exemplaire entre dans les collections : {elements}'
All other elements are forbidden.: Tous les autres éléments sont interdits.
For all other elements, the standard applies.: Pour tous les autres éléments, la norme s’applique.
An example tag: Une étiquette en exemple
The mandatory elements, with invented values. Bytes stand in blocks of four, each above the number of its element.: Les éléments obligatoires, avec des valeurs inventées. Les octets sont groupés par quatre, chacun au-dessus du numéro de son élément.
Services that use it: Services qui l’utilisent
No service in this registry names this profile.: Aucun service de ce registre ne cite ce profil.
Check a tag against it: Vérifier une étiquette
On this page: Sur cette page
Code|rfid: Code
Meaning|rfid: Signification
Field|rfid: Champ
Offset|rfid: Position
Size|rfid: Taille
Content|rfid: Contenu
Varies|rfid: Variable
Profiles|rfid: Profils
Profiles by element|rfid: Profils par élément
Element|rfid: Élément
While on loan|rfid: Pendant le prêt
Data elements|rfid: Éléments de données
Status|rfid: Statut
Format|rfid: Format
Code lists|rfid: Listes de codes
Type of usage|rfid: Type d’usage
Set information|rfid: Informations sur l’ensemble
Media format (other)|rfid: Format du support (autre)
Supply chain stage|rfid: Étape de la chaîne logistique
Fixed length|rfid: Longueur fixe
Basic block|rfid: Bloc de base
The start of an extension block|rfid: Le début d’un bloc d’extension
Extension blocks|rfid: Blocs d’extension
Block|rfid: Bloc
Data sets|rfid: Ensembles de données
One data set|rfid: Un ensemble de données
Scheme|rfid: Mode
Used for|rfid: Sert pour
Mandatory|rfid: Obligatoire
Optional|rfid: Facultatif
Forbidden|rfid: Interdit
Excluded|rfid: Exclu
Not stated|rfid: Non précisé
End of the data|rfid: Fin des données
CRC|rfid: CRC
Key|rfid: Clé
Source|rfid: Source
Year|rfid: Année
Encoding|rfid: Encodage
Smallest tag|rfid: Plus petite étiquette
Locking|rfid: Verrouillage
Privacy|rfid: Vie privée
Local data|rfid: Données locales
Checksum|rfid: Somme de contrôle
Relation|rfid: Relation
Value|rfid: Valeur
Bytes|rfid: Octets
Details|rfid: Précisions
Regional profile|rfid: Profil régional
Business profile|rfid: Profil métier
Profile|rfid: Profil
low nibble|rfid: quartet de poids faible
high nibble|rfid: quartet de poids fort
see the library block|rfid: voir le bloc bibliothèque
a national code|rfid: un code national
another code|rfid: un autre code
Primary item identifier|rfid: Identifiant principal de l’exemplaire
Tells the item from every other in its library. Often the number on the bar code.|rfid: Distingue l’exemplaire de tous les autres dans sa bibliothèque. Souvent le numéro du code-barres.
Mandatory for items that circulate|rfid: Obligatoire pour les exemplaires prêtés
Text|rfid: Texte
Content parameter|rfid: Paramètre de contenu
Says how the rest of the tag is arranged. The encoder works it out.|rfid: Indique comment le reste de l’étiquette est organisé. L’encodeur le calcule.
As the encoding requires|rfid: Selon l’encodage
A version, or an index|rfid: Une version ou un index
Owner institution (ISIL)|rfid: Établissement propriétaire (ISIL)
Whose item it is. With element 1, it makes the item unique in the world.|rfid: À qui appartient l’exemplaire. Avec l’élément 1, il le rend unique au monde.
Strongly recommended|rfid: Fortement recommandé
ISIL, up to 16 characters|rfid: ISIL, 16 caractères au plus
How many parts the item has, and which of them bears this tag.|rfid: Combien de parties compte l’exemplaire, et laquelle porte cette étiquette.
Two numbers from 0 to 255|rfid: Deux nombres de 0 à 255
What the tagged thing is for, and how machines should treat it.|rfid: À quoi sert l’objet étiqueté, et comment les automates doivent le traiter.
One or two hexadecimal digits|rfid: Un ou deux chiffres hexadécimaux
Shelf location|rfid: Cote
Where the owner shelves the item, in the owner's own notation.|rfid: Où le propriétaire range l’exemplaire, dans sa propre notation.
ONIX media format|rfid: Format du support ONIX
The item's product form in the ONIX code lists.|rfid: La forme du produit dans les listes de codes ONIX.
Two letters|rfid: Deux lettres
MARC media format|rfid: Format du support MARC
Positions 6 and 7 of the leader of the item's MARC 21 record.|rfid: Les positions 6 et 7 du guide de la notice MARC 21.
Supplier identifier|rfid: Identifiant du fournisseur
Who supplied the item.|rfid: Qui a fourni l’exemplaire.
Order number|rfid: Numéro de commande
The order, by a number that library and supplier both know.|rfid: La commande, sous un numéro connu de la bibliothèque et du fournisseur.
ILL borrowing institution (ISIL)|rfid: Établissement emprunteur en PEB (ISIL)
The library that has the item on interlibrary loan.|rfid: La bibliothèque qui a emprunté l’exemplaire par le prêt entre bibliothèques.
ILL borrowing transaction number|rfid: Numéro de transaction de PEB
The interlibrary loan, as the lender's system numbers it.|rfid: Le prêt entre bibliothèques, tel que le système du prêteur le numérote.
GS1 product identifier|rfid: Identifiant de produit GS1
The product's GTIN-13, such as an ISBN. It names the edition and not the copy.|rfid: Le GTIN-13 du produit, par exemple un ISBN. Il désigne l’édition et non l’exemplaire.
13 digits|rfid: 13 chiffres
Alternative unique item identifier|rfid: Autre identifiant unique de l’exemplaire
Set aside for future kinds of tag.|rfid: Réservé à de futurs types d’étiquettes.
Reserved|rfid: Réservé
Local data A|rfid: Données locales A
Whatever the owner or a profile decides. Other libraries ignore it.|rfid: Au choix du propriétaire ou d’un profil. Les autres bibliothèques l’ignorent.
Local data B|rfid: Données locales B
Title|rfid: Titre
The item's title. Anyone nearby with a reader can see it.|rfid: Le titre de l’exemplaire. Toute personne proche munie d’un lecteur peut le voir.
Product identifier local|rfid: Identifiant local de produit
A product code of some other scheme, where no GTIN-13 will do.|rfid: Un code de produit d’un autre système, quand aucun GTIN-13 ne convient.
The kind of carrier, by a code that is neither ONIX nor MARC.|rfid: Le type de support, par un code qui n’est ni ONIX ni MARC.
A code from 0 to 255|rfid: Un code de 0 à 255
How far the item has come on its way from maker to library.|rfid: Où en est l’exemplaire entre le fabricant et la bibliothèque.
Supplier invoice number|rfid: Numéro de facture du fournisseur
The invoice, by a number that library and supplier both know.|rfid: La facture, sous un numéro connu de la bibliothèque et du fournisseur.
Alternative item identifier|rfid: Autre identifiant de l’exemplaire
A second identifier, perhaps one that lasts only through acquisition.|rfid: Un second identifiant, qui peut ne servir que pendant l’acquisition.
Alternative owner institution|rfid: Autre code du propriétaire
The owner, by a code that is not an ISIL.|rfid: Le propriétaire, par un code qui n’est pas un ISIL.
Subsidiary of an owner institution|rfid: Subdivision de l’établissement propriétaire
A branch or collection inside the owner, by the owner's own code.|rfid: Une annexe ou une collection du propriétaire, par son propre code.
Alternative ILL borrowing institution|rfid: Autre code de l’emprunteur en PEB
The borrowing library, by a code that is not an ISIL.|rfid: La bibliothèque emprunteuse, par un code qui n’est pas un ISIL.
Local data C|rfid: Données locales C
Acquisition item|rfid: Exemplaire en acquisition
Acquisition item, to be processed automatically|rfid: Exemplaire en acquisition, à traiter automatiquement
Acquisition item, to be processed by hand|rfid: Exemplaire en acquisition, à traiter à la main
Item for circulation|rfid: Exemplaire empruntable
Item for circulation, may be sorted automatically|rfid: Exemplaire empruntable, tri automatique permis
Item for circulation, not to be sorted automatically|rfid: Exemplaire empruntable, pas de tri automatique
Item for circulation, not to be issued while offline|rfid: Exemplaire empruntable, pas de prêt hors ligne
Item for circulation, not to be returned while offline|rfid: Exemplaire empruntable, pas de retour hors ligne
Item for circulation, neither issued nor returned while offline|rfid: Exemplaire empruntable, ni prêt ni retour hors ligne
Item not for circulation|rfid: Exemplaire exclu du prêt
For local use|rfid: Usage local
The tag does not say|rfid: L’étiquette ne le dit pas
Discarded item|rfid: Exemplaire retiré
Discarded item, for sale|rfid: Exemplaire retiré, à vendre
Discarded item, sold|rfid: Exemplaire retiré, vendu
Discarded item, for disposal|rfid: Exemplaire retiré, à éliminer
Patron card|rfid: Carte de lecteur
Patron card, adult|rfid: Carte de lecteur, adulte
Patron card, young adult|rfid: Carte de lecteur, adolescent
Patron card, child|rfid: Carte de lecteur, enfant
Library equipment|rfid: Matériel de la bibliothèque
Library equipment, personal computer|rfid: Matériel de la bibliothèque, ordinateur
Library equipment, video projector|rfid: Matériel de la bibliothèque, vidéoprojecteur
Library equipment, overhead projector|rfid: Matériel de la bibliothèque, rétroprojecteur
Library equipment, whiteboard|rfid: Matériel de la bibliothèque, tableau blanc
Undefined|rfid: Non défini
Manufacturer|rfid: Fabricant
Publisher|rfid: Éditeur
Distributor|rfid: Distributeur
Jobber|rfid: Fournisseur de bibliothèques
Library|rfid: Bibliothèque
Book|rfid: Livre
CD or DVD|rfid: CD ou DVD
Magnetic tape|rfid: Bande magnétique
Other|rfid: Autre
Other, to be handled with care|rfid: Autre, à manipuler avec soin
Very small item, needs special handling|rfid: Très petit objet, à traiter à part
For the library's own use|rfid: À l’usage de la bibliothèque
The only part|rfid: L’unique partie
Part 2 of 3|rfid: Partie 2 sur 3
Part 4 of 12|rfid: Partie 4 sur 12
The first of 4 parts, not all of which are tagged|rfid: La première de 4 parties, qui ne sont pas toutes étiquetées
Part 3 of a set whose size is unknown or still growing|rfid: Partie 3 d’un ensemble de taille inconnue ou croissante
Library item; on loan, where the AFI also serves for security|rfid: Document de bibliothèque ; en prêt, si l’AFI sert aussi d’antivol
In stock, where the AFI serves for security|rfid: En rayon, si l’AFI sert d’antivol
Encoded by ISO 28560-2|rfid: Encodé selon l’ISO 28560-2
Encoded by ISO 28560-3|rfid: Encodé selon l’ISO 28560-3
Not ISO 28560; for use during a migration|rfid: Hors ISO 28560 ; pour le temps d’une migration
The main qualifier only|rfid: Le qualificatif principal seul
The version of this layout, 1|rfid: La version de cette disposition, 1
The number of parts; 0 if unknown|rfid: Le nombre de parties ; 0 s’il est inconnu
The number of this part|rfid: Le numéro de cette partie
Text. A first byte 01 points to the library block|rfid: Texte. Un premier octet 01 renvoie au bloc bibliothèque
CRC-16/CCITT-FALSE of the other 32 bytes, low byte first|rfid: CRC-16/CCITT-FALSE des 32 autres octets, poids faible en premier
The ISIL's prefix; its hyphen is not stored|rfid: Le préfixe de l’ISIL ; son trait d’union n’est pas stocké
? The rest of the ISIL; 9 bytes on a 32-byte tag. A first byte 01 points to the library block; 02 or 03 begins element 23|rfid
: Le reste de l’ISIL ; 9 octets sur une étiquette de 32 octets. Un premier octet 01 renvoie au bloc bibliothèque ; 02 ou 03 introduit l’élément 23
Of the whole block. 00 ends the data, and 01 is a filler|rfid: Du bloc entier. 00 termine les données, et 01 sert de remplissage
Which block this is, low byte first. Above 100 it is locally defined|rfid: De quel bloc il s’agit, poids faible en premier. Au-delà de 100, il est défini localement
'After a high byte FF: the rest of a 24-bit id|rfid': 'Après un octet de poids fort FF : la suite d’un identifiant de 24 bits'
Makes the XOR of all the block's bytes 00|rfid: Rend égal à 00 le XOR de tous les octets du bloc
Or element 1, if the basic block points here|rfid: Ou l’élément 1, si le bloc de base renvoie ici
With its hyphen; or element 23, after a byte 02 or 03|rfid: Avec son trait d’union ; ou l’élément 23, après un octet 02 ou 03
After a byte 02 (a national code) or 03|rfid: Après un octet 02 (un code national) ou 03
Whether an offset byte follows|rfid: Indique si un octet de décalage suit
The code of the compaction scheme|rfid: Le code du mode de compactage
The element's number, 1 to 14; F for a higher one|rfid: Le numéro de l’élément, de 1 à 14 ; F au-delà
'After F: the element''s number less 15|rfid': 'Après F : le numéro de l’élément moins 15'
How many pad bytes follow the data|rfid: Le nombre d’octets de remplissage après les données
Of the data, in groups of 7 bits; bit 7 is set in all but the last|rfid: Des données, par groupes de 7 bits ; le bit 7 vaut 1 sauf dans le dernier
The compacted value. The pad bytes, 00 or 80, come after it|rfid: La valeur compactée. Les octets de remplissage, 00 ou 80, viennent ensuite
library block|rfid: bloc bibliothèque
acquisition block|rfid: bloc acquisition
library supplement block|rfid: bloc complémentaire de la bibliothèque
title block|rfid: bloc titre
interlibrary loan block|rfid: bloc prêt entre bibliothèques
application-defined|rfid: défini par l’application
'Elements with a form of their own: 2, 3, 5, 11, 19 and 20|rfid': 'Les éléments qui ont leur propre forme : 2, 3, 5, 11, 19 et 20'
integer|rfid: entier
2 to 19 digits, the first not 0|rfid: 2 à 19 chiffres, le premier autre que 0
numeric|rfid: numérique
2 or more digits|rfid: 2 chiffres ou plus
5-bit|rfid: 5 bits
3 or more capital letters|rfid: 3 majuscules ou plus
6-bit|rfid: 6 bits
4 or more capitals, digits and signs, the last not a space|rfid: 4 majuscules, chiffres ou signes ou plus, sans espace à la fin
7-bit|rfid: 7 bits
8 or more ASCII characters|rfid: 8 caractères ASCII ou plus
octet|rfid: octet
Any text in ISO 8859-1|rfid: Tout texte en ISO 8859-1
utf-8|rfid: UTF-8
Any other text|rfid: Tout autre texte
