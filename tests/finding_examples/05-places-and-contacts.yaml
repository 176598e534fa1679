Places and contacts:
  unknown-country:
    about: Write a country as its ISO 3166-1 code.
    wrong: "name: Mill Lane Library\nlocation: {address: {country: UK}}"
    right: "name: Mill Lane Library\nlocation: {address: {country: GB}}"
  bad-region:
    about: Write a region as either a name or an ISO 3166-2 code. Do not mix the two.
    wrong: "name: Mill Lane Library\nlocation: {address: {region: AU-Tasmania}}"
    right: "name: Mill Lane Library\nlocation: {address: {region: AU-TAS}}"
  unknown-region:
    about: The code has the right form, but Repertory does not know it. It may be a new code.
    wrong: "name: Mill Lane Library\nlocation: {address: {region: AU-TSM}}"
    right: "name: Mill Lane Library\nlocation: {address: {region: AU-TAS}}"
  region-of-another-country:
    about: A region's code must begin with the code of its country.
    wrong: "name: Mill Lane Library\nlocation: {address: {region: AU-TAS, country: AT}}"
    right: "name: Mill Lane Library\nlocation: {address: {region: AU-TAS, country: AU}}"
  bad-coordinates:
    about: Latitude comes first, then longitude, in decimal degrees.
    wrong: "name: Mill Lane Library\nlocation:\n  coordinates: 151.2, -33.9"
    right: "name: Mill Lane Library\nlocation:\n  coordinates: -33.9, 151.2"
  null-island:
    about: Other systems write 0, 0 when they do not know the coordinates.
    wrong: "name: Mill Lane Library\nlocation:\n  coordinates: 0, 0"
    right: "name: Mill Lane Library"
  point-outside-country:
    about: The point is more than 100 km outside the country of the address. The usual cause is that latitude and longitude are swapped, or that a minus sign is missing.
    wrong: "name: Mill Lane Library\nlocation:\n  address: {city: Köln, country: DE}\n  coordinates: 6.95, 50.94"
    right: "name: Mill Lane Library\nlocation:\n  address: {city: Köln, country: DE}\n  coordinates: 50.94, 6.95"
  bad-email:
    about: The value is not a valid e-mail address. It is published as text, without a link.
    wrong: "name: Mill Lane Library\nlocation: {email: desk (at) example.org}"
    right: "name: Mill Lane Library\nlocation: {email: desk@example.org}"
  bad-web-address:
    about: The value is not a complete web address. It is published as text, without a link.
    wrong: "name: Mill Lane Library\nlocation: {website: www.example.org}"
    right: "name: Mill Lane Library\nlocation: {website: \"https://www.example.org\"}"
  unsafe-address:
    about: An address that would run code in a reader's browser is refused.
    wrong: "name: Mill Lane Library\nlocation:\n  website: javascript:openCatalogue()"
    right: "name: Mill Lane Library\nlocation:\n  website: https://example.org/catalogue"
  not-a-number:
    about: A telephone or fax number needs digits. If there is no number, leave the element out.
    wrong: "name: Mill Lane Library\nlocation:\n  phone: 01632 960001\n  fax: none"
    right: "name: Mill Lane Library\nlocation:\n  phone: 01632 960001"
