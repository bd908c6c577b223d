# Both hooks run as one process, which shares the files among the cores itself.
- id: lint-units
  name: lint-units
  description: Check how quantities are written, against ICAO Annex 5. Changes nothing.
  entry: lint-units check
  language: python
  require_serial: true
  files: '(?i)\.(txt|text|md|markdown|mdown|mkd|qmd|html?|xml|xhtml|dita|ditamap|dbk|tex|ltx|adoc|asciidoc|rst|csv|tsv|do[ct][xm]|pdf)$'

- id: lint-units-fix
  name: lint-units (fix)
  description: Apply the safe fixes to text formats. Word and PDF files are left alone.
  # --no-fix-word spares Word documents saved as XML, which no file name gives away.
  entry: lint-units check --fix --no-fix-word
  language: python
  require_serial: true
  files: '(?i)\.(txt|text|md|markdown|mdown|mkd|qmd|html?|xml|xhtml|dita|ditamap|dbk|tex|ltx|adoc|asciidoc|rst|csv|tsv)$'
