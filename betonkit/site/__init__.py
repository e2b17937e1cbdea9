"""The workbook as a web site that runs this package in the browser. docs/site.md has the design."""
