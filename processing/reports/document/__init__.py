"""A report as headings, paragraphs and tables, and its writers for DOCX, HTML, PDF and XLSX.

May import, of the packages beside it: none.
"""
