# yaml-language-server: $schema=.vscode/schema/registry.json
# The settings of this registry. An element with nothing after its colon is not set.
format: 1
name: @name@
description:
# Where the site is published, such as https://example.github.io/directory/
# Harvesters need this and admin_email.
base_url:
admin_email:
# The repository's web address and its published branch, for the links that edit a record.
repository: @repository@
branch: @branch@
# The language that records are written in, unless they say otherwise.
text_language: eng
# The site's interface is available in eng, fre and ger. The first language is published at the root.
site_languages: [eng]
# The time zone of opening hours, such as Europe/Rome.
time_zone: UTC
