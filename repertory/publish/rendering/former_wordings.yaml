# The site's English words, each with the words that it replaced. A registry's translation of the former words
# applies to the present ones, and its own templates may still use the former words. Never remove a line.
Data quality: What records lack
Check eligibility and cost: May I, and what will it cost?
'No exact matches. Similar results: {count}': 'Nothing has just these words. Near matches: {count}'
? There is no page at this address. The address may have a typo, or the record may have a new key. Search for its name or an identifier.
: Nothing has this address. It may be mistyped, or the record may have another key. Try its name or an identifier.
See every record that has coordinates on a map.: Every record that has coordinates, where it lies.
More in this directory: Also here
These files hold the whole registry. They are updated whenever a record changes, and their addresses stay the same.: The whole registry, made anew whenever a record changes. The addresses stay the same.
Mandatory and present: Mandatory, given
Mandatory but missing: Mandatory, lacking
Recommended and present: Recommended, given
Recommended but missing: Recommended, lacking
Current ISCI: Present ISCI
Every record has all the information that this page checks.: No record lacks anything that this page looks for.
'Records with missing information: {lacking} of {records}.': 'Records that could say more: {lacking} of {records}.'
? The records that are hardest to contact or to find come first. Records that have closed or ended are not listed. If you know what is missing, please add it.
: Those that are hardest to reach or to find come first. What has closed or ended is left out. If you know what is missing, please add it.
Records with the most missing information: Most in need first
Is this true? {condition}: Is this so? {condition}
If several rules apply and one of them refuses, the request is refused.: Where several rules apply, any refusal prevails.
If several rules apply and one of them permits, the request is permitted.: Where several rules apply, any permission prevails.
If several rules apply, the first one decides.: Where several rules apply, the first decides.
If several rules apply, there is no decision.: Where several rules apply, the matter is undecided.
'Closed: no opening hours apply today': 'Closed: no hours are in force'
Replaced by: What has taken its place
This is not a valid {authority}. Copy it again from its source.: This is not a well-formed {authority}. Copy it afresh from its source.
A closed list allows only its own terms. The other lists also allow terms that are not listed.: A closed list allows nothing else. In the others, any further term passes.
The rates do not cover this whole quantity ({unit}). The rest is not counted.: The rates stop short of this quantity ({unit}); the rest is not counted.
From this quantity on, this rate applies to the whole quantity.: Once reached, this rate holds for the whole quantity.
This is charged only if it happens. It is not part of a quote.: Only if it arises; not part of a quote.
This becomes the file’s name and the record’s permanent address. Leave it empty to use the key that is shown.: The file’s name, and the record’s address for ever. Leave it empty to take the one shown.
An example tag: A worked tag
Is it already in the directory?: Is it here already?
'This registry also requires elements that are not in this form. Add them to the file by hand: {names}.': 'This registry also requires what this form lacks. Add it to the file by hand: {names}.'
This is too long to send to GitHub in a link. Copy it, and paste it into the page that opens.: This is too long to hand to GitHub in a link. Copy it, and paste it into the page that opens.
? If you give your editor the JSON Schema of a record’s class, it completes and checks the record as you type. There is a separate schema for record.json.
: Give an editor the JSON Schema of a record’s class, and it completes and checks as you type. Programs that read record.json have a schema of their own.
? A datestamp is the day, in UTC, on which a record’s metadata last changed. The cause may be the record itself, a related record, or a start or end date that has passed. Publication can be late, so let your visits overlap by a few days.
: A datestamp is the day, in UTC, on which a record’s metadata last changed, whether through the record itself or through one that it names. Publication can be late, so let your visits overlap by a few days.
Taken from {name}: Inherited from {name}
Held at {name}: Inherited from {name}
Contact details of {name}: Inherited from {name}
Permanently closed: No longer active
Closed or ended: No longer active
Kind of entry: Class
An IANA name, such as Europe/Rome. By default, that of the registry or of the country.: An IANA name, such as Europe/Rome. By default, the registry's.
? An institution’s opening hours are written in its own record, or in that of a service that it manages.
: An institution’s opening hours are written in the record of a service that it manages.
