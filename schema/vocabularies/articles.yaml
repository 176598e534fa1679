# The leading articles that are skipped when a name is filed, by ISO 639-2/B language code.
#
# An article that ends in an apostrophe or a hyphen is joined to the next word. Any other is followed by a space.
# An indefinite article is left out where it is also the number one. So are words that often begin a name as
# something else: Italian "I" (I Circolo is the first district), and Hebrew ה, which begins many ordinary words.
articles:
  afr: [die, "'n"]
  ara: [al-, el-]
  cat: [el, els, la, les, "l'"]
  dan: [den, det]
  dut: [de, het, "'t", een]
  eng: [the, a, an]
  epo: [la]
  fre: [le, la, les, "l'"]
  fry: [de, it, "'t"]
  ger: [der, die, das]
  gla: [an, am, na, "a'"]
  gle: [an, na]
  glg: [o, a, os, as]
  gre: [ο, η, το, οι, τα]
  hun: [a, az]
  ita: [il, lo, la, gli, le, "l'"]
  ltz: [den, de, "d'"]
  mlt: [il-, l-, iċ-, id-, in-, ir-, is-, it-, ix-, iz-, iż-]
  nno: [den, det, dei]
  nob: [den, det]
  nor: [den, det]
  oci: [lo, la, los, las, "l'"]
  por: [o, a, os, as]
  spa: [el, la, los, las]
  swe: [den, det]
  wel: [y, yr]

# Articles that are written as the first letters of a word.
prefixes:
  ara: [ال]

# Beginnings that only look like an article. The first word belongs to the name of a place or a person.
exceptions:
  ara: [الله, الكترون, الياس, البانيا, المانيا]
  dut: [de bilt, de panne, de haan]
  eng: [a to z, a level, a coruña, an najah]
  fre: [le havre, le mans, la rochelle, la réunion]
  glg: [a coruña]
  ita: [la spezia, "l'aquila"]
  spa: [el salvador, el paso, la paz, la plata, la habana, la rioja, las palmas, las vegas, los angeles, los ángeles]
