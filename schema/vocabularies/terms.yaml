# The vocabularies that elements name in `x-vocabulary`. A closed list allows only its own terms. A starter
# list allows any term, but gives a warning if the term looks like a typo of a listed one.
closed:
  effect: [permit, deny]
  combining algorithm:
    [deny-overrides, ordered-deny-overrides, permit-overrides, ordered-permit-overrides, first-applicable,
     only-one-applicable]

starter:
  accrual method: [deposit, donation, item creation, license, loan, purchase]
  accrual periodicity:
    [annual, biennial, bimonthly, biweekly, completely irregular, continuously updated, daily, monthly, quarterly,
     semiannual, semimonthly, semiweekly, three times a month, three times a week, three times a year, triennial,
     weekly]
  accrual policy: [active, closed, partial, passive]
  activity type:
    [award, course, event, program, project, audit, conference, construction, creation, digitization, exhibition,
     festival, grant, implementation, lecture, meeting, prize, research, seminar, training, workshop]
  address part type:
    [care of, location within building, house name, street, post office box, district, city, locality, region,
     county, country, postal code, address line, address line 1, address line 2, address line 3,
     international access code, area code, local number, host name, port, system name]
  address type: [street address, postal address]
  charge type:
    [service charge, service level charge, function charge, method charge, product charge, damage charge,
     loss charge, overdue charge, renewal charge]
  collection type:
    [collective work, repository, catalogue or index, registry, analytic finding aid, hierarchic finding aid,
     indexing finding aid, collection, dataset, fonds, series]
  coverage type: [subject, chronological, geographical (about which), geographical (within which), language]
  description role:
    [brief, full, custodial history, access rights, audience, column heading, creator, extent, history, note]
  disposal policy: [age, amount of use, uniqueness]
  electronic address type:
    [website, email, phone, fax, mobile, toll-free phone, telex, OAI, RSS, SRU, SRW, Z39.50]
  event type:
    [establishment, incorporation, dissolution, merger, relocation, renaming, birth, death, marriage, award,
     exhibition, qualification]
  function: [copy, digitize, estimate, loan, locate, reference, renew, reserve, search, visit]
  identifier role:
    [ILL symbol, ILL protocol symbol, local record number, standard business number, union catalogue symbol]
  info pointer type:
    [catalogue, charter, equipment, facility, finding aid, icon, logo, minutes, policy, publication,
     staff directory, website]
  language string type: [equivalent, translated, transliterated, transcribed]
  location type:
    [main building, business location, delivery location, home location, invoice location, mailing address,
     notification location, term location]
  measurement type:
    [titles, items, volumes, boxes, shelf metres, shelf meters, shelf feet, page, sheet, image, frame, exposure,
     kilobyte, megabyte, gigabyte, year, month, week, day, hour, minute, kilogram]
  metadata format: [CERIF, DCMI, EAC, EAD, MADS, MARC, MODS, RIF-CS, RSLP, WSDL, XACML, ZeeRex]
  method type:
    [air mail, courier, email, express mail, fax, ILL system, mail, phone, pickup, web form, bills not issued,
     invoice, invoice to follow, invoice with item, periodic payment, bank transfer, card, cash, cheque,
     deposit account, prepaid, reciprocal agreement, voucher]
  name part type:
    [forename, surname, family name, numeration, title, corporate name, jurisdiction name, subordinate unit]
  name role: [official, alternative, abbreviation, acronym, former]
  party type:
    [person, group, family, organization, archive, college, documentation centre, documentation center,
     document supplier, gallery, government, library, local government, museum, publisher, school, university,
     academic library, art library, branch library, college library, corporate library, government library,
     historical library, hospital library, law library, library consortium, medical library, mobile library,
     music library, national library, parliamentary library, private library, public library, regional library,
     research library, school library, special collections library, special library, state library,
     university library, other]
  product type:
    [answer, bibliography, digital copy, index, microfiche, microfilm, photocopy, photograph, sound recording,
     transcript]
  protocol:
    [Atom, IIIF, ISO 10161, ISO 18626, ISO 28560-2, ISO 28560-3, NCIP, OAI-PMH, OpenSearch, OpenURL, RSS, SIP2,
     SRU, SRW, Z39.50]
  resource type:
    [archives, electronic resources, manuscripts, maps, microforms, monographs, multimedia, newspapers,
     photographs, pictures, rare material, reference material, serials, sound recordings]
  service level: [normal, priority, rush, express, when convenient]
  service type: [deposit, discovery, general, interlending, publishing, reference]
  status type: [record status, review status]
  status value: [new, updated, flagged for deletion, deleted, submitted, pending, rejected, approved]
  strength: ["0", "1", "2", "3", "4", "5"]
  text encoding: [newline delimited text, carriage-return, HTML, XML]
  update event type: [add, modify, delete]
  user category: [library, non-library, public, researcher, staff, student, other]

# Other ways to write a listed term, many of them from ISO 2146. The normal form has the listed term.
synonyms:
  address part type:
    {c/o: care of, PO box: post office box, P.O. box: post office box, town: city, province: region, state: region,
     postcode: postal code, post code: postal code, zip: postal code, zip code: postal code, hostname: host name}
  collection type: {catalog or index: catalogue or index}
  coverage type:
    chronologic: chronological
    period: chronological
    temporal: chronological
    time period: chronological
    geographic: geographical (about which)
    geographic (about which): geographical (about which)
    geographical: geographical (about which)
    geographical about which: geographical (about which)
    spatial: geographical (about which)
    geographic (within which): geographical (within which)
    geographical within which: geographical (within which)
  electronic address type:
    {www: website, voice: phone, telephone: phone, voice mobile: mobile, voice toll free: toll-free phone,
     e-mail: email}
  name part type: {titles: title, corporate/jurisdiction name: corporate name}
  name role: {official name: official, alternative name: alternative, former name: former}
  protocol: {Open URL: OpenURL}
  strength:
    {out of scope: "0", minimal: "1", basic: "2", basic information: "2", study: "3",
     study or instructional support: "3", research: "4", comprehensive: "5"}

# Words that people write instead of an element's name. They are not accepted, but the message gives the right name.
element names:
  abstract: description
  active: is_active
  closes: open
  cost: charge
  county: region
  date: date_range
  dates: date_range
  days: day
  default: is_default
  e mail: email
  fee: charge
  from: start
  homepage: website
  id: identifier
  keywords: subject
  lat: latitude
  lng: longitude
  lon: longitude
  mail: email
  opening hours: hours
  opens: open
  post code: postal_code
  postcode: postal_code
  price: amount
  province: region
  state: region
  tel: phone
  telephone: phone
  time: open
  title: name
  to: end
  town: city
  url: website
  web: website
  zip: postal_code
  zip code: postal_code
