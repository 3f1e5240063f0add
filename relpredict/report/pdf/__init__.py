"""Any document as a PDF file. ReportLab's Platypus breaks the lines, sets the tables and fills the pages."""
