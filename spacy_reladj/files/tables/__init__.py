"""Files of rows or records: TSV, CSV, XLSX, and XML that is read a record at a time."""
