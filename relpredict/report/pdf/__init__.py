"""Any document as a PDF file: blocks are cut into strips, strips fill pages, and ReportLab writes the pages."""
